/** Finds what stands in a bar. */
import { boundValue } from "../../core/runtime/binder.js";
import { closest, matches } from "../../core/runtime/dom.js";
import { authored } from "../../core/runtime/ledger.js";

/** What is in these is no part of the bar around them: popups, other bars and fences. */
const APART =
  "[data-part=positioner],[data-part=content],dialog,[popover],.toolbar-js,.menubar-js,[role=menubar],[data-partwise=ignore i]";

const FOCUSABLE = "a[href],button,input:not([type=hidden i]),select,textarea,summary,[contenteditable]:read-write";

export function elementsOf(bar: HTMLElement): HTMLElement[] {
  const walker = document.createTreeWalker(bar, NodeFilter.SHOW_ELEMENT, (node: Node) =>
    matches(node as Element, `${APART},option,svg`) ? NodeFilter.FILTER_REJECT : NodeFilter.FILTER_ACCEPT,
  );
  const found: HTMLElement[] = [];
  while (walker.nextNode()) found.push(walker.currentNode as HTMLElement);
  return found;
}

/** The bar that an element stands in, if it matches a selector. */
export function barAround(element: Element, selector: string): HTMLElement | undefined {
  const holder = closest(element, `${APART},${selector}`);
  return holder && matches(holder, selector) ? holder : undefined;
}

/** Whether the keyboard could reach an element, were it not in a bar. */
export function isControl(element: HTMLElement): boolean {
  if (matches(element, "[aria-hidden=true]")) return false;
  // Their group has taken all but one of them out of the tab order.
  if (matches(element, "[role=radio],[aria-pressed]")) return true;
  const bound = boundValue(element, "tabindex");
  if (bound) return bound !== "-1";
  // A server may print a bar with its one tab stop, so the author's -1 counts only against what has no role.
  const written = authored(element, "tabindex");
  return matches(element, FOCUSABLE) || (!!written && (written !== "-1" || !!authored(element, "role")));
}

export const canTakeFocus = (element: HTMLElement): boolean =>
  !element.matches(":disabled,[inert],[inert] *") &&
  (element.checkVisibility?.({ visibilityProperty: true }) ?? element.getClientRects().length > 0);

/** Unlike a disabled control, it takes the focus, so that a screen reader tells of it. */
export const isUnavailable = (element: Element): boolean => element.matches("[aria-disabled=true]");

export const isRadio = (element: Element): element is HTMLInputElement => element.matches("input[type=radio i]");

/** The radio buttons among some controls that belong with one of them. */
export function radioPeers(controls: HTMLElement[], radio: HTMLElement): HTMLElement[] {
  const groupOf = (each: HTMLElement): unknown =>
    isRadio(each) ? each.name : each.matches("[role=radio]") && each.closest("[role=radiogroup]");
  const group = groupOf(radio);
  return group ? controls.filter((each: HTMLElement) => groupOf(each) === group) : [];
}
