import type { AnyTypes, LazyBehaviour, LazyModule } from "../declaration.js";
import { matches } from "./dom.js";
import { firstUnfenced } from "./ownership.js";

type Lazy = LazyBehaviour<AnyTypes>;

export interface LazyBehaviours {
  /** The modules that have arrived, by the function that fetched them. */
  loaded: Map<Lazy["load"], LazyModule<AnyTypes>>;
  /** Fetches those that an element needs and that have not arrived. */
  load(element: HTMLElement): Promise<unknown> | undefined;
}

export const isNeeded = (when: Lazy["when"], element: HTMLElement): boolean =>
  typeof when === "string" ? matches(element, when) || !!firstUnfenced(element, when) : when(element);

export function lazyBehaviours(all: Lazy[]): LazyBehaviours {
  const loaded: LazyBehaviours["loaded"] = new Map();
  const tested = all.filter(({ when }: Lazy) => typeof when !== "string");
  // One query rules out every selector for plain markup, which matters with a thousand hosts.
  const combined = `${all.flatMap(({ when }: Lazy) => (typeof when === "string" ? when : []))}`;
  // Each `import()` costs the browser work, also of a module that is on its way.
  const fetching = new Map<Lazy, Promise<unknown>>();
  const fetchOnce = (lazy: Lazy): unknown => {
    const arrival =
      fetching.get(lazy) ??
      lazy
        .load()
        .then((module: LazyModule<AnyTypes>) => loaded.set(lazy.load, module))
        .finally(() => fetching.delete(lazy));
    fetching.set(lazy, arrival);
    return arrival;
  };
  return {
    loaded,
    load(element: HTMLElement): Promise<unknown> | undefined {
      const candidates = combined && isNeeded(combined, element) ? all : tested;
      const missing = candidates.filter((lazy: Lazy) => !loaded.has(lazy.load) && isNeeded(lazy.when, element));
      if (missing.length) return Promise.all(missing.map(fetchOnce));
    },
  };
}
