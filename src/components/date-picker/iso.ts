/** ISO 8601 text, as native inputs hold it. It is always Gregorian and has no time zone. */
import { CalendarDate, CalendarDateTime, toCalendarDateTime } from "@internationalized/date";
import { fieldsOfDay } from "../../core/text/dates/days.js";
import { parseIso } from "../../core/text/dates/iso.js";
import type { DateInput, Precision, WallDate } from "./types.js";

/** Zag's calendars end with this year. */
const LAST_YEAR = 9999;

/** Reads a year, a month, a day, or a day with a time. What is left out is the first of its kind. */
export function readIso(text: string): WallDate | undefined {
  const { day, clock, offset, span } = parseIso(text).value ?? {};
  if (day === undefined || offset !== undefined || span === "week" || clock?.hour === 24) return;
  const fields = fieldsOfDay(day);
  if (fields[0] > LAST_YEAR) return;
  if (!clock) return new CalendarDate(...fields);
  const millisecond = Number(clock.fraction.padEnd(3, "0").slice(0, 3));
  return new CalendarDateTime(...fields, clock.hour, clock.minute, clock.second, millisecond);
}

export function toWallDate(input: DateInput): WallDate | undefined {
  if (typeof input === "string") return readIso(input);
  return "timeZone" in input ? toCalendarDateTime(input) : input;
}

const LENGTHS = { year: 4, month: 7, day: 10, minute: 16 };

/** The shortest form. Text of one precision sorts as its dates do. */
export function writeIso(date: WallDate, precision: Precision): string {
  const hasSeconds = precision === "minute" && "second" in date && date.second + date.millisecond > 0;
  return hasSeconds ? `${date}` : `${date}T00:00`.slice(0, LENGTHS[precision]);
}

/** A missing date keeps its place, unless it is the last. */
export function writeIsoList(dates: Array<DateInput | undefined>, precision: Precision): string[] {
  const texts = Array.from(dates, (input?: DateInput) => {
    const date = input && toWallDate(input);
    return date ? writeIso(date, precision) : "";
  });
  return texts.slice(0, texts.findLastIndex(Boolean) + 1);
}
