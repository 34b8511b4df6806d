/**
 * The form writes plain attributes and keeps no ledger: its controls often belong to other kinds, which must take what
 * it writes as the page's word. Whatever it has to undo after a snapshot carries a mark of its own.
 */
import { boost } from "../../core/runtime/boosting.js";
import { isElement, isText } from "../../core/runtime/dom.js";
import { element, generated, isGenerated } from "../../core/runtime/generate.js";
import { isHeld } from "../../core/runtime/holds.js";

/** A select, a textarea or a custom element is typed as an input too, since it has the members that are used. */
export type Control = HTMLInputElement;

export const CONTROLS = "input,select,textarea";

/** The value of a boolean attribute that the form wrote, and so may take away. */
export const OURS = "partwise";

export const all = <E extends Element = HTMLElement>(root: ParentNode, selector: string): E[] => [
  ...root.querySelectorAll<E>(selector),
];

/** Writes only a change. `true` is the empty value; `false` and nothing remove the attribute. */
export function setAttribute(target: Element, name: string, value?: string | number | boolean | null): void {
  const text = value == null || value === false ? null : value === true ? "" : `${value}`;
  if (target.getAttribute(name) === text || isHeld(target, name)) return;
  if (text === null) target.removeAttribute(name);
  else target.setAttribute(name, text);
}

/** Keeps an alert from being spoken as a change, unless its author has said how live it is. */
export function muteAlert(target: Element, isMuted: boolean): void {
  const isOpen = target.role === "alert" && (target.getAttribute("aria-live") ?? "off") === "off";
  if (isOpen) setAttribute(target, "aria-live", isMuted && "off");
}

const lastWritten = new WeakMap<Element, Node>();

/** Writes only a change. Markup that another writer has put around the same text, as a highlighter does, stays. */
export function setContent(target: Element, content: DocumentFragment | string): void {
  const fresh = element("div", {}, content);
  const before = [...target.childNodes];
  const isCurrent =
    before.length === fresh.childNodes.length &&
    before.every((node, index) => node.isEqualNode(fresh.childNodes[index] as Node));
  if (isCurrent || (target.textContent === fresh.textContent && fresh.isEqualNode(lastWritten.get(target) ?? null)))
    return;
  lastWritten.set(target, fresh.cloneNode(true));
  for (const link of fresh.querySelectorAll("a")) boost(link);
  target.replaceChildren(...fresh.childNodes);
}

export const makePart = (tag: "div" | "span" | "ul" | "p", name: string): HTMLElement =>
  generated(element(tag, { "data-scope": "form", "data-part": name }));

export const isVisible = (target: Element): boolean => target.checkVisibility?.() ?? target.getClientRects().length > 0;

/** Focuses the first thing that can take the focus in an element, or else the element. */
export function focusIn(target: HTMLElement): void {
  const candidates = [target, ...all(target, `${CONTROLS},button,a[href],[tabindex]`)];
  const found = candidates.find((each) => each.tabIndex >= 0 && !each.matches(":disabled") && isVisible(each));
  if (!found) target.tabIndex = -1;
  (found ?? target).focus();
}

/** What the server printed into a summary. A heading, or a text that ends in a colon or leads a list, is its title. */
export function printedMessagesIn(summary: Element): ChildNode[] {
  if ((summary.getAttribute("hidden") ?? OURS) !== OURS) return [];
  const lists = all(summary, "ul,ol").filter((list: Element) => !isGenerated(list));
  const nodes = lists.length ? lists.flatMap((list: Element) => [...list.children]) : [...summary.childNodes];
  const isTitle = (node: Node): boolean =>
    isElement(node) && (isGenerated(node) || node.matches("h1,h2,h3,h4,h5,h6,[role=heading],[data-t],[data-part]"));
  return nodes.filter(
    (node: Node) => (isElement(node) || isText(node)) && !isTitle(node) && /[^\s:]\s*$/.test(node.textContent ?? ""),
  );
}

/** The words of a label, without the controls and errors in it. */
export function wordsOf(node: Node | null | undefined): string {
  const textOf = (each: Node): string =>
    isElement(each)
      ? each.matches("select,textarea,output,button,[aria-hidden=true],[data-part=error]")
        ? ""
        : [...each.childNodes].map(textOf).join("")
      : isText(each)
        ? each.data
        : "";
  return node ? textOf(node).replace(/\s+/g, " ").trim().replace(/ ?:$/, "") : "";
}
