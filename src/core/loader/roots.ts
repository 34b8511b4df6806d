/** Which parts of the page are watched. */

import type { Root } from "../contract.js";
import { isFenced } from "./dom.js";

/** Each watched root's controller aborts when the root is released. */
export const roots = new Map<Root, AbortController>();

/** Parts of a watched root that `stop` has released. */
export const released = new WeakSet<Node>();

/** The signal of the watched root that holds an element, if one does and the element is not to be ignored. */
export function signalOf(element: Element): AbortSignal | undefined {
  if (!element.isConnected || isFenced(element)) return;
  for (let node: Node | null = element; node && !released.has(node); node = node.parentNode) {
    const controller = roots.get(node as Root);
    if (controller) return controller.signal;
  }
}
