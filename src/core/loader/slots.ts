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
  /** Something has asked for it to run. */
  isWanted?: boolean;
}

const NONE: Slot[] = [];

let hasMounted = false;
const slots = new WeakMap<EventTarget, Slot[]>();

export const slotsOf = (target: EventTarget): Slot[] => slots.get(target) ?? NONE;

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

/** Mounts a slot now if its kind is here, and otherwise fetches the kind. */
export function mount(slot: Slot): Instance | undefined {
  const { element, name } = slot;
  if (slot.instance || slot.loading || !slotsOf(element).includes(slot)) return slot.instance;
  // A host that mounted before it in the same slice may have removed it.
  if (!element.isConnected) return void reconcile(element, slot.page);
  const registration = registry.get(name) as Registration;
  try {
    const { kind } = registration;
    const code = kind ? kind.load?.(element) : loadKind(registration);
    if (code) awaitCode(slot, code);
    else if (kind) begin(slot, kind.mount(slot));
  } catch (error) {
    report(element, name, error);
  }
  return slot.instance;
}

function begin(slot: Slot, instance: Instance): void {
  hasMounted = true;
  slot.failed = false;
  slot.instance = instance;
  instance.begin();
  if (slot.isWanted) instance.wake();
}

export function wake(slot: Slot, event?: Event): void {
  slot.isWanted = true;
  mount(slot)?.wake(event);
}

export function awaitCode(slot: Slot, code: Promise<unknown>): void {
  slot.failed = false;
  slot.loading ??= waitFor(code, (problem?: string) => resume(slot, problem));
}

function resume(slot: Slot, problem?: string): void {
  slot.loading = undefined;
  slot.failed = !!problem;
  if (problem) {
    slot.instance?.fallBack?.();
    showWithoutScript(slot);
    report(slot.element, slot.name, problem);
  } else enqueue(() => (slot.instance ? slot.instance.wake() : mount(slot)));
  refreshOuter(slot.element);
}

/** Once a host's code has arrived, those around it can tell their parts from its. */
function refreshOuter(element: Element): void {
  const outer = hasMounted && closest(element, '[class*="-js"]:not(:scope)');
  if (!outer) return;
  for (const other of slotsOf(outer)) other.instance?.refresh();
  refreshOuter(outer);
}

/** The slots for which a script or a visitor's input waits. What they post may be about to change. */
export const pending = new Set<Slot>();

/** Starts a slot, with as many fetches as that takes. */
export async function started(slot: Slot): Promise<Instance | undefined> {
  pending.add(slot);
  do {
    wake(slot);
    if (!slot.loading) break;
    await slot.loading;
  } while (!slot.failed);
  pending.delete(slot);
  return slot.failed ? undefined : slot.instance;
}
