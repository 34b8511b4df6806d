/** The ids that hosts go by, from which their parts' ids are made. No two hosts of a kind have the same. */
import { camel, safeId } from "./names.js";

const taken = new Set<string>();

/** The element's own id where that is free, and otherwise one that is made from `serial`. */
export function takeId(element: Element, kind: string, serial: number): string {
  const own = safeId(element.getAttribute("id") ?? "");
  // A host in a renumbered row runs on under its first id, which a new row may then bring again.
  const id = own && !taken.has(kind + own) ? own : `${camel(kind)}-${serial}`;
  taken.add(kind + id);
  return id;
}

export function releaseId(kind: string, id: string): void {
  taken.delete(kind + id);
}
