/** The loader's services to kinds, and what `configure` has set. */

import type { Instance, Page } from "../contract.js";
import { waitFor } from "./queue.js";
import { kindNamesOf, registry } from "./registry.js";
import { hasHeld, queue, summon } from "./replay.js";
import { report } from "./report.js";
import { roots, signalOf } from "./roots.js";
import { awaitCode, mount, reconcile, type Slot, slotsOf, started, wake } from "./slots.js";

const configurations = new WeakMap<Element, Record<string, unknown>>();

/** Props that were configured for an id before its host arrived. */
const awaited = new Map<string | null, object>();

export const page: Page = {
  kindsOf: (element: Element) => kindNamesOf(element).map((name: string) => [name, registry.get(name)?.kind]),
  instanceOf(element: Element, name: string): Instance | undefined {
    const slot = slotOf(element, name);
    return slot && mount(slot);
  },
  whenRunning(element: Element, name: string, use: (instance: Instance) => void): void {
    const slot = slotOf(element, name);
    if (!slot) return;
    const finish = (): void => void (slot.instance && use(slot.instance));
    wake(slot);
    if (hasHeld(slot)) queue([slot], finish);
    else if (slot.loading) void started(slot).then(finish);
    else finish();
  },
  summon(element: Element, name: string, use: (instance: Instance) => void): void {
    const slot = slotOf(element, name);
    if (slot) summon(slot, element, use);
  },
  waitFor: awaitCode,
  configurationOf: (element: Element) => configurations.get(element),
  report,
  dataListeners: new Set(),
};

/** An element's slots. One that arrived in this very task gets them now. */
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
  lookForMistakes();
  if (!element) {
    awaited.set(host as string, { ...awaited.get(host as string), ...props });
    return;
  }
  configurations.set(element, { ...configurations.get(element), ...props });
  for (const slot of visit(element)) slot.instance?.refresh();
}

/** With `data-debug`, has the page checked soon. From then on, the checks follow the markup by themselves. */
export function lookForMistakes(): void {
  const html = document.documentElement;
  if (/^(false|0|no|off|none)$/i.test(html.getAttribute("data-debug") ?? "no")) return;
  const scene = { page, roots, registry, awaited, signalOf, slotsOf, started };
  void waitFor(
    import("../debug/debug.js").then((debug) => debug.default(scene)),
    (problem?: string) => problem && report(html, "debug", problem),
  );
}
