/** Moves focus to new content after a change of page that was no page load. */
import { closest, isFenced } from "./dom.js";

const targets = new Map<string, string | HTMLElement>();

/** Names an element, or a selector, for a later `applyPageFocus`. */
export function setPageFocusElement(target: string | HTMLElement, key = "default"): void {
  targets.set(key, target);
}

/** Focuses what a key names, or a selector or element. Without either, it is the default or `[data-page-focus]`. */
export function applyPageFocus(key: string | HTMLElement = "default", callback?: (element: HTMLElement) => void): void {
  const target = targets.get(key as string) ?? (key === "default" ? "[data-page-focus]" : key);
  const element =
    typeof target === "string"
      ? [...document.querySelectorAll<HTMLElement>(target)].find((each: Element) => !isFenced(each))
      : target;
  if (!element) return;
  if (element.tabIndex < 0 && !element.hasAttribute("tabindex")) {
    element.tabIndex = -1;
    element.addEventListener("blur", () => element.removeAttribute("tabindex"), { once: true });
  }
  element.focus();
  callback?.(element);
}

/** A swap that comes later than this after a click, a submit or Back is taken for one that the page started. */
const VISIT_MS = 10_000;

let visitUntil = 0;

/** Enter on a link or button arrives as a click, so a key only ever ends a visit: the visitor has moved on. */
export function noteInput({ type, isTrusted, target }: Event): void {
  const isVisit = type !== "click" || closest(target, "a,button,input,[hx-get],[hx-post],[role]");
  if (type === "keydown") visitUntil = 0;
  // A menu answers Enter on a link with a click of its own making.
  else if ((isTrusted || navigator.userActivation?.isActive) && isVisit) visitUntil = Date.now() + VISIT_MS;
}

/** An element with `data-page-focus` has entered the page. */
export function onArrival(element: HTMLElement): void {
  if (Date.now() > visitUntil || !element.isConnected || isFenced(element)) return;
  // Turbo shows a cached preview first, and then the page itself.
  if (!document.documentElement.hasAttribute("data-turbo-preview")) visitUntil = 0;
  applyPageFocus(element);
}
