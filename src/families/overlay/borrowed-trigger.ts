import type { AnyTypes, Hooks, Host } from "../../core/declaration.js";

/** A tooltip that lies directly inside another host. */
const LENDER = ":scope>.tooltip-js";

/** Only a running host can borrow. */
export const mustRun = ({ element }: { element: Element }): boolean => !!element.querySelector(LENDER);

/** Uses the trigger of a tooltip inside the host, when the host has none of its own. */
export default function borrowsTrigger<T extends AnyTypes>(host: Host<T>): Hooks<T> {
  let borrowed: HTMLElement | null | undefined;
  return {
    prepare(): void {
      const lender = host.element.querySelector(LENDER);
      const trigger = lender?.querySelector<HTMLElement>("[data-part=trigger]");
      if (!lender || !trigger || host.find("trigger").length) return;
      host.claim(trigger, "trigger");
      // The tooltip gives way on the attributes that both would write.
      if (trigger !== borrowed) queueMicrotask(() => host.page.instanceOf(lender, "tooltip")?.refresh());
      borrowed = trigger;
    },
  };
}
