/** What a host asks about is often a deletion, and must not go through while the host has no code. */
import { registry } from "./registry.js";
import type { Slot } from "./slots.js";

/** Returns whether the event must wait for the code. Where that has failed to come, the browser asks instead. */
export function guard(event: Event, slots: Slot[]): boolean {
  const asker = slots.find(
    ({ name, element }: Slot) =>
      registry.get(name)?.loader.asks && event.type === (element.localName === "form" ? "submit" : "click"),
  );
  const written = (name: string): string | null | undefined => asker?.element.getAttribute(`data-${name}`);
  if (asker?.failed && !confirm(written("title") ?? written("message") ?? asker.element.textContent)) {
    event.preventDefault();
    event.stopImmediatePropagation();
  }
  return !!asker?.loading;
}
