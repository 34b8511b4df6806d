/** The features that only some forms need, each in a chunk of its own. */
import { findScript } from "../core/json/scripts.js";
import { all } from "./markup/dom.js";
import { FIELDS, hasFields, holds } from "./markup/drawn.js";
import type { FormOptions } from "./markup/options.js";
import { downloadSchema } from "./markup/schema-source.js";
import type { FormApi } from "./page/api.js";
import type { Extension } from "./page/extensions.js";
import type { Steps } from "./page/steps.js";

type Start = (steps: Steps, api: FormApi) => Extension;

export interface Feature {
  when(element: Element, options: FormOptions): unknown;
  load(): Promise<Start>;
  /** Set when its code has arrived. */
  start?: Start;
}

const askingForDates = new WeakSet<Element>();

/** For a form whose scan found a date in a text input. Returns whether that is news. */
export const askForDates = (element: Element): boolean => !askingForDates.has(element) && !!askingForDates.add(element);

/** Whether the server seems to have printed a date that is not ISO, which the form must read before it starts. */
function hasPrintedDates(element: Element): boolean {
  if (element.querySelector(".date-picker-js[data-value-format]")) return true;
  const inputs = all<HTMLInputElement>(element, "input[value]:is([type=text],:not([type]))").filter(
    ({ defaultValue }) => /^(?!\d{4}-\d\d-\d\d$).{0,30}\d\D.*\d\d/.test(defaultValue),
  );
  const key = inputs.length > 0 && element.getAttribute("data-schema")?.trim();
  const hasFormat = key && /format\W+(date|time)/.test(findScript(element, "schema", key)?.text ?? "");
  return !!hasFormat || inputs.some((input: Element) => input.closest(".date-picker-js"));
}

/** What a schema draws may have rows, which must be ready for the starting data. */
const hasRows = (element: Element): unknown => element.querySelector("[data-part=array]") || hasFields(element);

/** Rows and starting data are beyond what a browser restores on Back. */
const keepsEdits = (element: Element): unknown =>
  element.hasAttribute("data-session-storage-id") || element.hasAttribute("data-json") || hasRows(element);

const hasChoices = (element: Element): unknown => holds(element, `[data-part=choice],${FIELDS}`);

const sendsItself = (element: Element, options: FormOptions): unknown =>
  options.submit || element.hasAttribute("data-submit");

const isGuarded = (element: Element, options: FormOptions): unknown =>
  options.guard || element.hasAttribute("data-guard");

async function loadDates(): Promise<Start> {
  const { default: dates } = await import("./values/date-text.js");
  return ({ texts }: Steps): Extension => {
    texts.dates = dates;
    return {};
  };
}

export const FEATURES: Feature[] = [
  // First, so that the others find its fields.
  { when: hasFields, load: async () => (await import("./drawing/drawing.js")).default },
  { when: hasRows, load: async () => (await import("./rows/rows.js")).default },
  { when: (element) => askingForDates.has(element) || hasPrintedDates(element), load: loadDates },
  { when: hasChoices, load: async () => (await import("./drawing/choices.js")).default },
  { when: sendsItself, load: async () => (await import("./sending/sending.js")).default },
  { when: keepsEdits, load: async () => (await import("./draft/draft.js")).default },
  { when: isGuarded, load: async () => (await import("./guard/guard.js")).default },
];

/** Returns nothing when all that a form needs is here. */
export function loadFeatures(element: Element, options: FormOptions = {}): Promise<unknown> | undefined {
  const missing = FEATURES.filter((feature: Feature) => !feature.start && feature.when(element, options));
  if (!missing.length) return;
  return Promise.all(missing.map(async (feature: Feature) => Object.assign(feature, { start: await feature.load() })));
}

const prepared = new WeakSet<Element>();

/** What a form waits for before it starts. One that draws its fields starts whatever fails, to say so and to stop a submit. */
export function prepareForm(element: Element): Promise<unknown> | undefined {
  if (!hasFields(element)) return loadFeatures(element);
  // The loader asks until nothing is returned.
  if (prepared.has(element)) return;
  prepared.add(element);
  const features = loadFeatures(element);
  const src = element.getAttribute("data-schema-src")?.trim();
  const download = src && downloadSchema(src);
  return features || download ? Promise.allSettled([features, download]) : undefined;
}
