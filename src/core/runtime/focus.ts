/** Gives focus back after a morph has replaced or moved the element that had it. */
import { restoreCaret } from "./caret.js";

let last: { element: HTMLElement; host: Element; index: number }[] = [];

const peersOf = (host: Element, { localName }: Element): HTMLElement[] => [
  ...host.querySelectorAll<HTMLElement>(localName),
];

export const activeElementOf = (node: Node): HTMLElement | null =>
  (node.getRootNode() as Document).activeElement as HTMLElement | null;

export function rememberFocus(host: Element, element: HTMLElement): void {
  if (last[0]?.element !== element) last = [];
  if (last.some((entry) => entry.host === host)) return;
  const entries = last;
  entries.push({ element, host, index: peersOf(host, element).indexOf(element) });
  // A morph and its repair share a task. Focus that is still gone after that left for another reason.
  const check = (): void => {
    if (activeElementOf(element) === element) element.addEventListener("blur", checkSoon, { once: true });
    else if (last === entries) last = [];
  };
  const checkSoon = (): void => void setTimeout(check);
  if (entries.length === 1) element.addEventListener("blur", checkSoon, { once: true });
}

export function restoreFocus(host: Element): void {
  const entry = last.find((each) => each.host === host);
  if (!entry || host.ownerDocument.activeElement !== host.ownerDocument.body) return;
  const { element, index } = entry;
  const target = element.isConnected ? element : peersOf(host, element)[index];
  target?.focus({ preventScroll: true });
  if (target) restoreCaret(target, element);
}

export function forgetFocus(host: Element): void {
  if (last.some((entry) => entry.host === host)) last = [];
}
