/** Notes whether the visitor is at work in a host, and whether with a finger. */
import type { AnyTypes, Host } from "../../core/declaration.js";
import { activeElementOf } from "../../core/runtime/focus.js";

export interface Visit {
  /** The host has the focus, or had the last key or press. A change is then the visitor's own, and is spoken. */
  isActive(): boolean;
  /** The last press was a finger's, in the host, with no key since. Focus on an input would raise a keyboard. */
  isTouch(): boolean;
}

const visits = new WeakMap<AbortSignal, Visit>();

/** The first call starts to listen, so it belongs in a behaviour's set-up. */
export function visitOf<T extends AnyTypes>(host: Host<T>): Visit {
  const { element, signal } = host;
  const known = visits.get(signal);
  if (known) return known;
  let [isInside, isTouch] = [false, false];
  const note = (event: Event): void => {
    isInside = event.composedPath().includes(element);
    isTouch = isInside && (event as PointerEvent).pointerType === "touch";
  };
  for (const type of ["pointerdown", "pointerup", "keydown"]) host.listen(element.getRootNode(), type, note, true);
  const visit = { isActive: () => isInside || element.contains(activeElementOf(element)), isTouch: () => isTouch };
  visits.set(signal, visit);
  return visit;
}
