import type { AnyTypes, LazyBehaviour } from "../../core/declaration.js";

/** The attributes of selects, options and optgroups that are read, beyond those of every field. */
export const OPTION_ATTRIBUTES = ["label", "hidden", "multiple"];

/** Fetches a source of items for the hosts that have its attribute. A source serves several kinds' types. */
export const sourceFor = <T extends AnyTypes>(attribute: string, load: () => Promise<object>): LazyBehaviour<T> =>
  ({ when: (element: HTMLElement) => element.hasAttribute(attribute), load }) as LazyBehaviour<T>;
