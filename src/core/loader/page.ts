/** The loader's services to kinds, and what `configure` has set. */
import type { Instance, Page } from "../contract.js";
import { kindNamesOf, registry } from "./registry.js";
import { report } from "./report.js";
import { mount, reconcile, type Slot } from "./slots.js";

const configurations = new WeakMap<Element, Record<string, unknown>>();

/** Props that were configured for an id before its host arrived. */
export const awaited = new Map<string | null, object>();

export const page: Page = {
  kindsOf: (element: Element) => kindNamesOf(element).map((name: string) => [name, registry.get(name)?.kind]),
  instanceOf(element: Element, name: string): Instance | undefined {
    const slot = slotOf(element, name);
    return slot && mount(slot);
  },
  configurationOf: (element: Element) => configurations.get(element),
  visit,
  report,
  dataListeners: new Set(),
};

/** An element's slots. One that is parked, or arrived in this very task, gets them now. */
export function visit(element: Element, moved?: boolean): Slot[] {
  const slots = reconcile(element as HTMLElement, page, moved);
  const id = slots[0] ? element.getAttribute("id") : null;
  const props = awaited.get(id);
  if (props && awaited.delete(id)) configure(element, props);
  return slots;
}

export const slotOf = (element: Element, kind?: string): Slot | undefined =>
  visit(element).find(({ name }: Slot) => !kind || name === kind);

export const find = (host: Element | string): Element | null =>
  typeof host === "string" ? document.getElementById(host) : host;

export function configure(host: Element | string, props: object): void {
  const element = find(host);
  if (!element) {
    awaited.set(host as string, { ...awaited.get(host as string), ...props });
    return;
  }
  configurations.set(element, { ...configurations.get(element), ...props });
  for (const slot of visit(element)) slot.instance?.refresh();
}
