/** A host's code may come after the pointer that asked for it. Its parts are then told what they missed. */
import { contains } from "./dom.js";
import type { BoundPart } from "./parts.js";

let hover: PointerEvent | undefined;
let press: PointerEvent | undefined;

/** Called with each event that wakes a host which does not run yet. */
export function notePointer(event: Event): void {
  if (event.type === "pointerover") hover = event as PointerEvent;
  if (event.type !== "pointerdown" || event === press) return;
  press = event as PointerEvent;
  // A press ends what hovering began.
  hover = undefined;
  const done = new AbortController();
  const release = (): void => {
    press = undefined;
    done.abort();
  };
  const options = { capture: true, signal: done.signal };
  for (const type of ["pointerup", "pointercancel"]) press.view?.addEventListener(type, release, options);
}

/** An event that is still on its way will reach the parts by itself. */
const missedBy = (element: Element, event?: PointerEvent): event is PointerEvent =>
  !!event && !event.eventPhase && contains(element, event.target as Node);

export function replayPointer(parts: BoundPart[]): void {
  for (const { element, listeners } of parts) {
    // A copy does not bubble, since the page has heard the original.
    const send = (type: string, { pointerId, pointerType, isPrimary, clientX, clientY, button }: PointerEvent): void =>
      void element.dispatchEvent(
        new PointerEvent(type, { pointerId, pointerType, isPrimary, clientX, clientY, button }),
      );
    if (listeners && missedBy(element, hover) && hover.pointerType !== "touch" && element.matches(":hover")) {
      for (const type of ["pointerover", "pointerenter", "pointermove"]) send(type, hover);
    }
    if (listeners && missedBy(element, press)) send("pointerdown", press);
  }
}
