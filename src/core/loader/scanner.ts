/** Watches roots with one MutationObserver. It knows nothing of components, and trusts the DOM over the records. */
import type { Root } from "../contract.js";
import { listenForEarlyCommands, listenForInput } from "./input.js";
import { lookForMistakes, page, visit } from "./page.js";
import { onArrival } from "./page-focus.js";
import { released, roots } from "./roots.js";
import { announceLoader } from "./theme.js";

const CANDIDATES = '[class*="-js"],script[type*=json],[data-page-focus]';
const MANY = 100;

let observer: MutationObserver | undefined;

/** An element may have become a host or stopped being one. With `moved`, its surroundings changed. */
const check = (element: Element, moved?: boolean): void => visit(element, moved).forEach(listenForEarlyCommands);

export function sweep(node: Node, isAdded?: boolean): void {
  const inner = (node as Element).firstElementChild && (node as Element).querySelectorAll(CANDIDATES);
  const look = (element: Element): void => {
    if (element.localName === "script") for (const listener of page.dataListeners) listener();
    else check(element, true);
    if (isAdded && element.hasAttribute("data-page-focus")) onArrival(element as HTMLElement);
  };
  if (node.nodeType === 1) look(node as Element);
  inner?.forEach(look);
}

function handle(records: MutationRecord[]): void {
  for (const { target, attributeName, addedNodes, removedNodes } of records) {
    if (attributeName === "class") check(target as Element);
    else if (attributeName === "data-debug") lookForMistakes();
    else if (attributeName) sweep(target);
    // A node that is back in its parent, as a sorted row is, has a later record that adds it.
    for (const node of removedNodes) if (node.parentNode !== target) sweep(node);
    // One search of the parent is quicker than one for each of very many nodes.
    if (addedNodes.length > MANY && !(target as Element).querySelector(CANDIDATES)) continue;
    for (const node of addedNodes) sweep(node, true);
  }
}

function observe(root: Root): void {
  observer ??= new MutationObserver(handle);
  observer.observe(root, {
    childList: true,
    subtree: true,
    attributeFilter: ["class", "lang", "dir", "disabled", "data-partwise", "data-debug"],
  });
}

export function watch(root: Root): void {
  released.delete(root);
  if (!roots.has(root)) {
    const controller = new AbortController();
    roots.set(root, controller);
    announceLoader(root);
    observe(root);
    listenForInput(root, controller.signal);
  }
  sweep(root);
  lookForMistakes();
}

export function release(root: Root): void {
  const pending = observer?.takeRecords() ?? [];
  released.add(root);
  roots.get(root)?.abort();
  roots.delete(root);
  // An observer cannot drop one root, so it starts afresh with the others.
  observer?.disconnect();
  for (const other of roots.keys()) observe(other);
  handle(pending);
  sweep(root);
}
