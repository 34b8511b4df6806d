/** Lets a crowd of plain, closed hosts rest with no object of their own. The loader mounts one when it is needed. */
import type { Site } from "../contract.js";
import type { AnyTypes, ParkedHost } from "../declaration.js";
import type { Blueprint } from "./component.js";
import { equipRoot } from "./events.js";
import { MARKED } from "./ledger.js";
import { isEager, readOptions } from "./options.js";
import { HOSTS } from "./ownership.js";
import { marked } from "./parts.js";
import { quietly, watchParked } from "./watcher.js";

/** Returns the hosts that must be mounted. */
export function park(blueprint: Blueprint, elements: HTMLElement[], site: Site): HTMLElement[] {
  const { declaration, lazyMarkup, commands } = blueprint;
  const { name: kind, page } = site;
  blueprint.isCrowded = !!commands;
  if (!declaration.park || !elements[0]) return elements;
  const itself = `:not(.${kind}-js),${[MARKED, ...lazyMarkup]}`;
  // Each selector is tried on every element, and `HOSTS` covers those for other hosts.
  const inside = `${[HOSTS, "[data-partwise]", MARKED, ...lazyMarkup.filter((each: string) => !each.endsWith("-js"))]}`;
  const host = {
    kind,
    page,
    // With no other host inside, every part is its own.
    find: (name: string): HTMLElement[] => marked(host.element, name),
    report: (problem: unknown): void => page.report(host.element, kind, problem),
  } as ParkedHost<AnyTypes>;
  const mustMount = (element: HTMLElement, index: number): boolean => {
    // A kind's commands may be known only from a running host.
    if (!(index || commands) || element.matches(itself) || element.querySelector(inside) || isEager(element))
      return true;
    host.element = element;
    try {
      host.options = readOptions(element, blueprint.options, host.report);
      if (!declaration.park?.(host)) return true;
    } catch {
      // Mounting meets the same fault, and reports it.
      return true;
    }
    watchParked(element, page);
    return false;
  };
  equipRoot(blueprint, { ...site, element: elements[0] });
  return quietly(() => elements.filter(mustMount));
}
