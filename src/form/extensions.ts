/** The features that only some forms need, each in a chunk of its own. */
import type { Form } from "./form.js";
import type { Extension } from "./types.js";

type Module = { default: (form: Form) => Extension };

interface Feature {
  when(element: Element): unknown;
  load(): Promise<Module>;
  module?: Module;
}

export const FEATURES: Feature[] = [
  { when: (element) => element.querySelector("[data-part=array]"), load: () => import("./rows/rows.js") },
  { when: (element) => element.hasAttribute("data-session-storage-id"), load: () => import("./draft.js") },
];

/** Returns nothing when all that a form needs is here. */
export function loadFeatures(element: Element): Promise<unknown> | undefined {
  const missing = FEATURES.filter((feature: Feature) => !feature.module && feature.when(element));
  if (!missing.length) return;
  return Promise.all(missing.map(async (feature: Feature) => Object.assign(feature, { module: await feature.load() })));
}
