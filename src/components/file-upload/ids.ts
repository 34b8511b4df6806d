/** Posts the ids of the files that the server has, in hidden inputs. They are no parts, so adding one needs no refresh. */
import type { Hooks } from "../../core/declaration.js";
import { element as create, generated } from "../../core/runtime/generate.js";
import { isReady, listOf } from "./list.js";
import type { Entry, FileUpload, UploadHost } from "./types.js";

export function ids(host: UploadHost): Hooks<FileUpload> {
  const list = listOf(host);
  const inputs = new Map<Entry, HTMLInputElement>();

  function make({ id }: Entry): HTMLInputElement {
    const { prop } = host.service;
    const control = {
      name: host.options.idName ?? prop("name"),
      disabled: prop("disabled"),
      form: host.prop("form") as string | undefined,
    };
    return generated(create("input", { "data-part": "id-input", type: "hidden", value: id, ...control }));
  }

  return {
    // The files, the options or the markup have changed. Between refreshes, ids only arrive.
    prepare(): void {
      for (const input of inputs.values()) input.remove();
      inputs.clear();
    },
    rendered(): void {
      const root = host.first("root") ?? host.element;
      let next: HTMLInputElement | null = null;
      // From the end, so that each can go before its successor and the ids keep the list's order.
      for (const entry of list.entries.filter((each: Entry) => each.exists && isReady(each)).reverse()) {
        next = inputs.get(entry) ?? (root.insertBefore(make(entry), next) as HTMLInputElement);
        inputs.set(entry, next);
      }
    },
  };
}
