/** The ways in which files arrive: the button, dropping and pasting. */
import { getFileEntries } from "@zag-js/file-utils";
import type { Hooks, PartProps } from "../../core/declaration.js";
import { translate } from "../../core/messages/translate.js";
import { isGenerated } from "../../core/runtime/generate.js";
import { type Dropped, isPasteFor, receivers } from "./early-files.js";
import { buttonText, ensureControls, nameTrigger } from "./structure.js";
import type { FileUpload, FileUploadProps, UploadHost, UploadPart } from "./types.js";

/** A file that comes from another page has no entry in the file system, and Zag would skip it. */
async function droppedFiles(items: Dropped[], directory: boolean): Promise<File[]> {
  const loose = items.filter((item) => !item.webkitGetAsEntry()).map((item) => item.getAsFile());
  return [...(await getFileEntries(items as unknown as DataTransferItemList, directory)).flat(), ...loose].filter(
    Boolean,
  ) as File[];
}

export function picking(host: UploadHost): Hooks<FileUpload> {
  function receive(items: Dropped[]): void {
    void droppedFiles(items, !!host.prop("directory")).then((files: File[]) => host.api.addFiles(files));
  }

  function onDrop(event: DragEvent): void {
    const { prop, send } = host.service;
    if (!prop("allowDrop") || !event.dataTransfer) return;
    event.preventDefault();
    send({ type: "DROPZONE.DRAG_LEAVE" });
    receive([...event.dataTransfer.items]);
  }

  /** Zag guards only the page around the host, so a file that lands on the label or the list would replace the page. */
  function onStrayDrop(event: DragEvent): void {
    const { prop } = host.service;
    if (prop("preventDocumentDrop") && prop("allowDrop") && !prop("disabled")) event.preventDefault();
  }

  host.listen(host.element.ownerDocument, "paste", (event: Event) => {
    if (!isPasteFor(host, event)) return;
    if (host.api.setClipboardFiles((event as ClipboardEvent).clipboardData)) event.preventDefault();
  });

  function fitDropzone(element: HTMLElement, props: PartProps): void {
    const { onKeyDown } = props as { onKeyDown(event: Event): void };
    props.onDrop = onDrop;
    props.onKeyDown = (event: KeyboardEvent): void => {
      onKeyDown(event);
      if (event.key === " " && event.target === element) event.preventDefault();
    };
    if (element.textContent.trim()) props["aria-label"] = host.options.translations?.dropzone;
    // The button in it is the control, and one control must not hold another.
    if (element.contains(host.first("trigger") ?? null)) {
      for (const key of ["role", "tabIndex", "aria-label"]) props[key] = undefined;
    }
  }

  const text = (): string => buttonText(host, host.prop("maxFiles") as number | undefined);

  return {
    prepare: () => ensureControls(host),
    props(props: Partial<FileUploadProps>): void {
      props.translations = { dropzone: text(), ...props.translations };
    },
    started: () => void receivers.set(host, receive),
    part({ name, element }: UploadPart, props: PartProps): void {
      if (name === "root") props.onDrop = onStrayDrop;
      else if (name === "dropzone") fitDropzone(element, props);
      else if (name === "label" && !element.matches("label"))
        Object.assign(props, { htmlFor: undefined, onClick: host.api.openFilePicker });
      else if (name === "hint" && isGenerated(element)) props.children = translate(host, "file-upload.drop");
      else if (name === "clear-trigger") props.hidden = !host.api.getItems().length;
      else if (name === "trigger") {
        if (isGenerated(element)) props.children = text();
        nameTrigger(element, props, host.first("label") && host.api.getLabelProps().id);
      }
    },
  };
}
