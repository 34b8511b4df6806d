import { getByOwnerId } from "@zag-js/dom-query";
import * as zag from "@zag-js/menu";
import { ACTION, click } from "../../core/behaviours/key-click.js";
import { amend, type ParamsOf } from "../../core/runtime/machine.js";
import { scrollToHighlightedItem } from "./scrolling.js";

type MenuParams = ParamsOf<zag.Machine>;

/** The link or button that an item is, or wraps. */
export const actionOf = (item: HTMLElement): HTMLElement => item.querySelector<HTMLElement>(ACTION) ?? item;

/** Zag lists every item to find the next one. This walks from the highlighted one, whatever the menu's length. */
const highlightNeighbour =
  (step: "nextNode" | "previousNode", entry: string) =>
  ({ scope, computed, context, event, prop, action }: MenuParams): void => {
    const current = scope.getById(computed("highlightedId") ?? "");
    const contentId = scope.ids?.content ?? `menu:${scope.id}:content`;
    const walker = document.createTreeWalker(scope.getById(contentId) as Node, NodeFilter.SHOW_ELEMENT);
    const selector = `[role^=menuitem]${getByOwnerId(contentId)}:not([data-disabled])`;
    if (current) walker.currentNode = current;
    let next = current;
    while (next && (next === current || !next.matches(selector))) next = walker[step]() as HTMLElement | null;
    if (next) context.set("highlightedValue", next.dataset.value as string);
    else if (!current || (event.loop ?? prop("loopFocus"))) action([entry]);
  };

export const machine: zag.Machine = amend(zag.machine, {
  // Zag's click on a link does not bubble, so Turbo and htmx would miss it, and it reports the selection twice.
  clickHighlightedItem({ scope, computed, event }: MenuParams): void {
    const item = scope.getById(computed("highlightedId") ?? "");
    if (item) click(actionOf(item), event.modifiers);
  },
  highlightNextItem: highlightNeighbour("nextNode", "highlightFirstItem"),
  highlightPrevItem: highlightNeighbour("previousNode", "highlightLastItem"),
  // In Zag, Escape in a submenu closes every level.
  trackInteractOutside(params: MenuParams): unknown {
    const { prop, refs, context, send } = params;
    const onEscapeKeyDown = (event: KeyboardEvent): void => {
      prop("onEscapeKeyDown")?.(event);
      if (context.get("isSubmenu") && !event.defaultPrevented) send({ type: "ARROW_LEFT" });
    };
    return zag.machine.implementations?.effects?.trackInteractOutside?.({
      ...params,
      prop: (key: never) => (key === "onEscapeKeyDown" ? onEscapeKeyDown : prop(key)),
      refs: { ...refs, get: (key: never) => (key === "parent" ? null : refs.get(key)) },
    } as MenuParams);
  },
  scrollToHighlightedItem,
  // The `opening` and `submenus` behaviours do these.
  focusTrigger: null,
  setSubmenuPlacement: null,
});
