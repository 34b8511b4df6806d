/** Keeps the files that reach a host before its code does. */
import type { IdleHost } from "../../core/declaration.js";
import { activeElementOf } from "../../core/runtime/focus.js";
import type { FileUpload, UploadHost } from "./types.js";

/** What is read of a dropped item. */
export type Dropped = Pick<DataTransferItem, "kind" | "getAsFile" | "webkitGetAsEntry">;

/** The hosts that have been idle. Files in their input are news to the page. */
export const idleUploads = new WeakSet<object>();

/** By running host, the function that adds items to its list. */
export const receivers = new WeakMap<object, (items: Dropped[]) => void>();

/** Browsers send a paste to the selection, which need not be where the focus is. */
export function isPasteFor({ element }: UploadHost, event: Event): boolean {
  const focused = activeElementOf(element);
  const isAimed = element.contains(focused) || (focused === element.ownerDocument.body && element.matches(":hover"));
  return isAimed && !event.defaultPrevented;
}

/** The browser empties an item once its event is over. */
function copyOf(item: DataTransferItem): Dropped {
  const [file, entry] = [item.getAsFile(), item.webkitGetAsEntry()];
  return { kind: item.kind, getAsFile: () => file, webkitGetAsEntry: () => entry };
}

/** A form is not sent while something waits for one of its hosts. */
function deliver(host: UploadHost, items: Dropped[]): void {
  host.page.whenRunning(host.element, host.kind, () => receivers.get(host)?.(items));
}

const refuse = (event: Event): void => event.preventDefault();

function awaitDrop(host: IdleHost<FileUpload>, zone: HTMLElement): void {
  // A drag from outside the browser sends no pointer events.
  for (const type of ["dragenter", "dragover", "drop"]) host.listen(host.element, type, () => host.wake(), true);
  host.listen(zone, "dragover", refuse);
  host.listen(zone, "drop", (event: Event) => {
    event.preventDefault();
    deliver(host, Array.from((event as DragEvent).dataTransfer?.items ?? [], copyOf));
  });
  if (host.options.preventDocumentDrop === false) return;
  // A file that misses the zone would replace the page.
  for (const type of ["dragover", "drop"]) host.listen(host.element.ownerDocument, type, refuse);
}

export function awaitFiles(host: IdleHost<FileUpload>, input: HTMLInputElement): void {
  // The files have yet to be checked. The running host tells the form of those that pass.
  const onPick = (event: Event): void => {
    event.stopImmediatePropagation();
    deliver(host, []);
  };
  for (const type of ["input", "change"]) host.listen(input, type, onPick, true);
  if (input.matches(":disabled")) return;
  host.listen(host.element.ownerDocument, "paste", (event: Event) => {
    const files = [...((event as ClipboardEvent).clipboardData?.files ?? [])];
    if (!files.length || !isPasteFor(host, event)) return;
    event.preventDefault();
    deliver(
      host,
      files.map((file: File) => ({ kind: "file", getAsFile: () => file, webkitGetAsEntry: () => null })),
    );
  });
  const [zone] = host.find("dropzone");
  if (zone && host.options.allowDrop !== false) awaitDrop(host, zone);
}
