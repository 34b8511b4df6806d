import type { Root } from "../contract.js";

export interface Scanner {
  watch(root: Root): void;
  release(root: Root): void;
  /** Visits every candidate again, after a new kind was registered. */
  rescan(): void;
  /** The signal of the watched root that holds an element, if one does. */
  signalOf(element: Element): AbortSignal | undefined;
}

export interface ScannerListener {
  /** An element may have become a host or stopped being one. With `moved`, its surroundings changed. */
  visit(element: Element, moved: boolean): void;
  /** A JSON script entered a watched root. */
  data(): void;
  /** An element with `data-page-focus` was added. */
  arrived(element: HTMLElement): void;
  /** A root is watched until `signal` aborts. */
  watched(root: Root, signal: AbortSignal): void;
}

const CANDIDATES = '[class*="-js"],script[type*=json],[data-page-focus]';

/** Watches roots with one MutationObserver. It knows nothing of components, and trusts the DOM over the records. */
export function createScanner(listener: ScannerListener): Scanner {
  const roots = new Map<Root, AbortController>();
  /** Parts of a watched root that `stop` has released. */
  const released = new WeakSet<Node>();

  const sweep = (node: Node, isAdded?: boolean): void => {
    const visit = (element: Element): void => {
      if (element.localName === "script") listener.data();
      else listener.visit(element, true);
      if (isAdded && element.hasAttribute("data-page-focus")) listener.arrived(element as HTMLElement);
    };
    if (node.nodeType === 1) visit(node as Element);
    if ((node as Element).firstElementChild) (node as Element).querySelectorAll(CANDIDATES).forEach(visit);
  };

  const handle = (records: MutationRecord[]): void => {
    for (const { target, attributeName, addedNodes, removedNodes } of records) {
      if (attributeName === "class") listener.visit(target as Element, false);
      else if (attributeName) sweep(target);
      else {
        for (const node of removedNodes) sweep(node);
        for (const node of addedNodes) sweep(node, true);
      }
    }
  };

  const observer = new MutationObserver(handle);
  const observe = (root: Root): void =>
    observer.observe(root, {
      childList: true,
      subtree: true,
      attributeFilter: ["class", "lang", "dir", "disabled", "data-partwise"],
    });

  return {
    watch(root: Root): void {
      released.delete(root);
      if (!roots.has(root)) {
        const controller = new AbortController();
        roots.set(root, controller);
        observe(root);
        listener.watched(root, controller.signal);
      }
      sweep(root);
    },
    release(root: Root): void {
      const pending = observer.takeRecords();
      released.add(root);
      roots.get(root)?.abort();
      roots.delete(root);
      // An observer cannot drop one root, so it starts afresh with the others.
      observer.disconnect();
      for (const other of roots.keys()) observe(other);
      handle(pending);
      sweep(root);
    },
    rescan(): void {
      for (const root of roots.keys()) sweep(root);
    },
    signalOf(element: Element): AbortSignal | undefined {
      if (!element.isConnected) return;
      for (let node: Node | null = element; node && !released.has(node); node = node.parentNode) {
        const controller = roots.get(node as Root);
        if (controller) return controller.signal;
      }
    },
  };
}
