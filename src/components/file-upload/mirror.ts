/** Sends the machine's changes to the list, and shows the list through Zag's API and callbacks. */
import * as zag from "@zag-js/file-upload";
import type { Hooks } from "../../core/declaration.js";
import { amend, type ParamsOf } from "../../core/runtime/machine.js";
import { isRefused, listOf, type UploadList } from "./list.js";
import type { Entry, FileUpload, FileUploadApi, FileUploadProps, UploadHost } from "./types.js";

type Params = ParamsOf<zag.Machine>;

const CALLBACKS = ["onFileAccept", "onFileReject", "onFileChange"] as const;
const BYTES = { style: "unit", unit: "byte", unitDisplay: "long" } as const;

export const isSameList = <Item>(a: Item[], b: Item[]): boolean =>
  a.length === b.length && a.every((each: Item, index: number) => each === b[index]);

function replace(list: UploadList, files: File[]): void {
  list.remove(list.entries.filter(({ file }: Entry) => !files.includes(file)));
  void list.add(files);
}

const onList =
  (action: (list: UploadList, event: Params["event"]) => unknown) =>
  ({ prop, event }: Params): void =>
    void action(prop("list" as never), event);

export const machine: zag.Machine = amend(zag.machine, {
  syncInputElement: null,
  setEventFiles: onList((list, { files }) => list.add(files)),
  setFiles: onList((list, { files }) => replace(list, files)),
  removeFile: onList((list, { file }) => list.remove(list.entries.filter((entry: Entry) => entry.file === file))),
  clearFiles: onList((list) => list.remove(list.entries.filter((entry: Entry) => !entry.removeDeleteButton))),
  clearRejectedFiles: onList((list) => list.remove(list.entries.filter(isRefused))),
});

export function mirror(host: UploadHost): Hooks<FileUpload> {
  const list = listOf(host);
  let callbacks: Partial<FileUploadProps> = {};
  let told = list.lists();
  let given: File[] | undefined;
  const filesOf = ({ rejectedFiles }: zag.FileChangeDetails): File[] => rejectedFiles.map(({ file }) => file);

  /** Zag would report each of its two lists apart, the first while the second is stale. */
  function tell(): void {
    const now = list.lists();
    const accepted = !isSameList(now.acceptedFiles, told.acceptedFiles);
    const rejected = !isSameList(filesOf(now), filesOf(told));
    told = now;
    if (accepted) callbacks.onFileAccept?.({ files: now.acceptedFiles });
    if (rejected) callbacks.onFileReject?.({ files: now.rejectedFiles });
    if (accepted || rejected) callbacks.onFileChange?.(now);
  }

  function setAcceptedFiles(files = host.options.acceptedFiles): void {
    if (files === given) return;
    given = files;
    queueMicrotask(() => replace(list, files ?? []));
  }

  return {
    props(props: Partial<FileUploadProps>): void {
      callbacks = { ...props };
      for (const key of [...CALLBACKS, "acceptedFiles", "defaultAcceptedFiles"] as const) props[key] = undefined;
      Object.assign(props, { list });
    },
    started(): void {
      given = host.options.acceptedFiles;
      told = list.lists();
    },
    refreshed: () => setAcceptedFiles(),
    api(api: FileUploadApi): Partial<FileUploadApi> {
      const lists = list.lists();
      const remainingFiles = Math.max(0, host.service.prop("maxFiles") - lists.acceptedFiles.length);
      return {
        ...lists,
        remainingFiles,
        maxFilesReached: !remainingFiles,
        addFiles: (files: File[]) => void (api.disabled || api.readOnly || list.add([...files])),
        setAcceptedFiles,
        // Zag's short form reads "10 byte".
        getFileSize: (file: File) =>
          file.size < 1000 ? file.size.toLocaleString(host.options.locale, BYTES) : api.getFileSize(file),
        getItems: () => list.entries.map((entry: Entry) => list.itemOf(entry)),
      };
    },
    // After the render, so that a listener finds the form's data current.
    rendered: () => queueMicrotask(tell),
  };
}
