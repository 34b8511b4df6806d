/** With `data-trigger-typeahead`, a letter on the closed button opens the menu at the item that starts with it. */
import { isModifierKey, isPrintableKey } from "@zag-js/dom-query";
import type { Hooks, PartProps } from "../../core/declaration.js";
import { links } from "./family.js";
import type { Menu, MenuHost, MenuPart } from "./types.js";

export default function triggerTypeahead(host: MenuHost): Hooks<Menu> {
  /** They wait until the menu is open and has its items. */
  const letters: string[] = [];

  return {
    part({ name }: MenuPart, props: PartProps): void {
      const onKeyDown = props.onKeyDown as ((event: KeyboardEvent) => void) | undefined;
      // In a menu or a menu bar, letters lead to the neighbouring items.
      if (name !== "trigger" || !onKeyDown || !host.options.triggerTypeahead || links.has(host.element)) return;
      props.onKeyDown = (event: KeyboardEvent): void => {
        const isLetter = isPrintableKey(event) && event.key !== " " && !isModifierKey(event) && !event.isComposing;
        const isInBar = (event.currentTarget as Element).matches("[role=menuitem]");
        if (!isLetter || isInBar || event.defaultPrevented) return void onKeyDown(event);
        event.preventDefault();
        letters.push(event.key);
        if (host.api.open) host.render();
        else host.service.send({ type: "OPEN", value: props["data-value"] });
        // A controlled menu may stay closed.
        requestAnimationFrame(() => host.api.open || letters.splice(0));
      };
    },
    rendered(): void {
      if (!host.api.open || !host.element.querySelector("[role^=menuitem]")) return;
      for (const key of letters.splice(0)) host.service.send({ type: "TYPEAHEAD", key });
    },
  };
}
