/**
 * Posts the ids of the files that the server has, and the removals, in hidden inputs. They are no parts, so adding one
 * needs no refresh.
 */
import type { Hooks } from "../../core/declaration.js";
import { element as create, generated } from "../../core/runtime/generate.js";
import { isReady, listOf } from "./list.js";
import type { FileItem } from "./public.js";
import type { Entry, FileUpload, UploadHost } from "./types.js";

/** A form reads this, for its data and its links. */
function describe(
  input: HTMLInputElement,
  { file: { name, size, type }, url, removeLink }: Entry,
  place: number,
): void {
  const text = JSON.stringify({ file: { name, size, type }, url, removeLink: removeLink || undefined, place });
  if (input.dataset.file !== text) input.dataset.file = text;
}

export function ids(host: UploadHost): Hooks<FileUpload> {
  const list = listOf(host);
  const inputs = new Map<Entry, HTMLInputElement>();
  const removals = new Map<FileItem, HTMLInputElement>();

  function make(part: string, name: string | undefined, value: string | undefined): HTMLInputElement {
    const control = { name, disabled: host.service.prop("disabled"), form: host.prop("form") as string | undefined };
    return generated(create("input", { "data-part": part, type: "hidden", value, ...control }));
  }

  function postRemovals(root: HTMLElement): void {
    const { removeName, removeValue } = host.options;
    const removed = new Set(removeName ? list.removed() : []);
    for (const [file, input] of removals) if (!removed.has(file) && removals.delete(file)) input.remove();
    for (const file of removed) {
      if (!removals.has(file))
        removals.set(file, root.appendChild(make("removal-input", removeName, removeValue ?? file.id)));
    }
  }

  return {
    // The files, the options or the markup have changed. Between refreshes, ids only arrive.
    prepare(): void {
      for (const input of [...inputs.values(), ...removals.values()]) input.remove();
      inputs.clear();
      removals.clear();
    },
    rendered(): void {
      const root = host.first("root") ?? host.element;
      let next: HTMLInputElement | null = null;
      // From the end, so that each can go before its successor and the ids keep the list's order.
      for (const [place, entry] of [...list.entries.filter(isReady).entries()].reverse()) {
        if (!entry.exists) continue;
        const name = host.options.idName ?? host.service.prop("name");
        next = inputs.get(entry) ?? (root.insertBefore(make("id-input", name, entry.id), next) as HTMLInputElement);
        inputs.set(entry, next);
        describe(next, entry, place);
      }
      postRemovals(root);
    },
  };
}
