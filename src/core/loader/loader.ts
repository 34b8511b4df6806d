import type { Instance, KindLoader, Page, Root } from "../contract.js";
import { listenForEarlyCommands, listenForInput } from "./input.js";
import { onArrival } from "./page-focus.js";
import { kindNamesOf, register, registry } from "./registry.js";
import { report } from "./report.js";
import { createScanner } from "./scanner.js";
import { busy, mount, mounted, queued, reconcile, type Slot, slotsOf } from "./slots.js";

export interface Loader {
  start(root: Root): void;
  stop(root: Root): void;
  get(host: Element | string, kind?: string): Promise<object>;
  configure(host: Element | string, props: object): void;
  /** Whether any host has yet to mount. Tests and the benchmark wait on it. */
  busy(): boolean;
  /** Adds kinds. A name that is taken keeps its kind, unless `replace` is set. */
  register(kinds: Record<string, KindLoader>, replace?: boolean): void;
}

const SHARED = Symbol.for("partwise");

/** The page's one loader. Every copy of the script finds the first one's, so loading twice doubles nothing. */
export function sharedLoader(): Loader {
  const scope = globalThis as { [SHARED]?: Loader };
  scope[SHARED] ??= createLoader();
  return scope[SHARED];
}

/** Runs at once, or when the parser is done, so that no host starts with half its parts. */
function whenParsed(action: () => void): void {
  if (document.readyState === "loading") document.addEventListener("DOMContentLoaded", action, { once: true });
  else action();
}

function createLoader(): Loader {
  /** Props that were configured for an id before its host arrived. */
  const awaited = new Map<string, object>();

  const configurations = new WeakMap<Element, Record<string, unknown>>();

  const page: Page = {
    kindsOf: (element: Element) => kindNamesOf(element).map((name: string) => [name, registry.get(name)?.kind]),
    instanceOf(element: Element, name: string): Instance | undefined {
      const slot = slotOf(element, name);
      return slot && mount(slot);
    },
    configurationOf: (element: Element) => configurations.get(element),
    queued,
    report,
    dataListeners: new Set(),
  };

  /** An element that arrived in this very task has not been seen by the scanner yet. */
  function slotOf(element: Element, kind?: string): Slot | undefined {
    visit(element, false);
    return slotsOf(element).find(({ name }: Slot) => !kind || name === kind);
  }

  const scanner = createScanner({
    visit,
    data(): void {
      for (const listener of page.dataListeners) listener();
    },
    arrived: onArrival,
    watched: listenForInput,
  });

  function visit(element: Element, moved: boolean): void {
    reconcile(element as HTMLElement, moved, page, scanner);
    for (const slot of slotsOf(element)) {
      listenForEarlyCommands(slot);
      const props = awaited.size && awaited.get(element.getAttribute("id") as string);
      if (props && awaited.delete(element.getAttribute("id") as string)) configure(element, props);
    }
  }

  const find = (host: Element | string): Element | null =>
    typeof host === "string" ? document.getElementById(host) : host;

  function configure(host: Element | string, props: object): void {
    const element = find(host);
    if (!element) {
      awaited.set(host as string, { ...awaited.get(host as string), ...props });
      return;
    }
    configurations.set(element, { ...configurations.get(element), ...props });
    for (const slot of slotsOf(element)) slot.instance?.refresh();
  }

  return {
    busy,
    configure,
    start: (root: Root) => whenParsed(() => scanner.watch(root)),
    stop: (root: Root) => whenParsed(() => scanner.release(root)),
    register(kinds: Record<string, KindLoader>, replace?: boolean): void {
      for (const [name, loader] of Object.entries(kinds)) {
        if (replace || !registry.has(name)) register(name, loader);
      }
      scanner.rescan();
    },
    async get(host: Element | string, kind?: string): Promise<object> {
      await new Promise<void>(whenParsed);
      const element = find(host);
      const slot = element && slotOf(element, kind);
      const handle = slot && (await mounted(slot))?.handle();
      if (handle) return handle;
      const problem = slot ? "could not start" : "is not a host in a watched root";
      throw new Error(`Partwise: ${element ? `<${element.localName} id="${element.id}">` : `"${host}"`} ${problem}`);
    },
  };
}
