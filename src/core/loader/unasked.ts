/** What a `confirm-js` host guards is often a deletion, and must not go through while the host has no code. */
import type { Slot } from "./slots.js";

/** Returns whether the event must wait for the code. Where that has failed to come, the browser asks instead. */
export function guard(event: Event, slots: Slot[]): boolean {
  const asker = slots.find(
    ({ name, element }: Slot) =>
      name === "confirm" && event.type === (element.localName === "form" ? "submit" : "click"),
  );
  if (asker?.failed && !confirm(asker.element.dataset.message ?? asker.element.textContent)) {
    event.preventDefault();
    event.stopImmediatePropagation();
  }
  return !!asker?.loading;
}
