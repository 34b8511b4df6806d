/** ISO 8601 in all its forms, and the variants that databases and programming languages print. */
import { dayOf, fieldsOfDay, isRealClock, padded, weekdayOf, weekOf, writeMoment } from "./days.js";
import type { DateReading, Moment } from "./types.js";

export type InputType = "date" | "datetime-local" | "time" | "month" | "week";

export interface IsoMoment extends Moment {
  /** Set when the text names a span longer than a day. `day` is its first. */
  span?: "year" | "month" | "week";
}

const CALENDAR_DATE = /^(?:\+?(\d{4,6})-(\d\d)-(\d\d)|(\d{4})(\d\d)(\d\d))$/;
const YEAR_OR_MONTH = /^(?:(\d{4})|(\d{4,6})-(\d\d))$/;
const ORDINAL_DATE = /^(\d{4})-?(\d{3})$/;
const WEEK_DATE = /^(\d{4})-?W(\d\d)(?:-?([1-7]))?$/;
const TIME =
  /^(\d\d)(?:(:?)(\d\d)(?:\2(\d\d)(?:[.,](\d+))?)?)?(?: ?(Z|UTC|GMT)?([+-]\d\d(?::?\d\d)?)?)(?: UTC|\[[^\]]+\])?$/;

/** The minutes in `+02:00`, `-0530` or `+2`. */
export function offsetOf(text: string): number {
  const [, sign, hours, minutes = 0] = /^([+-])(\d\d?):?(\d\d)?$/.exec(text) ?? [];
  const isReal = Number(hours) <= 14 && Number(minutes) < 60;
  return isReal ? (sign === "-" ? -1 : 1) * (Number(hours) * 60 + Number(minutes)) : Number.NaN;
}

/** The result has no `day` if the form is right and the day does not exist. */
function parseDay(text: string): IsoMoment | undefined {
  const numbers = (form: RegExp): number[] | undefined => form.exec(text)?.slice(1).filter(Boolean).map(Number);
  const calendar = numbers(CALENDAR_DATE) ?? numbers(YEAR_OR_MONTH);
  if (calendar) {
    const [year = 0, month = 1, day = 1] = calendar;
    return { day: dayOf(year, month, day), span: (["year", "month"] as const)[calendar.length - 1] };
  }
  const [year, count = 0, weekday] = numbers(WEEK_DATE) ?? numbers(ORDINAL_DATE) ?? [];
  if (year === undefined) return;
  const fourth = dayOf(year, 1, 4) ?? Number.NaN;
  if (!text.includes("W")) return fieldsOfDay(fourth - 4 + count)[0] === year ? { day: fourth - 4 + count } : {};
  const day = fourth - ((weekdayOf(fourth) + 6) % 7) + (count - 1) * 7 + (weekday ?? 1) - 1;
  return weekOf(day)[0] === year ? { day, span: weekday ? undefined : "week" } : {};
}

function parseTime(text: string): DateReading<Moment> {
  const match = TIME.exec(text);
  if (!match) return { problem: "unreadable" };
  const [, hour, , minute = 0, second = 0, fraction = "", utc, shift] = match;
  const clock = { hour: Number(hour), minute: Number(minute), second: Number(second), fraction };
  const offset = shift ? offsetOf(shift) : utc ? 0 : undefined;
  return isRealClock(clock) && !Number.isNaN(offset) ? { value: { clock, offset } } : { problem: "time" };
}

export function parseIso(written: string): DateReading<IsoMoment> {
  const text = written.trim().toUpperCase();
  if (/^(T\d|\d\d:)/.test(text)) return parseTime(text.replace(/^T/, ""));
  // After a space, only a colon tells a time from any other number.
  const [, dayText = "", timeText] = /^([^T ]+)(?:(?:T| (?=\d\d:))(.+))?$/.exec(text) ?? [];
  const date = parseDay(dayText);
  if (!date || (date.span && timeText)) return { problem: "unreadable" };
  if (date.day === undefined) return { problem: "impossible" };
  if (!timeText) return { value: date };
  const time = parseTime(timeText);
  return time.value ? { value: { ...date, ...time.value } } : time;
}

/**
 * Machine-written text as an input of this type can hold it. The day and the time stay as they are written, whatever
 * the zone. What the type has no room for is left out, such as the time in a date input, or microseconds.
 */
export function fitIso(text: string, type: InputType): DateReading {
  const { value, problem } = parseIso(text);
  if (!value) return { problem };
  const { day, span } = value;
  const clock = value.clock && { ...value.clock, fraction: value.clock.fraction.slice(0, 3) };
  if (type === "time") return clock ? { value: writeMoment({ clock }, type) } : { problem: "incomplete" };
  if (day === undefined || (span && span !== type)) return { problem: "incomplete" };
  if (type !== "week") return { value: writeMoment({ day, clock }, type === "datetime-local" ? "datetime" : type) };
  const [year, week] = weekOf(day);
  return { value: `${padded(year, 4)}-W${padded(week)}` };
}
