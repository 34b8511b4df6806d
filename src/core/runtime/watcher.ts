/** Sees what the page changes inside hosts, and tells those changes from Partwise's own. */

import { noteForeignWrite, ownersOf } from "./binder.js";
import { closest, isElement, matches } from "./dom.js";
import { UNMET } from "./holds.js";
import { LEDGER } from "./ledger.js";

export interface Watched {
  /** With `morphed`, the page wiped what was bound to a part. */
  changed(morphed?: boolean): void;
}

/** The attributes that some kind reads. */
export const observedAttributes = new Set([LEDGER, UNMET, "id", "data-id", "data-part", "data-scope"]);

const STRUCTURE = "[data-part],[data-partwise-made],input,select,option,template";
const EVERYTHING = { subtree: true, childList: true, attributes: true, characterData: true };

const watchers = new WeakMap<Node, Watched[]>();
let observer: MutationObserver | undefined;
let depth = 0;

export function watch(element: Element, host: Watched): void {
  observer ??= new MutationObserver((records: MutationRecord[]) => quietly(() => handle(records)));
  observer.observe(element, EVERYTHING);
  watchers.set(element, watchers.get(element)?.concat(host) ?? [host]);
}

export function unwatch(element: Element, host: Watched): void {
  watchers.set(element, watchers.get(element)?.filter((other: Watched) => other !== host) ?? []);
}

/** Tells the hosts now what the page has changed. */
export function takeChanges(): void {
  if (!depth && observer) handle(observer.takeRecords());
}

/** Runs Partwise's own writes, after taking note of the page's. */
export function quietly<Result>(write: () => Result): Result {
  takeChanges();
  depth++;
  try {
    return write();
  } finally {
    if (!--depth) observer?.takeRecords();
  }
}

const hasStructure = (node: Node): boolean =>
  isElement(node) && (matches(node, STRUCTURE) || !!node.querySelector(STRUCTURE));

function handle(records: MutationRecord[]): void {
  for (const { target, attributeName, addedNodes, removedNodes } of records) {
    const element = isElement(target) ? target : target.parentElement;
    if (!element) continue;
    if (attributeName) {
      const effect = noteForeignWrite(element, attributeName);
      if (effect) for (const owner of ownersOf(element)) (owner as Partial<Watched>).changed?.(effect === "morph");
      if (!observedAttributes.has(attributeName)) continue;
    } else if (![...addedNodes, ...removedNodes].some(hasStructure)) {
      // A content part holds the page's own material, which may change all the time.
      const isContent = closest(element, "[data-part]")?.getAttribute("data-part")?.endsWith("content");
      if (isContent && !closest(element, "script")) continue;
    }
    for (let node: Element | null = element; node; node = node.parentElement) {
      for (const host of watchers.get(node) ?? []) host.changed();
    }
  }
}
