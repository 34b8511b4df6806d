/** ISO 8601 text, as native inputs hold it. It is always Gregorian and has no time zone. */
import { CalendarDate, CalendarDateTime, toCalendarDateTime } from "@internationalized/date";
import type { DateInput, Precision, WallDate } from "./types.js";

const ISO = /^(\d{4})(?:-(\d\d)(?:-(\d\d)(?:[T ](\d\d):(\d\d)(?::(\d\d)(?:\.\d+)?)?)?)?)?$/;

/** Reads a year, a month, a day, or a day with a time. What is left out is the first of its kind. */
export function readIso(text: string): WallDate | undefined {
  const match = ISO.exec(text.trim());
  if (!match) return;
  const [year = 0, month = 1, day = 1, hour, minute = 0, second = 0] = match.slice(1).filter(Boolean).map(Number);
  const date = new CalendarDate(year, month, day);
  // The constructor turns 31 February into the 28th.
  if (date.year !== year || date.month !== month || date.day !== day) return;
  if (hour === undefined) return date;
  return hour < 24 && minute < 60 && second < 60
    ? new CalendarDateTime(year, month, day, hour, minute, second)
    : undefined;
}

export function toWallDate(input: DateInput): WallDate | undefined {
  if (typeof input === "string") return readIso(input);
  return "timeZone" in input ? toCalendarDateTime(input) : input;
}

const LENGTHS = { year: 4, month: 7, day: 10, minute: 16 };

/** Text of one precision sorts as its dates do. */
export function writeIso(date: WallDate, precision: Precision): string {
  const hasSeconds = precision === "minute" && "second" in date && date.second > 0;
  return `${date}T00:00`.slice(0, hasSeconds ? 19 : LENGTHS[precision]);
}

/** The values of the native inputs. A missing date keeps its place, unless it is the last. */
export function writeIsoList(dates: Array<DateInput | undefined>, precision: Precision): string[] {
  const texts = Array.from(dates, (input?: DateInput) => {
    const date = input && toWallDate(input);
    return date ? writeIso(date, precision) : "";
  });
  return texts.slice(0, texts.findLastIndex(Boolean) + 1);
}
