/** Says which host owns an element, and whether `data-partwise="ignore"` fences it off from them all. */
import type { Page } from "../contract.js";
import { closest, contains } from "./dom.js";

export const HOSTS = '[class*="-js"]';

/** With `host`, only a fence inside it counts, so that a host which was just fenced off can still tidy up. */
export function isFenced(element: unknown, host?: Node): boolean {
  const fence = closest(element, "[data-partwise=ignore i]");
  return !!fence && (!host || (fence !== host && contains(host, fence)));
}

/** `querySelectorAll`, for any search that may pass through a page's own content. */
export const unfenced = <E extends Element = HTMLElement>(within: ParentNode, selector: string): E[] =>
  [...within.querySelectorAll<E>(selector)].filter((each: E) => !isFenced(each, within));

/** The first of them. Most markup has no fence, and so needs no list. */
export function firstUnfenced<E extends Element = HTMLElement>(within: ParentNode, selector: string): E | undefined {
  const first = within.querySelector<E>(selector) ?? undefined;
  return isFenced(first, within) ? unfenced<E>(within, selector)[0] : first;
}

const hostAround = (element: Element): HTMLElement | null => closest(element.parentElement, HOSTS);

/** The nearest host of a kind, which is where a command that bubbles goes. */
export const hostOfKind = (from: unknown, kind: string): HTMLElement | null =>
  isFenced(from) ? null : closest(from, `.${kind}-js`);

/** A part directly in one that only an outer host knows is that host's too, as a form's rows are inside steps. */
function isHeldForOuter(host: Element, page: Page, element: Element, name: string): boolean {
  const holder = closest(element.parentElement, "[data-part]");
  const knows = (each: Element): boolean =>
    page.kindsOf(each).some(([, kind]) => kind?.parts.has(holder?.dataset.part as string) && kind.parts.has(name));
  let outer = holder !== host && contains(host, holder) && hostAround(host);
  while (outer && !knows(outer)) outer = hostAround(outer);
  return !!outer && !knows(host);
}

/** Whether no fence or host between an element and `host` takes it. A kind that is still loading may take any part. */
export function belongsTo(host: Element, page: Page, element: Element, name?: string): boolean {
  if (element.parentElement === host && name !== "root") return true;
  if (name && isHeldForOuter(host, page, element, name)) return false;
  // A host is the part of an outer host, unless it is marked as its own root.
  let inner = name === "root" ? closest(element, HOSTS) : hostAround(element);
  for (; inner && inner !== host; inner = hostAround(inner)) {
    if (page.kindsOf(inner).some(([, kind]) => !name || !kind || kind.parts.has(name))) return false;
  }
  return !isFenced(element, host);
}
