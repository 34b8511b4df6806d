/** Makes a kind from its idle half. The other half is fetched when the page is quiet, and run when a host starts. */
import type { Kind, Site } from "../contract.js";
import type { IdleDeclaration } from "../declaration.js";
import type { Component } from "./component.js";
import { type Code, MountedHost } from "./host.js";
import { shapeOf } from "./shape.js";

/** The build supplies this for each kind that has an `idle.ts`. */
interface OtherHalf {
  parts: string[];
  load(): Promise<{ default: Component }>;
  /** Fetches what `load` needs. */
  fetch(): Promise<unknown>;
}

/** Safari has no idle callbacks. */
const QUIET_MS = 200;

function whenQuiet(action: () => void): void {
  const wait = (): unknown =>
    "requestIdleCallback" in window ? requestIdleCallback(action) : setTimeout(action, QUIET_MS);
  if (document.readyState === "complete") wait();
  else addEventListener("load", wait, { once: true });
}

export function idleKind(declaration: IdleDeclaration, other: OtherHalf): Kind {
  const shape = shapeOf(declaration);
  let running: Component | undefined;
  let fetching: Promise<unknown> | undefined;
  let arrival: Promise<void> | undefined;

  async function load(): Promise<void> {
    try {
      running = (await other.load()).default;
      kind.declaration = running.declaration;
      // An option that only a running host can follow may have a closer check there.
      shape.options = shapeOf(running.declaration).options;
    } finally {
      arrival = undefined;
    }
  }

  function loadOnce(): Promise<void> {
    arrival ??= load();
    return arrival;
  }

  /** Where preloading is refused, importing may still work, and otherwise says why not. */
  async function getCodeFirst(): Promise<void> {
    fetching ??= declaration.codeFirst === "run" ? loadOnce() : other.fetch();
    await fetching.catch(loadOnce);
    kind.load = undefined;
  }

  const code: Code = {
    load(element: HTMLElement): Promise<unknown> | undefined {
      if (running) return running.code.load(element);
      return loadOnce();
    },
    run: (host: MountedHost) => (running as Component).code.run(host),
  };
  const kind: Kind = { parts: new Set(other.parts), mount: (site: Site) => new MountedHost(site, shape, code) };
  if (declaration.codeFirst) kind.load = getCodeFirst;
  // A failure is reported when a host needs the code.
  else whenQuiet(() => other.fetch().catch(() => undefined));
  return kind;
}
