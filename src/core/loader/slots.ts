/** Takes each host from found, through loading and its turn in the queue, to mounted, and stops it when it leaves. */
import type { Instance, Page, Site } from "../contract.js";
import { kindNamesOf, loadKind, type Registration, registry } from "./registry.js";
import { report } from "./report.js";
import type { Scanner } from "./scanner.js";

export interface Slot extends Site {
  instance?: Instance;
  /** Set while code loads. It never rejects. */
  loading?: Promise<void>;
  failed?: boolean;
}

const SLICE_MS = 20;

const slots = new WeakMap<EventTarget, Slot[]>();
const queue = new Set<Slot>();
let draining = false;
let isDebugging = false;
const fetches = new Map<Promise<unknown>, Slot[]>();

/** Whether any host waits for code or for its turn. */
export const busy = (): boolean => draining || fetches.size > 0;

export const queued = (): number => queue.size;

const NONE: Slot[] = [];

export const slotsOf = (target: EventTarget): Slot[] => slots.get(target) ?? NONE;

/** Makes an element's slots agree with its classes. */
export function reconcile(element: HTMLElement, moved: boolean, page: Page, scanner: Scanner): void {
  const before = slotsOf(element);
  const names = kindNamesOf(element);
  if (!before.length && !names.length) return;
  const signal = element.closest("[data-partwise=ignore i]") ? undefined : scanner.signalOf(element);
  let after = before;
  if (before.length) {
    after = before.filter((slot: Slot) => slot.signal === signal && names.includes(slot.name));
    slots.set(element, after);
  }
  for (const slot of before) {
    if (!after.includes(slot)) slot.instance?.stop();
    else if (moved) slot.instance?.refresh();
  }
  for (const name of names) {
    if (!signal || after.some((slot: Slot) => slot.name === name)) continue;
    const slot: Slot = { element, name, page, signal, instance: undefined, loading: undefined, failed: false };
    // A pushed array reserves room for sixteen more.
    after = after.concat(slot);
    slots.set(element, after);
    // Without its code, all that a mount can do is to fetch it.
    if (registry.get(name)?.kind) enqueue(slot);
    else mount(slot);
  }
}

/** Mounts a slot now if its code is here, and otherwise fetches the code. */
export function mount(slot: Slot): Instance | undefined {
  queue.delete(slot);
  const { element, name } = slot;
  if (slot.instance || slot.loading || !slotsOf(element).includes(slot)) return slot.instance;
  const registration = registry.get(name) as Registration;
  const { kind } = registration;
  try {
    slot.failed = false;
    const code = kind ? kind.load?.(element) : loadKind(registration);
    if (code) waitFor(slot, code);
    else {
      slot.instance = kind?.mount(slot);
      slot.instance?.begin();
      if (isDebugging) void import("../debug.js").then((debug) => debug.checkSpelling(slot));
    }
  } catch (error) {
    report(element, name, error);
  }
  return slot.instance;
}

/** All the slots that wait for one chunk share one reaction to it. */
function waitFor(slot: Slot, code: Promise<unknown>): void {
  const waiting = fetches.get(code) ?? [];
  slot.loading = waiting[0]?.loading ?? settle(code, waiting);
  waiting.push(slot);
  fetches.set(code, waiting);
}

async function settle(code: Promise<unknown>, waiting: Slot[]): Promise<void> {
  const problem = await code.then(
    () => "",
    (error: unknown) => `its code failed to load (${error})`,
  );
  fetches.delete(code);
  for (const slot of waiting) {
    slot.loading = undefined;
    slot.failed = !!problem;
    if (problem) report(slot.element, slot.name, problem);
    else resume(slot);
  }
}

function resume(slot: Slot): void {
  enqueue(slot);
  // Only now can enclosing hosts tell their parts from this one's.
  for (let outer = slot.element.parentElement; outer; outer = outer.parentElement) {
    for (const other of slotsOf(outer)) other.instance?.refresh();
  }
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

function enqueue(slot: Slot): void {
  queue.add(slot);
  if (draining) return;
  draining = true;
  isDebugging = document.documentElement.hasAttribute("data-debug");
  queueMicrotask(drain);
}

/** Mounts in slices, so that no task is long. The first slice runs before the next paint. */
function drain(): void {
  const deadline = Date.now() + SLICE_MS;
  for (const slot of queue) {
    mount(slot);
    if (Date.now() > deadline) break;
  }
  draining = queue.size > 0;
  if (draining) setTimeout(drain);
}
