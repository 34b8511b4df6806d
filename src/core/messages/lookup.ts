import { closest } from "../runtime/dom.js";
import { builtInMessages } from "./catalogue.js";
import { type Arguments, chooseForm, type Messages } from "./format.js";
import type { Overrides } from "./overrides.js";

const findIn = (sources: Array<Messages | undefined>, key: string): Messages[string] | undefined =>
  sources.find((messages) => messages && Object.hasOwn(messages, key))?.[key];

/** Version 0.1 had only these. In any other language, a page's messages for a region have always won, and still do. */
const FIRST_LANGUAGES = /^(da|de|en|es|fi|fr|it|nb|nl|pt|sv)$/;

/**
 * The text for a key, with its arguments still to fill in. In each locale of the chain the page's messages come first,
 * then the built-in ones and the page's for a region of that language. A missing key gives the key.
 * A page that words a `general` message, and not this closer one, keeps its own words.
 */
export function lookUp(key: string, args: Arguments, chain: string[], overrides: Overrides[], general = key): string {
  for (const locale of chain) {
    const regional = overrides.flatMap((each: Overrides) => [...each].filter(([tag]) => tag.startsWith(`${locale}-`)));
    const own = overrides.map((each: Overrides) => each.get(locale));
    const ofRegions = regional.map(([, messages]) => messages);
    const builtIn = [builtInMessages(locale, chain)];
    const message =
      findIn(own, key) ??
      findIn(own, general) ??
      (FIRST_LANGUAGES.test(locale) ? findIn(builtIn, key) : undefined) ??
      findIn(ofRegions, key) ??
      findIn(builtIn, key) ??
      findIn(ofRegions, general);
    if (message !== undefined) return chooseForm(message, args, locale);
  }
  return key;
}

export const fallbackOf = (element: Element | undefined): string | undefined =>
  closest(element, "[data-fallback-locale]")?.getAttribute("data-fallback-locale")?.trim();
