/** Reads and lays out telephone numbers with libphonenumber-js. It needs no DOM. */
import {
  AsYouType,
  type CountryCode,
  getCountryCallingCode,
  getExampleNumber,
  isSupportedCountry,
  type PhoneNumber,
  parsePhoneNumberFromString,
} from "libphonenumber-js/min";
import metadata from "libphonenumber-js/min/metadata";
import examples from "libphonenumber-js/mobile/examples";
import { plainText } from "../../families/formatted/plain-text.js";
import type { Arranged } from "../../families/formatted/types.js";

/** A prefix for calls abroad may come before the 15 digits of a number. */
const MOST_DIGITS = 21;

/** Also without the scheme of a copied link, and with the `+` of `(+47)` in front. */
const cleaned = (text: string): string =>
  plainText(text)
    .trim()
    .replace(/^tel: */i, "")
    .replace(/^\(\+/, "+");

export const isInternational = (text: string): boolean => cleaned(text).startsWith("+");

export function countryNamed(text: string): CountryCode | undefined {
  const code = text.toUpperCase();
  return isSupportedCountry(code) ? code : undefined;
}

/** The country of a locale, or the likeliest for its language. */
export const countryOfLocale = (locale: string): CountryCode | undefined =>
  countryNamed(new Intl.Locale(locale).maximize().region ?? "");

export const exampleFor = (country: CountryCode = "US"): PhoneNumber =>
  getExampleNumber(country, examples) ?? exampleFor();

/** The whole text as a number. It does not pick one out of other text. */
export const parseNumber = (text: string, defaultCountry?: CountryCode): PhoneNumber | undefined =>
  parsePhoneNumberFromString(cleaned(text), { defaultCountry, extract: false });

/**
 * Without `+`, the country is an assumption, so the number must be one that it uses. With `+` only the length counts,
 * which lets a range through that is newer than the library.
 */
export function readNumber(text: string, country?: CountryCode): PhoneNumber | undefined {
  const number = parseNumber(text, country);
  const isRight = isInternational(text) ? number?.isPossible() : number?.isValid();
  return isRight && !number?.ext ? number : undefined;
}

export function arrangeNumber(given: string, country?: CountryCode): Arranged | undefined {
  const plain = cleaned(given);
  const digits = plain.replace(/[^+\d]/g, "");
  if (!/^\+?[-\d ()./]*$/.test(plain) || digits.length > MOST_DIGITS) return;
  const grouped = new AsYouType(country).input(digits);
  // Until the library knows the groups, the visitor's own stay.
  const isGrouped = grouped !== digits && grouped.replace(/[^+\d]/g, "") === digits;
  const text = isGrouped ? grouped : plain + (plain && given.endsWith(" ") ? " " : "");
  return { text, slots: Array.from(text.matchAll(/[+\d]/g), ({ index }: RegExpExecArray) => index) };
}

/** The country that a text names by its calling code, or else the `current` one. Some codes have no country. */
export function countryOfText(text: string, current?: CountryCode): CountryCode | undefined {
  const typed = new AsYouType(current);
  typed.input(cleaned(text));
  const code = typed.isInternational() && typed.getCallingCode();
  if (!code) return current;
  // The main country of a code comes first.
  const sharing = metadata.country_calling_codes[code] ?? [];
  return typed.getCountry() ?? (current && sharing.includes(current) ? current : sharing[0]);
}

/** An international number, finished or not, under the calling code of another country. */
export function moveTo(text: string, country: CountryCode): string {
  const typed = new AsYouType();
  typed.input(cleaned(text));
  const digits = cleaned(text).replace(/\D/g, "");
  const rest = digits.slice(typed.getCallingCode()?.length ?? 0);
  return rest && `+${getCountryCallingCode(country)} ${rest}`;
}
