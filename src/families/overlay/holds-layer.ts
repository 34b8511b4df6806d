/** For a menu that has a dialog or sheet written among its items. The menu closes, and leaves that one's events alone. */
import type { Hooks, Host, Part, PartProps, Types } from "../../core/declaration.js";
import { activeElementOf } from "../../core/runtime/focus.js";

type Menu = Types<object, { open: boolean; setOpen(open: boolean): void }, object>;

const KINDS = ["dialog", "bottom-sheet", "drawer"];

export default function holdsLayer<T extends Menu>(host: Host<T>): Hooks<T> {
  let focused: HTMLElement | null | undefined;

  const isInLayer = (element?: Element | null): boolean =>
    host.element.contains(element?.closest("[data-partwise-layer]") ?? null);

  /** An item that lies directly in such a host is its trigger. */
  function openAround(item: HTMLElement): void {
    for (const kind of KINDS) host.page.instanceOf(item.parentElement as Element, kind)?.invoke?.("--open", item);
  }

  for (const kind of KINDS) {
    host.listen(host.element, `${kind}:open-change`, (event: Event) => {
      if ((event as CustomEvent).detail.open && host.api.open) host.api.setOpen(false);
    });
  }

  return {
    part({ name, element }: Part<T>, props: PartProps): void {
      if (name === "content") focused = activeElementOf(element);
      for (const [key, handler] of Object.entries(props)) {
        if (typeof handler !== "function") continue;
        props[key] = (event: Event): void => {
          if (isInLayer(event.target as Element)) return;
          handler(event);
          if (name === "item" && key === "onClick") openAround(element);
        };
      }
    },
    rendered(): void {
      // The menu has taken the focus back as it closed.
      if (!host.api.open && isInLayer(focused)) focused?.focus({ preventScroll: true });
      focused = undefined;
    },
  };
}
