/** The words and signs that may stand beside a number: a currency, a unit or a percent sign. */
import { cached, numberFormat } from "../intl.js";
import { simplified } from "./marks.js";

/** Between them, these take every plural form of every language. */
const COUNTS = [0, 1, 2, 3, 5, 7, 11, 21, 100, 1e6, 0.1, 1.5];
/** Currencies that are written with letters. Single letters are left out, because `5K` is no amount in kyat. */
const CURRENCY_WORDS = /^(kr|zł|kč|ft|lei|лв|руб|грн|fr|rs|rp|rm|tl|円|元|원)\.?$/iu;
/** A sign, perhaps with its country, as in `US$`. Signs for cents are left out. */
const CURRENCY_SIGN = /^(?!.*¢)([A-Z]{0,3}\p{Sc}|\p{Sc} ?[A-Z]{2,3})$/u;

function labelsIn(locale: string, options: Intl.NumberFormatOptions): string[] {
  const format = numberFormat(locale, { ...options, minimumFractionDigits: 0, maximumFractionDigits: 1 });
  return COUNTS.flatMap((count: number) => format.formatToParts(count))
    .filter(({ type }) => type === "currency" || type === "unit" || type === "literal")
    .map(({ value }) => simplified(value).trim().toLowerCase());
}

/** What a field's currency or unit is called in its locale and in English: in lower case, and the longest first. */
export const labelsOf = cached((locale: string, currency?: string, unit?: string): string[] => {
  const formats: Intl.NumberFormatOptions[] = currency
    ? (["symbol", "narrowSymbol", "code", "name"] as const).map((currencyDisplay) => ({
        style: "currency",
        currency,
        currencyDisplay,
      }))
    : (["short", "narrow", "long"] as const).map((unitDisplay) => ({ style: "unit", unit, unitDisplay }));
  const labels = [locale, "en", "en-001"].flatMap((each) => formats.flatMap((options) => labelsIn(each, options)));
  // People leave out the point of `kr.`, and add one to `Rs`.
  const spellings = labels.flatMap((label) => [label, label.replace(/\.$/, ""), label.replace(/\p{L}$/u, "$&.")]);
  return [...new Set(spellings)].filter(Boolean).sort((a, b) => b.length - a.length);
});

const currencyCodes = cached((): string[] => Intl.supportedValuesOf("currency"));

export const isCurrency = (label: string): boolean =>
  CURRENCY_SIGN.test(label) || CURRENCY_WORDS.test(label) || currencyCodes().includes(label);
