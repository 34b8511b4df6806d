import type { AnyTypes, Hooks, Host } from "../../core/declaration.js";
import { belongsTo } from "../../core/runtime/ownership.js";

/** A tooltip that lies directly inside another host. */
const LENDER = ":scope>.tooltip-js";

/** The trigger of a tooltip inside a host, which serves a host that has none of its own. */
export const lentTrigger = ({ element }: { element: Element }): HTMLElement | undefined =>
  element.querySelector(LENDER)?.querySelector<HTMLElement>("[data-part=trigger]") ?? undefined;

const borrowed = new WeakSet<Element>();

/** In `prepare`: makes a part of a control that is also a tooltip's trigger. */
function borrow<T extends AnyTypes>(host: Host<T>, lender: Element, control: HTMLElement, name: string): void {
  host.claim(control, name);
  // The tooltip gives way on the attributes that both would write.
  if (!borrowed.has(control)) queueMicrotask(() => host.page.instanceOf(lender, "tooltip")?.refresh());
  borrowed.add(control);
}

/** In `prepare`: makes a part of a control that has a tooltip around it, if the tooltip lies in the host's own markup. */
export function borrowWrapped<T extends AnyTypes>(host: Host<T>, control: HTMLElement, name: string): void {
  const lender = control.parentElement;
  if (lender?.matches(".tooltip-js") && belongsTo(host.element, host.page, lender)) borrow(host, lender, control, name);
}

/** Uses the trigger of a tooltip inside the host, when the host has none of its own. */
export default function borrowsTrigger<T extends AnyTypes>(host: Host<T>): Hooks<T> {
  return {
    prepare(): void {
      const lender = host.element.querySelector(LENDER);
      const trigger = lentTrigger(host);
      if (lender && trigger && !host.find("trigger").length) borrow(host, lender, trigger, "trigger");
    },
  };
}
