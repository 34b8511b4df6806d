/** Makes items act once, whether they are links, buttons or plain, and never when they are disabled. */
import { getModifierKeys } from "@zag-js/dom-query";
import { click } from "../../core/behaviours/key-click.js";
import type { Hooks, PartProps } from "../../core/declaration.js";
import { closest, isTag } from "../../core/runtime/dom.js";
import { ancestorsOf, topOf } from "./family.js";
import { actionOf } from "./machine.js";
import type { Menu, MenuHost, MenuPart } from "./types.js";

export const ITEM_PARTS = ["item", "option-item"];

/** Stands for an empty value, which Zag takes for none. */
export const EMPTY = "~";

export const itemsOf = (host: MenuHost): MenuPart[] => ITEM_PARTS.flatMap((name: string) => host.parts(name));

export const givenValue = ({ given }: MenuPart): string => (given === EMPTY ? "" : (given as string));

/** The item of a closed menu that its shortcut has clicked. Zag takes a choice only while the menu is open. */
export function shortcutItem(host: MenuHost, { target }: Event): MenuPart | undefined {
  const item = !host.api.open && closest(target, ".hotkey-js") && closest(target, "[role^=menuitem]");
  return item ? itemsOf(host).find(({ element }: MenuPart) => element === item) : undefined;
}

export function items(host: MenuHost): Hooks<Menu> {
  function onClick(event: MouseEvent): void {
    const target = event.target as HTMLElement;
    const item = target.closest<HTMLElement>("[role^=menuitem]");
    if (!item || !(host.api.open || shortcutItem(host, event)) || item.closest(".menu-js") !== host.element) return;
    const action = actionOf(item);
    const isBesideAction = !action.contains(target) && !item.hasAttribute("data-controls");
    if (item.hasAttribute("data-disabled") || isBesideAction) {
      event.preventDefault();
      event.stopPropagation();
      if (!item.hasAttribute("data-disabled")) click(action, getModifierKeys(event));
    } else if (isTag(action, "a") && action.href) {
      const detail = {
        value: item.dataset.value as string,
        node: action,
        href: action.href,
        modifiers: getModifierKeys(event),
      };
      // A page that names the event, or sets the function, does the navigating itself.
      if (!host.emit("navigate", detail) || host.options.navigate || topOf(host).options.navigate)
        event.preventDefault();
    }
  }

  host.listen(host.element, "click", onClick as (event: Event) => void, true);
  host.listen(host.element, "click", (event: Event) => {
    const part = shortcutItem(host, event);
    if (part) host.emit("select", { value: part.item.value, modifiers: getModifierKeys(event as MouseEvent) });
  });
  return {
    prepare(): void {
      for (const item of [...ITEM_PARTS, "trigger-item"].flatMap((name: string) => host.find(name))) {
        const action = actionOf(item);
        if (action !== item && action.closest(".menu-js") === host.element) host.claim(action, "item-action");
        if (item.parentElement?.matches("li:not([data-part],.menu-js),[data-part=item-wrapper]")) {
          host.claim(item.parentElement, "item-wrapper");
        }
      }
    },
    part({ name, element, item }: MenuPart, props: PartProps): void {
      if (ITEM_PARTS.includes(name)) {
        if (element.matches("a,button")) props.tabIndex = -1;
        if (item.selected) props["aria-current"] = true;
      } else if (name === "trigger") {
        if (!element.matches("button")) Object.assign(props, { role: "button", tabIndex: 0 });
        // Zag refuses only the pointer, and does not say so.
        if (item.disabled) Object.assign(props, { "aria-disabled": true, onKeyDown: undefined, onClick: undefined });
      }
    },
    event(name: string, detail: unknown): undefined {
      if (name !== "select") return;
      const selection = detail as { value: string; triggerValue: string | null };
      const part = itemsOf(host).find(({ item }: MenuPart) => item.value === selection.value);
      if (part) selection.value = givenValue(part);
      selection.triggerValue = topOf(host).api.triggerValue;
    },
    relay: (name: string) => (/^(select|checked-change|navigate)$/.test(name) ? ancestorsOf(host.element) : undefined),
  };
}
