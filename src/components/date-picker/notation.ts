/** Writes dates as a locale does. A date is formatted as if it were in UTC, so no time zone can move it. */

import { toCalendarDateTime } from "@internationalized/date";
import { dateFormat, NUMERIC } from "../../core/text/intl.js";
import { type DatePiece, numericPieces } from "./numeric.js";
import type { Notation, WallDate } from "./types.js";

export const DATE_STYLES = ["short", "medium", "long", "full"];

const TOKENS: Record<string, Intl.DateTimeFormatOptions> = {
  yyyy: { year: "numeric" },
  yy: { year: "2-digit" },
  MMMM: { month: "long", day: "numeric" },
  MMM: { month: "short", day: "numeric" },
  MM: { month: "2-digit" },
  M: { month: "numeric" },
  dd: { day: "2-digit" },
  d: { day: "numeric" },
};
const TOKEN = new RegExp(`(${Object.keys(TOKENS).join("|")})`);

/** Whether text is a pattern that has a year, and no letters but those of its tokens. */
export const isPattern = (text: string): boolean =>
  text.includes("yy") && text.split(TOKEN).every((piece, index) => index % 2 || !/[a-z]/i.test(piece));

export const instantOf = (date: WallDate): Date => new Date(`${toCalendarDateTime(date)}Z`);

const piecesBy = (locale: string, options: Intl.DateTimeFormatOptions, date: WallDate): DatePiece[] =>
  dateFormat(locale, options).formatToParts(instantOf(date));

function patternPieces(pattern: string, locale: string, date: WallDate): DatePiece[] {
  return pattern.split(TOKEN).map((token: string, index: number) => {
    const options = index % 2 ? TOKENS[token] : undefined;
    const [type] = Object.keys(options ?? {});
    const piece = options && piecesBy(locale, options, date).find((each: DatePiece) => each.type === type);
    return piece ?? { type: "literal", value: token };
  });
}

/** The pieces of a date's text, each with its type. */
export function piecesOf(date: WallDate, { locale, precision, style }: Notation): DatePiece[] {
  const hasSeconds = "second" in date && date.second + date.millisecond > 0;
  const time: Intl.DateTimeFormatOptions | false = precision === "minute" && {
    hour: "numeric",
    minute: "2-digit",
    second: hasSeconds ? "2-digit" : undefined,
    fractionalSecondDigits: hasSeconds && date.millisecond ? 3 : undefined,
  };
  if (style && !DATE_STYLES.includes(style)) {
    const pieces = patternPieces(style, locale, date);
    return time ? [...pieces, { type: "literal", value: " " }, ...piecesBy(locale, time, date)] : pieces;
  }
  if (precision === "year") return piecesBy(locale, { year: "numeric" }, date);
  if (precision === "month") {
    const month = !style || style === "short" ? "2-digit" : style === "medium" ? "short" : "long";
    return piecesBy(locale, { year: "numeric", month }, date);
  }
  if (!style) return time ? piecesBy(locale, { ...NUMERIC, ...time }, date) : numericPieces(locale, `${date}`);
  const timeStyle = time ? (hasSeconds ? "medium" : "short") : undefined;
  return piecesBy(locale, { dateStyle: style as "short", timeStyle }, date);
}

/** What an empty input shows, such as `dd/mm/yyyy`. */
export function placeholderOf(notation: Notation, letters: Record<string, string>): string {
  const style = DATE_STYLES.includes(notation.style ?? "") ? undefined : notation.style;
  const pieces = piecesOf(notation.today, { ...notation, style });
  const blank = (type: string): string | undefined => (/hour|minute|dayPeriod/.test(type) ? "--" : undefined);
  return pieces.map(({ type, value }: DatePiece) => letters[type] ?? blank(type) ?? value).join("");
}
