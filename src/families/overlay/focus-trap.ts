/**
 * Keeps the focus in an overlay. The browser moves it, and meets a guard at the end. Zag's trap decides for itself which
 * control is the last, and so skips web components, the pieces of a date input and regions that only scroll.
 */
import { isControlledElement } from "@zag-js/dom-query";
import { element as create, generated } from "../../core/runtime/generate.js";
import { tabStops } from "./tab-stops.js";

export interface Trap {
  content(): HTMLElement | undefined;
  /** Whether something outside may have the focus, given the path of its event. */
  allows(path: EventTarget[]): boolean;
}

/** Only the last one acts. */
const traps: Trap[] = [];

/** Returns the function that ends it. */
export function trapFocus(page: Document, trap: Trap): () => void {
  const listening = new AbortController();
  const guard = generated(create("span", { tabindex: 0 }));
  guard.style.position = "fixed";
  const activeContent = (): HTMLElement | undefined => (traps.at(-1) === trap ? trap.content() : undefined);
  /** The Tab key's event, while the browser acts on it. */
  let tab: KeyboardEvent | undefined;
  let last: HTMLElement | undefined;

  function endTab(): void {
    tab = undefined;
    guard.remove();
  }

  function wrap(content: HTMLElement, isBackward: boolean): void {
    guard.tabIndex = -1;
    (tabStops(content, isBackward).next().value ?? content).focus();
    endTab();
  }

  function onKeyDown(event: KeyboardEvent): void {
    const content = activeContent();
    if (!content || event.key !== "Tab" || event.ctrlKey || event.altKey || event.metaKey) return;
    const path = event.composedPath();
    const isAstray = !path.includes(content) && !trap.allows(path);
    if (isAstray || (event.shiftKey && path[0] === content)) {
      event.preventDefault();
      wrap(content, event.shiftKey);
      return;
    }
    tab = event;
    guard.tabIndex = 0;
    content[event.shiftKey ? "prepend" : "append"](guard);
    setTimeout(() => tab === event && endTab());
  }

  function onFocusIn(event: FocusEvent): void {
    const content = activeContent();
    const path = event.composedPath();
    const target = path[0] as HTMLElement;
    if (!content || target === guard) return;
    if (path.includes(content)) last = target;
    else if (!trap.allows(path) && !isControlledElement(content, target)) {
      event.stopImmediatePropagation();
      if (last?.isConnected && !tab) last.focus({ preventScroll: true });
      else wrap(content, !!tab?.shiftKey);
    }
  }

  const options = { capture: true, signal: listening.signal };
  guard.addEventListener("focus", () => wrap(trap.content() as HTMLElement, !!tab?.shiftKey));
  page.addEventListener("keydown", onKeyDown, options);
  page.addEventListener("focusin", onFocusIn, options);
  traps.push(trap);
  return (): void => {
    traps.splice(traps.indexOf(trap), 1);
    listening.abort();
    endTab();
  };
}
