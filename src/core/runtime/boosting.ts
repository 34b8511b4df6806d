/** htmx and Unpoly set up only the markup that they find at the start or swap in. This hands them what is made here. */
import { closest } from "./dom.js";
import { GENERATED } from "./ledger.js";

interface Clients {
  htmx?: { process?(element: Element): void };
  up?: { hello?(element: Element): unknown; framework?: { booted: boolean } };
}

const due = new Set<Element>();

const isOfInterest = (element: Element): boolean =>
  /^(a|form)$/.test(element.localName) || element.getAttributeNames().some((name) => /^(data-)?(hx|up)-/.test(name));

/** Does at once what `boost` has been asked for. */
export function boostNow(): void {
  const { htmx, up } = window as Clients;
  for (const made of due) {
    due.delete(made);
    // What a wrapper holds is the author's, and has been set up.
    if (!made.isConnected || made.getAttribute(GENERATED)) continue;
    if (![made, ...made.querySelectorAll("*")].some(isOfInterest)) continue;
    htmx?.process?.(made);
    if (up?.framework?.booted) up.hello?.(made);
  }
}

/** For an element that is about to be placed, and for a link with a new `href`, of which htmx 2 keeps a copy. */
export function boost(made: Element): void {
  const { htmx, up } = window as Clients;
  if (!htmx && !up) return;
  if (!due.size) queueMicrotask(boostNow);
  due.add(made);
}

/** For the capture phase. htmx follows a link whose click is prevented, and htmx 4 even one that has no `href`. */
export function stopDisabledLink(event: Event): void {
  if (!closest(closest(event.target, "a[data-disabled]"), `[${GENERATED}=""]`)) return;
  event.preventDefault();
  event.stopPropagation();
}
