/** The ways in which files arrive: the button, dropping and pasting. */
import { getFileEntries } from "@zag-js/file-utils";
import type { Hooks, PartProps } from "../../core/declaration.js";
import { translate } from "../../core/messages/translate.js";
import { activeElementOf } from "../../core/runtime/focus.js";
import { isGenerated } from "../../core/runtime/generate.js";
import type { FileUpload, FileUploadProps, UploadHost, UploadPart } from "./types.js";

/** A file that comes from another page has no entry in the file system, and Zag would skip it. */
async function droppedFiles(items: DataTransferItemList, directory: boolean): Promise<File[]> {
  const loose = [...items].filter((item) => !item.webkitGetAsEntry()).map((item) => item.getAsFile());
  return [...(await getFileEntries(items, directory)).flat(), ...loose].filter(Boolean) as File[];
}

export function picking(host: UploadHost): Hooks<FileUpload> {
  function onDrop(event: DragEvent): void {
    const { prop, send } = host.service;
    if (!prop("allowDrop") || !event.dataTransfer) return;
    event.preventDefault();
    send({ type: "DROPZONE.DRAG_LEAVE" });
    void droppedFiles(event.dataTransfer.items, !!prop("directory")).then((files) => host.api.addFiles(files));
  }

  // Browsers send a paste to the selection, which need not be where the focus is.
  host.listen(host.element.ownerDocument, "paste", (event: Event) => {
    const focused = activeElementOf(host.element);
    const isAimed =
      host.element.contains(focused) || (focused === host.element.ownerDocument.body && host.element.matches(":hover"));
    if (!isAimed || event.defaultPrevented) return;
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

  const buttonText = (): string =>
    translate(
      host,
      host.running && host.service.prop("maxFiles") > 1 ? "file-upload.chooseMany" : "file-upload.choose",
    );

  return {
    prepare(): void {
      host.ensure("label", { adopt: "label" });
      host.ensure("hidden-input", { adopt: "input[type=file i]", tag: "input" });
      const [trigger] = host.find("trigger");
      const wantsZone = host.options.allowDrop !== false && (!trigger || isGenerated(trigger));

      const within = host.ensure("dropzone", { tag: wantsZone ? "div" : undefined });
      if (!trigger) host.ensure("trigger", { tag: "button", within });
      if (within && isGenerated(within)) host.ensure("hint", { tag: "span", within });
    },
    props(props: Partial<FileUploadProps>): void {
      props.translations = { dropzone: buttonText(), ...props.translations };
    },
    part({ name, element }: UploadPart, props: PartProps): void {
      if (name === "dropzone") fitDropzone(element, props);
      else if (name === "label" && !element.matches("label"))
        Object.assign(props, { htmlFor: undefined, onClick: host.api.openFilePicker });
      else if (name === "hint" && isGenerated(element)) props.children = translate(host, "file-upload.drop");
      else if (name === "clear-trigger") props.hidden = !host.api.getItems().length;
      else if (name === "trigger") {
        if (isGenerated(element)) props.children = buttonText();
        // The field's label comes first, and then what the button says.
        if (props["aria-label"]) props["aria-label"] += ` ${props.children ?? element.textContent.trim()}`;
        if (props["aria-labelledby"]) props["aria-labelledby"] += ` ${props.id}`;
        if (host.first("label")) props["aria-labelledby"] ??= `${host.api.getLabelProps().id} ${props.id}`;
      }
    },
  };
}
