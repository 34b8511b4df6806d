/** Takes each host from found, through loading and its turn in the queue, to mounted, and stops it when it leaves. */

import type { Instance, Page, Site } from "../contract.js";
import { closest } from "./dom.js";
import { enqueue, waitFor } from "./queue.js";
import { kindNamesOf, loadKind, type Registration, registry } from "./registry.js";
import { report } from "./report.js";
import { signalOf } from "./roots.js";
import { showWithoutScript } from "./theme.js";

export interface Slot extends Site {
  instance?: Instance;
  /** Set while code loads. It never rejects. */
  loading?: Promise<void>;
  failed?: boolean;
}

const NONE: Slot[] = [];

let hasMounted = false;
const slots = new WeakMap<EventTarget, Slot[]>();

export const slotsOf = (target: EventTarget): Slot[] => slots.get(target) ?? NONE;

export const isDebugging = (): boolean => document.documentElement.hasAttribute("data-debug");

/** Makes an element's slots agree with its classes, and returns them. With `moved`, its surroundings changed. */
export function reconcile(element: HTMLElement, page: Page, moved?: boolean): Slot[] {
  const before = slotsOf(element);
  const names = kindNamesOf(element);
  if (!before.length && !names.length) return NONE;
  const signal = signalOf(element);
  const after = (signal ? names : []).map((name: string) => {
    const kept = before.find((slot: Slot) => slot.name === name && slot.signal === signal);
    const slot = kept ?? ({ element, name, page, signal } as Slot);
    if (!kept) enqueue(() => mount(slot));
    return slot;
  });
  slots.set(element, after);
  for (const slot of before) {
    if (!after.includes(slot)) slot.instance?.stop();
    else if (moved) slot.instance?.refresh();
  }
  return after;
}

/** Mounts a slot now if its code is here, and otherwise fetches the code. */
export function mount(slot: Slot): Instance | undefined {
  const { element, name } = slot;
  if (slot.instance || slot.loading || !slotsOf(element).includes(slot)) return slot.instance;
  const registration = registry.get(name) as Registration;
  const { kind } = registration;
  try {
    slot.failed = false;
    const code = kind ? kind.load?.(element) : loadKind(registration);
    if (code) slot.loading = waitFor(code, (problem?: string) => resume(slot, problem));
    else {
      hasMounted = true;
      slot.instance = kind?.mount(slot);
      slot.instance?.begin();
      if (isDebugging()) void import("../debug.js").then((debug) => debug.checkSpelling(slot));
    }
  } catch (error) {
    report(element, name, error);
  }
  return slot.instance;
}

function resume(slot: Slot, problem?: string): void {
  slot.loading = undefined;
  slot.failed = !!problem;
  if (problem) {
    showWithoutScript(slot);
    report(slot.element, slot.name, problem);
  } else enqueue(() => mount(slot));
  refreshOuter(slot.element);
}

/** Once a host's code has arrived, those around it can tell their parts from its. */
export function refreshOuter(element: Element): void {
  const outer = hasMounted && closest(element, '[class*="-js"]:not(:scope)');
  if (!outer) return;
  for (const other of slotsOf(outer)) other.instance?.refresh();
  refreshOuter(outer);
}

/** Waits for a slot's code and mounts it. */
export async function mounted(slot: Slot): Promise<Instance | undefined> {
  do {
    mount(slot);
    if (!slot.loading) break;
    await slot.loading;
  } while (!slot.failed);
  return slot.instance;
}
