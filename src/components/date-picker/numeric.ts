/** Writes a day in numbers, which is all that an idle picker shows. */
import { translate } from "../../core/messages/translate.js";
import { cached, dateFormat, NUMERIC } from "../../core/text/intl.js";
import type { DateHost } from "./types.js";

export type DatePiece = Pick<Intl.DateTimeFormatPart, "value"> & { type: string };

/**
 * How common locales write a date in numbers. A page's first `Intl.DateTimeFormat` takes longer than drawing all the
 * idle pickers, and these need none until they run. A test compares each with `Intl`.
 */
export const NUMERIC_PATTERNS: Record<string, string> = {
  "month/day/year": "en en-US",
  "day/month/year": "en-AU en-GB en-IE es es-ES fr fr-FR it it-IT pt pt-BR pt-PT",
  "day.month.year": "da da-DK de de-AT de-CH de-DE fi fi-FI nb nb-NO",
  "day-month-year": "nl nl-NL",
  "year-month-day": "sv sv-SE",
};

/** All of these locales use the Gregorian calendar and Latin digits. */
const numericPatternOf = (locale: string): string | undefined =>
  Object.keys(NUMERIC_PATTERNS).find((pattern: string) => NUMERIC_PATTERNS[pattern]?.split(" ").includes(locale));

export const defaultCalendarOf = cached((locale: string): string =>
  numericPatternOf(locale) ? "gregory" : dateFormat(locale, NUMERIC).resolvedOptions().calendar,
);

/** `iso` is a Gregorian date such as 2026-04-03. */
export function numericPieces(locale: string, iso: string): DatePiece[] {
  const pattern = numericPatternOf(locale);
  if (!pattern) return dateFormat(locale, NUMERIC).formatToParts(new Date(iso.slice(0, 10)));
  const [year, month, day] = iso.split(/\D/);
  const fields: Record<string, string | undefined> = { year: `${Number(year)}`, month, day };
  return pattern
    .split(/\b/)
    .map((type: string) => ({ type: fields[type] ? type : "literal", value: fields[type] ?? type }));
}

export const textOf = (pieces: DatePiece[]): string => pieces.map(({ value }: DatePiece) => value).join("");

/** What stands for each field in an empty input. */
export function lettersOf(host: DateHost): Record<string, string> {
  const [year = "", month = "", day = ""] = translate(host, "date-picker.placeholder").split("-");
  return { year, month, day };
}
