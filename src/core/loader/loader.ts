import type { KindLoader, Root } from "../contract.js";
import { configure, find, slotOf } from "./page.js";
import { busy } from "./queue.js";
import { register, registry } from "./registry.js";
import { describe } from "./report.js";
import { roots } from "./roots.js";
import { release, sweep, watch } from "./scanner.js";
import { type Slot, slotsOf, started } from "./slots.js";

export interface Loader {
  start(root: Root): void;
  stop(root: Root): void;
  get(host: Element | string, kind?: string): Promise<object>;
  configure(host: Element | string, props: object): void;
  /** Whether any host has yet to mount. Tests and the benchmark wait on it. */
  busy(): boolean;
  /** Runs the code of a host that is idle. Tests use it, so that no race with the network decides what they see. */
  load(host: Element): Promise<unknown> | undefined;
  /** Adds kinds. A name that is taken keeps its kind, unless `replace` is set. */
  register(kinds: Record<string, KindLoader>, replace?: boolean): void;
}

/** Runs at once, or when the parser is done, so that no host starts with half its parts. */
function whenParsed(action: () => void): void {
  if (document.readyState === "loading") document.addEventListener("DOMContentLoaded", action, { once: true });
  else action();
}

const loader: Loader = {
  busy,
  configure,
  load: (host: Element) =>
    slotsOf(host)
      .map(({ instance }: Slot) => instance?.load?.())
      .find(Boolean),
  start: (root: Root) => whenParsed(() => watch(root)),
  stop: (root: Root) => whenParsed(() => release(root)),
  register(kinds: Record<string, KindLoader>, replace?: boolean): void {
    for (const name in kinds) if (replace || !registry.has(name)) register(name, kinds[name] as KindLoader);
    for (const root of roots.keys()) sweep(root);
  },
  async get(host: Element | string, kind?: string): Promise<object> {
    await new Promise<void>(whenParsed);
    const element = find(host);
    const slot = element && slotOf(element, kind);
    const handle = slot && (await started(slot))?.handle();
    if (handle) return handle;
    const problem = slot ? "could not start" : "is not a host in a watched root";
    throw new Error(`Partwise: ${element ? describe(element) : `"${host}"`} ${problem}`);
  },
};

const SHARED = Symbol.for("partwise");

/** The page's one loader. Every copy of the script finds the first one's, so loading twice doubles nothing. */
export function sharedLoader(): Loader {
  const scope = globalThis as { [SHARED]?: Loader };
  scope[SHARED] ??= loader;
  return scope[SHARED];
}
