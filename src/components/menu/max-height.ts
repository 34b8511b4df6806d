import type { Hooks } from "../../core/declaration.js";
import { authored, overwrite } from "../../core/runtime/ledger.js";
import { quietly } from "../../core/runtime/watcher.js";
import type { Menu, MenuHost } from "./types.js";

/** Makes the content scroll past `data-max-visible-items`, unless the author gave it a `max-height`. */
export default function maxHeight(host: MenuHost): Hooks<Menu> {
  let isMeasured = false;

  function limitHeight(): void {
    const limit = host.options.maxVisibleItems;
    const list = host.first("content") as HTMLElement;
    if (authored(list, ":max-height")) return;
    const items = [...list.querySelectorAll<HTMLElement>("[role^=menuitem]")].filter((item) => item.offsetParent);
    const last = limit && items[limit] && items[limit - 1];
    // Offsets, unlike client rectangles, are not scaled by an entry animation.
    const height = last && last.offsetTop + last.offsetHeight - (last.offsetParent === list ? 0 : list.offsetTop);
    overwrite(list, [
      [":box-sizing", "border-box"],
      [":overflow-y", "auto"],
      [":max-height", height ? `${height + list.offsetHeight - list.clientHeight - list.clientTop}px` : null],
    ]);
  }

  return {
    refreshed(): void {
      isMeasured = false;
    },
    rendered(): void {
      // Trigger items get their role in a microtask of their own.
      if (host.api.open && !isMeasured) queueMicrotask(() => quietly(limitHeight));
      isMeasured = host.api.open;
    },
  };
}
