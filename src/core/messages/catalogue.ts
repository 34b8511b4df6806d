/** The built-in messages. English is always here, and each other language is fetched when a page first needs it. */
import english from "../../locales/en.js";
import type { Messages } from "./format.js";

const LOADERS: Record<string, () => Promise<{ default: Messages }>> = {
  ar: () => import("../../locales/ar.js"),
  da: () => import("../../locales/da.js"),
  de: () => import("../../locales/de.js"),
  es: () => import("../../locales/es.js"),
  fi: () => import("../../locales/fi.js"),
  fr: () => import("../../locales/fr.js"),
  he: () => import("../../locales/he.js"),
  hi: () => import("../../locales/hi.js"),
  it: () => import("../../locales/it.js"),
  ja: () => import("../../locales/ja.js"),
  ko: () => import("../../locales/ko.js"),
  nb: () => import("../../locales/nb.js"),
  nl: () => import("../../locales/nl.js"),
  pl: () => import("../../locales/pl.js"),
  pt: () => import("../../locales/pt.js"),
  ru: () => import("../../locales/ru.js"),
  sv: () => import("../../locales/sv.js"),
  tr: () => import("../../locales/tr.js"),
  uk: () => import("../../locales/uk.js"),
  "zh-Hans": () => import("../../locales/zh.js"),
  "zh-Hant": () => import("../../locales/zh-hant.js"),
};

const loaded = new Map<string, Messages>([["en", english]]);

/** Languages that another tag's messages answer for. `iw` is the old tag of Hebrew. */
const ALIASES = new Map([
  ["no", "nb"],
  ["nn", "nb"],
  ["iw", "he"],
]);

/** A script that a Chinese tag names comes before its region, and so wins: `zh-Hans-HK` is Simplified. */
const isTraditional = (tag: string): boolean => /^zh-(hant|tw|hk|mo)\b/.test(tag);

function tagsFor(locale: string): string[] {
  const parts = locale.toLowerCase().split(/[-_]/);
  const [language = ""] = parts;
  const closer = parts.slice(1).map((_: string, index: number) => parts.slice(0, parts.length - index).join("-"));
  if (language === "zh" && closer[0]) closer.push(isTraditional(closer[0]) ? "zh-hant" : "zh-hans");
  return [...closer, language, ALIASES.get(language) ?? language];
}

/** The locales to try in turn: `de-AT` gives `de-at`, `de`, the fallback's, and `en`. */
export const localeChain = (locale = "en", fallback = "en"): string[] => [
  ...new Set([...tagsFor(locale), ...tagsFor(fallback), "en"]),
];

/**
 * The catalogue for one locale of a chain. Both scripts of Chinese answer at `zh`, so that a page's own messages for
 * `zh` come first, and only one script is fetched.
 */
function catalogueFor(locale: string, chain: string[]): string {
  if (locale !== "zh") return locale;
  return chain.slice(0, chain.indexOf(locale)).some(isTraditional) ? "zh-Hant" : "zh-Hans";
}

export const builtInMessages = (locale: string, chain: string[]): Messages | undefined =>
  loaded.get(catalogueFor(locale, chain));

/** Fetches the languages of a chain. Returns nothing when they are all here. */
export function loadLocales(chain: string[]): Promise<unknown> | undefined {
  const missing = chain
    .map((locale: string) => catalogueFor(locale, chain))
    .filter((name: string) => Object.hasOwn(LOADERS, name) && !loaded.has(name));
  if (!missing.length) return;
  return Promise.all(missing.map(async (name) => loaded.set(name, (await LOADERS[name]?.())?.default ?? {})));
}
