/** Writes a time of day as a locale does. */
import { cached, dateFormat } from "../../core/text/intl.js";
import { HOUR, MINUTE, unitOf } from "./clock.js";

export interface TimeNotation {
  locale: string;
  /** The smallest unit that always shows. A time that has a smaller one shows that too. */
  unit: number;
}

export const hasTwelveHours = cached(
  (locale: string): boolean => !!dateFormat(locale, { hour: "numeric" }).resolvedOptions().hour12,
);

export function piecesOfTime(time: number, { locale, unit }: TimeNotation): Intl.DateTimeFormatPart[] {
  const finest = unitOf(time, unit);
  const format = dateFormat(locale, {
    hour: hasTwelveHours(locale) ? "numeric" : "2-digit",
    minute: "2-digit",
    second: finest < MINUTE ? "2-digit" : undefined,
    fractionalSecondDigits: finest === 1 ? 3 : undefined,
  });
  // Browsers differ in whether the space before "PM" is one that a visitor can type.
  return format.formatToParts(time).map(({ type, value }) => ({ type, value: value.replace("\u202f", " ") }));
}

export const textOfTime = (time: number, notation: TimeNotation): string =>
  piecesOfTime(time, notation)
    .map(({ value }: Intl.DateTimeFormatPart) => value)
    .join("");

/** What an empty input shows, such as `--:-- --`. */
export const blankTime = (notation: TimeNotation): string =>
  piecesOfTime(12 * HOUR, notation)
    .map(({ type, value }: Intl.DateTimeFormatPart) => (type === "literal" ? value : "--"))
    .join("");
