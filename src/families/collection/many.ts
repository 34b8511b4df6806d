/** The parts and behaviours for a limit on choices and for select-all. Their code comes only for a host that asks for it. */
import type { AnyTypes, LazyBehaviour } from "../../core/declaration.js";

export const manyParts = { "limit-text": {}, "select-all-trigger": { anonymous: true } };

export const manyBehaviours = <T extends AnyTypes>(): LazyBehaviour<T>[] =>
  [
    { when: "[data-max-selected]", load: () => import("./choice-limit.js") },
    { when: "[data-select-all],[data-part=select-all-trigger]", load: () => import("./select-all.js") },
  ] as unknown as LazyBehaviour<T>[];
