import { getByOwnerId } from "@zag-js/dom-query";
import * as zag from "@zag-js/menu";
import { ACTION, click } from "../../core/behaviours/key-click.js";
import { closest } from "../../core/runtime/dom.js";
import { amend, type ParamsOf } from "../../core/runtime/machine.js";
import { ancestorsOf } from "./family.js";
import { scrollToHighlightedItem } from "./scrolling.js";

type MenuParams = ParamsOf<zag.Machine>;

/** The link or button that an item is, or wraps. */
export const actionOf = (item: HTMLElement): HTMLElement => item.querySelector<HTMLElement>(ACTION) ?? item;

const contentIdOf = ({ scope }: MenuParams): string => scope.ids?.content ?? `menu:${scope.id}:content`;

/** Unlike Zag's, it takes in disabled items, of which a screen reader would otherwise never tell. */
const itemSelector = (params: MenuParams): string => `[role^=menuitem]${getByOwnerId(contentIdOf(params))}`;

const highlightEnd = (index: number) => (params: MenuParams) =>
  // The items may only just have been built.
  queueMicrotask(() => {
    const items = params.scope.getById(contentIdOf(params))?.querySelectorAll<HTMLElement>(itemSelector(params));
    const item = [...(items ?? [])].at(index);
    if (item) params.context.set("highlightedValue", item.dataset.value as string);
  });

function usableHighlight({ scope, computed }: MenuParams): HTMLElement | undefined {
  const item = scope.getById<HTMLElement>(computed("highlightedId") ?? "");
  return item && !item.hasAttribute("data-disabled") ? item : undefined;
}

/** Zag lists every item to find the next one. This walks from the highlighted one, whatever the menu's length. */
const highlightNeighbour =
  (step: "nextNode" | "previousNode", entry: string) =>
  (params: MenuParams): void => {
    const { scope, computed, context, event, prop, action } = params;
    const current = scope.getById(computed("highlightedId") ?? "");
    const walker = document.createTreeWalker(scope.getById(contentIdOf(params)) as Node, NodeFilter.SHOW_ELEMENT);
    const selector = itemSelector(params);
    if (current) walker.currentNode = current;
    let next = current;
    while (next && (next === current || !next.matches(selector))) next = walker[step]() as HTMLElement | null;
    if (next) context.set("highlightedValue", next.dataset.value as string);
    else if (!current || (event.loop ?? prop("loopFocus"))) action([entry]);
  };

const amended: zag.Machine = amend(zag.machine, {
  // Zag's click on a link does not bubble, so Turbo and htmx would miss it, and it reports the selection twice.
  clickHighlightedItem(params: MenuParams): void {
    const item = usableHighlight(params);
    if (item) click(actionOf(item), params.event.modifiers);
  },
  openSubmenu(params: MenuParams): void {
    if (usableHighlight(params)) zag.machine.implementations?.actions?.openSubmenu?.(params);
  },
  highlightFirstItem: highlightEnd(0),
  highlightLastItem: highlightEnd(-1),
  highlightNextItem: highlightNeighbour("nextNode", "highlightFirstItem"),
  highlightPrevItem: highlightNeighbour("previousNode", "highlightLastItem"),
  // In Zag, Escape in a submenu closes every level.
  trackInteractOutside(params: MenuParams): unknown {
    const { prop, refs, context, send } = params;
    const onEscapeKeyDown = (event: KeyboardEvent): void => {
      prop("onEscapeKeyDown")?.(event);
      if (context.get("isSubmenu") && !event.defaultPrevented) send({ type: "ARROW_LEFT" });
    };
    // Zag judges a press a frame later, when a quick tap has closed the submenu that it was in.
    const onPointerDownOutside = (event: zag.PointerDownOutsideEvent): void => {
      const pressed = closest<HTMLElement>(event.detail.target, "[role=menu]")?.closest<HTMLElement>(".menu-js");
      const own = (event.target as Element).closest<HTMLElement>(".menu-js");
      if (pressed && own && ancestorsOf(pressed).includes(own)) event.preventDefault();
      else prop("onPointerDownOutside")?.(event);
    };
    const replaced: Record<string, unknown> = { onEscapeKeyDown, onPointerDownOutside };
    return zag.machine.implementations?.effects?.trackInteractOutside?.({
      ...params,
      prop: (key: never) => replaced[key] ?? prop(key),
      refs: { ...refs, get: (key: never) => (key === "parent" ? null : refs.get(key)) },
    } as MenuParams);
  },
  scrollToHighlightedItem,
  // The `opening` and `submenus` behaviours do these.
  focusTrigger: null,
  setSubmenuPlacement: null,
});

/** Zag takes any trigger with the role of an item for a submenu's, which a click does not close. A menu bar's has it too. */
const isTriggerItem = ({ event }: Pick<MenuParams, "event">): boolean =>
  !!event.target?.matches("[role^=menuitem][data-controls]:not([data-bar-item])");

export const machine: zag.Machine = {
  ...amended,
  implementations: { ...amended.implementations, guards: { ...amended.implementations?.guards, isTriggerItem } },
};
