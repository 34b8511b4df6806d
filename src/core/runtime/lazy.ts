import type { AnyTypes, Behaviour, LazyBehaviour } from "../declaration.js";

type Lazy = LazyBehaviour<AnyTypes>;

export interface LazyBehaviours {
  /** The lazy behaviours that have arrived, by the function that fetched them. */
  loaded: Map<Lazy["load"], Behaviour<AnyTypes>[]>;
  /** Fetches those that an element needs and that have not arrived. */
  load(element: HTMLElement): Promise<unknown> | undefined;
}

export const isNeeded = ({ when }: Pick<Lazy, "when">, element: HTMLElement): boolean =>
  typeof when === "string" ? element.matches(when) || !!element.querySelector(when) : when(element);

export function lazyBehaviours(all: Lazy[]): LazyBehaviours {
  const loaded: LazyBehaviours["loaded"] = new Map();
  // One query rules out every selector for plain markup, which matters with a thousand hosts.
  const combined = { when: all.flatMap(({ when }: Lazy) => (typeof when === "string" ? when : [])).join() };
  // Each `import()` costs the browser work, also of a module that is on its way.
  const fetching = new Map<Lazy, Promise<unknown>>();
  const fetchOnce = (lazy: Lazy): unknown => {
    const { load } = lazy;
    const arrival =
      fetching.get(lazy) ??
      load()
        .then((module) => loaded.set(load, [module.default].flat()))
        .finally(() => fetching.delete(lazy));
    fetching.set(lazy, arrival);
    return arrival;
  };
  return {
    loaded,
    load(element: HTMLElement): Promise<unknown> | undefined {
      const mayMatch = combined.when && isNeeded(combined, element);
      const missing = all.filter(
        (lazy: Lazy) =>
          (mayMatch || typeof lazy.when !== "string") && !loaded.has(lazy.load) && isNeeded(lazy, element),
      );
      if (!missing.length) return;
      return Promise.all(missing.map(fetchOnce));
    },
  };
}
