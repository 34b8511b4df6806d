/**
 * When hosts come by the hundred, those of a kind wait for its code together, and the kind is offered them in batches.
 * A host that it parks has no slot until something visits it.
 */
import type { Site } from "../contract.js";
import { listenForEarlyCommands } from "./input.js";
import { awaited, page, visit } from "./page.js";
import { enqueue, waitFor } from "./queue.js";
import { kindNamesOf, loadKind, type Registration, registry } from "./registry.js";
import { signalOf } from "./roots.js";
import { isDebugging, refreshOuter, slotsOf } from "./slots.js";

const BATCH = 200;

/** By kind. */
const crowds = new Map<string, HTMLElement[]>();

/** Returns false for an element that must be visited alone. */
export function joinCrowd(element: HTMLElement): boolean {
  const names = kindNamesOf(element);
  const name = names[0];
  if (!name || names[1] || slotsOf(element)[0]) return false;
  return !!(crowds.get(name) ?? gather({ element, name, page, signal: signalOf(element) } as Site))?.push(element);
}

function gather(first: Site): HTMLElement[] | undefined {
  const { name, signal } = first;
  if (!signal || isDebugging()) return;
  const registration = registry.get(name) as Registration;
  const isLate = !registration.kind;
  const crowd: HTMLElement[] = [];
  const mayPark = (element: HTMLElement): boolean => {
    if (isLate) refreshOuter(element);
    const isAlike = !awaited.size && signalOf(element) === signal;
    if (!isAlike) visit(element);
    return isAlike && !slotsOf(element)[0];
  };
  const admit = (): void =>
    enqueue(() => {
      const batch = crowd.splice(0, BATCH).filter(mayPark);
      if (crowd[0]) admit();
      else crowds.delete(name);
      // After a failed load, each host tries again and reports for itself.
      for (const element of registration.kind?.park?.(batch, first) ?? batch) visit(element);
    });
  crowds.set(name, crowd);
  listenForEarlyCommands(first);
  if (isLate) void waitFor(loadKind(registration), admit);
  else admit();
  return crowd;
}
