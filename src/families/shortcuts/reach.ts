/** Says whether a visitor could get to a control, which is when its shortcut works. */
import { closest, contains, isElement, matches, windowOf } from "../../core/runtime/dom.js";
import { parseBoolean } from "../../core/runtime/options.js";

/** Their items are one press away, and are where a visitor learns the shortcuts. */
const CLOSED_LIST = "[data-part=content][data-state=closed]:is([data-scope=menu],[data-scope=command-palette])";
const LIST_HOST = ".menu-js,.command-palette-js";
const MODAL = "dialog:modal,[aria-modal=true]";

/** An element and those that it shows in, through slots and shadow roots. */
export function lineOf(element: Element): Element[] {
  const line = [element];
  for (const each of line) {
    const parent = each.assignedSlot ?? each.parentElement ?? (each.parentNode as ShadowRoot | null)?.host;
    if (parent) line.push(parent);
  }
  return line;
}

const styleOf = (element: Element): CSSStyleDeclaration => windowOf(element).getComputedStyle(element);

function isOff(element: Element): boolean {
  const flag = element.getAttribute("data-disabled");
  return matches(element, "[inert],[aria-disabled=true]") || (flag !== null && !!parseBoolean(flag, "data-disabled"));
}

function isShown(line: Element[]): boolean {
  const box = line.find((each: Element) => styleOf(each).display !== "contents") as Element;
  return (box.checkVisibility?.() ?? box.getClientRects().length > 0) && styleOf(box).visibility === "visible";
}

/** What a visitor would use to open a list, or else the place where it stands. */
function entranceOf(host: Element, list: Element): Element {
  const triggers = [...host.querySelectorAll("[data-part=trigger],[data-part=context-trigger]")];
  return triggers.find((each: Element) => !contains(list, each)) ?? host;
}

function isUsable(control: Element): boolean {
  if (matches(control, ":disabled")) return false;
  const line = lineOf(control);
  const list = closest(control, CLOSED_LIST);
  const host = closest(list, LIST_HOST);
  if (!list || !host) return !line.some(isOff) && isShown(line);
  const inner = line.slice(0, line.indexOf(list));
  const entrance = entranceOf(host, list);
  // A palette needs no trigger, so a phone's layout may hide that and keep the commands.
  const outer = matches(host, ".menu-js") ? entrance : host;
  return !inner.some((each: Element) => isOff(each) || styleOf(each).display === "none") && isUsable(outer);
}

/** No attribute marks what is behind a native modal, nor what holds a live region behind one of Partwise's. */
function isBehindModal(control: Element, event: Event): boolean {
  const aroundFocus = (event.composedPath() as Element[]).find((each) => isElement(each) && matches(each, MODAL));
  const modal = aroundFocus ?? [...control.ownerDocument.querySelectorAll("dialog:modal")].at(-1);
  if (!modal || lineOf(control).includes(modal) || contains(control, modal)) return false;
  // Notifications stay within reach of Partwise's modals.
  return !modal.hasAttribute("data-scope") || !closest(control, ".toast-js");
}

export const isWithinReach = (control: Element, event: Event): boolean =>
  !isBehindModal(control, event) && isUsable(control);
