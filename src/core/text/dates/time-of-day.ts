/** Reads a time of day that stands alone. */
import { asciiDigits } from "../digits.js";
import { type Fields, fieldsOf } from "./fields.js";
import { readDate, tidy } from "./read.js";
import type { DateContext, DateReading } from "./types.js";

/**
 * Where the clock has twelve hours, `2:30` may be either half of the day. An hour of two digits, as in `02:30` and
 * `10:30`, is one of the 24-hour clock, as programs write it.
 */
export function readTimeOfDay(typed: string, locale: string, hasTwelveHours: boolean): DateReading {
  const context: DateContext = { locale, kind: "time" };
  const reading = readDate(typed, context);
  const { value } = reading;
  if (!value || !hasTwelveHours || !/^0[1-9]/.test(value)) return reading;
  const text = tidy(typed);
  const isPadded = new RegExp(`(?<![\\d:./-])${value.slice(0, 2)}(?![/-])`).test(asciiDigits(text));
  if (isPadded || fieldsOf(text, context).some(({ words }: Fields) => words.P)) return reading;
  return { problem: "ambiguous", candidates: [value, `${Number(value[1]) + 12}${value.slice(2)}`] };
}
