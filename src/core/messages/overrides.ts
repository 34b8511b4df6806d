/** The page's own messages: the JSON scripts that `data-translations` names on an element or its ancestors. */

import { parseJson } from "../json/parse.js";
import { findScript, reportUndecodable } from "../json/scripts.js";
import { closest, isElement } from "../runtime/dom.js";
import { flatten, type Messages } from "./format.js";

/** Messages by locale, in lower case. */
export type Overrides = Map<string, Messages>;

const parsed = new WeakMap<Element, [text: string, overrides: Overrides]>();
/** A render asks for many messages, so what an element names is looked up once in a microtask. */
const recent = new Map<Element, Overrides | undefined>();

function parse(text: string): Overrides {
  const locales = Object.entries(parseJson(text) ?? { "": 0 });
  if (locales.some(([, messages]) => !messages || typeof messages !== "object")) {
    throw new Error('expected messages by locale, as in {"en": {"key": "Text"}}');
  }
  return new Map(locales.map(([locale, messages]) => [locale.toLowerCase().replaceAll("_", "-"), flatten(messages)]));
}

function read(holder: Element, report: (problem: string, element: Element) => void): Overrides | undefined {
  const key = holder.getAttribute("data-translations")?.trim();
  if (!key || /^(None|null|undefined)$/.test(key)) return;
  const script = findScript(holder, "translations", key);
  try {
    if (!script) throw new Error(`no JSON found; expected <script type="application/json" data-translations="${key}">`);
    if (parsed.get(script)?.[0] !== script.text) {
      reportUndecodable(key, script.text, (problem: string) => report(problem, holder));
      parsed.set(script, [script.text, parse(script.text)]);
    }
    return parsed.get(script)?.[1];
  } catch (error) {
    report(`in the translations "${key}", ${(error as Error).message}`, holder);
  }
}

/** The overrides that reach an element, nearest first. */
export function overridesOf(element: Element, report: (problem: string, element: Element) => void): Overrides[] {
  const holder = closest(element, "[data-translations]");
  const outer = holder?.parentElement ?? (element.getRootNode() as ShadowRoot).host;
  if (holder && !recent.has(holder)) {
    if (!recent.size) queueMicrotask(() => recent.clear());
    recent.set(holder, read(holder, report));
  }
  const own = holder && recent.get(holder);
  return [...(own ? [own] : []), ...(isElement(outer) ? overridesOf(outer, report) : [])];
}
