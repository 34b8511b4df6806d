/** The built-in messages. English is always here, and each other language is fetched when a page first needs it. */
import english from "../../locales/en.js";
import type { Messages } from "./format.js";

const LOADERS: Record<string, () => Promise<{ default: Messages }>> = {
  da: () => import("../../locales/da.js"),
  de: () => import("../../locales/de.js"),
  es: () => import("../../locales/es.js"),
  fi: () => import("../../locales/fi.js"),
  fr: () => import("../../locales/fr.js"),
  it: () => import("../../locales/it.js"),
  nb: () => import("../../locales/nb.js"),
  nl: () => import("../../locales/nl.js"),
  pt: () => import("../../locales/pt.js"),
  sv: () => import("../../locales/sv.js"),
};

const loaded = new Map<string, Messages>([["en", english]]);

/** The locales to try in turn: `de-AT` gives `de-at`, `de`, the fallback's, and `en`. */
export function localeChain(locale = "en", fallback = "en"): string[] {
  const shortened = (tag: string): string[] => {
    const parts = tag.toLowerCase().split(/[-_]/);
    const tags = parts.map((_: string, index: number) => parts.slice(0, parts.length - index).join("-"));
    return /^(no|nn)$/.test(parts[0] as string) ? [...tags, "nb"] : tags;
  };
  return [...new Set([...shortened(locale), ...shortened(fallback), "en"])];
}

export const builtInMessages = (locale: string): Messages | undefined => loaded.get(locale);

/** Fetches the languages of a chain. Returns nothing when they are all here. */
export function loadLocales(chain: string[]): Promise<unknown> | undefined {
  const missing = chain.filter((locale: string) => Object.hasOwn(LOADERS, locale) && !loaded.has(locale));
  if (!missing.length) return;
  return Promise.all(missing.map(async (locale) => loaded.set(locale, (await LOADERS[locale]?.())?.default ?? {})));
}
