/** Shares the keys between the caret and the highlight. */
import type { Hooks, Host, Part, PartProps } from "../../core/declaration.js";
import { listWalk } from "../../families/collection/list-walk.js";
import type { ListHost } from "../../families/collection/types.js";
import { isPageKey, Walker } from "../../families/collection/walk.js";
import type { Base } from "./types.js";

/** With `takesOnTab`, Tab chooses the item that the keys have moved to. */
export const inputKeys =
  (takesOnTab: boolean) =>
  (host: Host<Base>): Hooks<Base> => {
    const walk = listWalk(host as unknown as ListHost, (value: string) => host.api.setHighlightValue(value));
    const walker = new Walker(host, { ...walk, many: undefined });
    /** Whether the highlight is where a key put it, and not the pointer or the text. */
    let isWalked = false;

    /** Returns whether the key is kept from Zag. */
    function onKey(event: KeyboardEvent): boolean {
      const { key, shiftKey, ctrlKey, metaKey } = event;
      const { open, highlightedValue, multiple, value } = host.api;
      if (event.isComposing || event.defaultPrevented) return false;
      if (/^(Arrow|Page)(Up|Down)$/.test(key)) isWalked = true;
      if (!open) return false;
      if (key === "Tab" && takesOnTab && isWalked && !multiple && highlightedValue && highlightedValue !== value[0])
        host.api.selectValue(highlightedValue);
      const isToEdge = key === "Home" || key === "End";
      const isForList = isToEdge && highlightedValue && !shiftKey && !ctrlKey && !metaKey;
      if (isForList || !(isToEdge || key === "ArrowLeft" || key === "ArrowRight"))
        return isPageKey(event) && walker.onKey(event);
      // A screen reader follows the caret only while no item is highlighted.
      host.api.clearHighlightValue();
      return true;
    }

    function forgetWalk(): void {
      isWalked = false;
    }

    function noteText(): void {
      isWalked = false;
      if (host.options.inputBehavior === "autocomplete") host.api.clearHighlightValue();
    }

    return {
      part({ name }: Part<Base>, props: PartProps): void {
        if (name === "content") props.onPointerMove = forgetWalk;
        if (name !== "input") return;
        const { onKeyDown, onChange } = props as Record<string, (event: Event) => void>;
        props.onKeyDown = (event: KeyboardEvent): unknown => onKey(event) || onKeyDown?.(event);
        props.onChange = (event: Event): void => {
          onChange?.(event);
          noteText();
        };
      },
    };
  };
