/** `data-reorderable`: the visitor puts the files in order, and the form posts them so. */
import { reorder } from "../../core/behaviours/reorder/reorder.js";
import type { Hooks } from "../../core/declaration.js";
import { translate } from "../../core/messages/translate.js";
import { isReady, isRefused, listOf } from "./list.js";
import type { Entry, FileUpload, UploadHost, UploadPart } from "./types.js";

/** Files go in one input and ids in others, so the browser posts all of one sort first. */
function postInOrder(formData: FormData, name: string, entries: Entry[]): void {
  const values = formData.getAll(name);
  const places = new Set<number>();
  const own = entries.flatMap(({ exists, id, file }: Entry) => {
    const isIt = (value: FormDataEntryValue): boolean =>
      typeof value === "string"
        ? !!exists && value === id
        : !exists && value.name === file.name && value.size === file.size;
    const place = values.findIndex((value, index) => !places.has(index) && isIt(value));
    if (place >= 0) places.add(place);
    return values[place] ?? [];
  });
  // Other controls may post under the same name, and keep their places.
  const ordered = values.map((value, index) => (places.has(index) ? (own.shift() as FormDataEntryValue) : value));
  if (ordered.every((value, index) => value === values[index])) return;
  formData.delete(name);
  for (const value of ordered) formData.append(name, value);
}

export function reordering(host: UploadHost): Hooks<FileUpload> {
  const list = listOf(host);
  const entryOf = (item: HTMLElement): Entry | undefined => list.find(item.dataset.value ?? "");
  const handles = (): UploadPart[] => host.parts("item-drag-trigger");
  let isFollowing = false;

  function follow(): void {
    isFollowing = true;
    reorder({
      element: host.element,
      signal: host.signal,
      part: "item-drag-trigger",
      find(handle: HTMLElement) {
        const item = handles().find(({ element }: UploadPart) => element === handle)?.parent?.element;
        const rows = host.find("item").filter((each: HTMLElement) => each.parentElement === item?.parentElement);
        return item && { item, items: rows.filter((each: HTMLElement) => !isRefused(entryOf(each) as Entry)) };
      },
      move(item: HTMLElement, target: HTMLElement): HTMLElement | undefined {
        const entry = entryOf(item) as Entry;
        list.move(entry, entryOf(target) as Entry);
        host.flush();
        const handle = handles().find((part: UploadPart) => part.item.entry === entry)?.element;
        handle?.focus();
        return handle;
      },
      hint(): void {
        list.news = translate(host, "reorder.hint");
        host.render();
      },
    });
  }

  function onFormData(event: Event): void {
    const { formData } = event as FormDataEvent;
    const input = host.first("hidden-input") as HTMLInputElement;
    if (event.target !== input.form || input.matches(":disabled")) return;
    const { reorderable, orderName } = host.options;
    const posted = list.entries.filter(isReady);
    if (reorderable && input.name) postInOrder(formData, input.name, posted);
    for (const { exists, id, file } of orderName ? posted : [])
      formData.append(orderName as string, exists ? id : file.name);
  }

  return {
    started: () => host.listen(host.element.getRootNode(), "formdata", onFormData, true),
    rendered(): void {
      if (host.options.reorderable && !isFollowing) follow();
    },
  };
}
