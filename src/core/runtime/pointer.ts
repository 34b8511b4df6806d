/** A host's code may come after the pointer that asked for it. This notes what its parts miss. */
import type { AnyTypes, Host } from "../declaration.js";
import { closest } from "./dom.js";

export interface Press {
  target: Element;
  /** Where the host was, since the page may scroll before the code comes. */
  origin: DOMRect;
  /** From `pointerdown` to the release, if that has come. */
  events: PointerEvent[];
}

export interface MissedPointer {
  hover?: PointerEvent;
  presses: Press[];
}

export const missedPointers = new WeakMap<object, MissedPointer>();

function follow(down: PointerEvent): PointerEvent[] {
  const events = [down];
  const done = new AbortController();
  const note = (event: Event): void => {
    if (!event.isTrusted || (event as PointerEvent).pointerId !== down.pointerId) return;
    events.push(event as PointerEvent);
    if (event.type !== "pointermove") done.abort();
  };
  const options = { capture: true, signal: done.signal };
  for (const type of ["pointermove", "pointerup", "pointercancel"]) down.view?.addEventListener(type, note, options);
  return events;
}

/** Called with each event that has woken a host whose code is still to come. */
export function notePointer(host: Host<AnyTypes>, event: Event): void {
  const { element, kind, page } = host;
  const missed: MissedPointer = missedPointers.get(host) ?? { presses: [] };
  missedPointers.set(host, missed);
  if (event.type === "pointerover") missed.hover = event as PointerEvent;
  // The copies that another host's parts get are no new presses.
  if (event.type !== "pointerdown" || !event.isTrusted) return;
  if (closest(event.target, "[data-scope][data-disabled='']")) return;
  // A press ends what hovering began.
  missed.hover = undefined;
  const origin = Element.prototype.getBoundingClientRect.call(element);
  missed.presses.push({ target: event.target as Element, origin, events: follow(event as PointerEvent) });
  // A drag may change a value, so a form must wait for it.
  page.whenRunning(element, kind, () => undefined);
}
