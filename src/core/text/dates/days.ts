/** Gregorian days, counted from 1970-01-01, and their ISO text. */
import type { Clock, DateKind, Moment } from "./types.js";

export const DAY = 86_400_000;
export const MIDNIGHT: Clock = { hour: 0, minute: 0, second: 0, fraction: "" };

export const padded = (number: number, width = 2): string => `${number}`.padStart(width, "0");

export function fieldsOfDay(day: number): [year: number, month: number, day: number] {
  const date = new Date(day * DAY);
  return [date.getUTCFullYear(), date.getUTCMonth() + 1, date.getUTCDate()];
}

/** Nothing for a date that does not exist, such as 31 February. */
export function dayOf(year: number, month: number, day: number): number | undefined {
  const count = new Date(0).setUTCFullYear(year, month - 1, day) / DAY;
  return year > 0 && `${fieldsOfDay(count)}` === `${[year, month, day]}` ? count : undefined;
}

/** Sunday is 0. */
export const weekdayOf = (day: number): number => new Date(day * DAY).getUTCDay();

/** An ISO week belongs to the year of its Thursday. */
export function weekOf(day: number): [year: number, week: number] {
  const thursday = day + 3 - ((weekdayOf(day) + 6) % 7);
  const [year] = fieldsOfDay(thursday);
  return [year, Math.floor((thursday - (dayOf(year, 1, 1) as number)) / 7) + 1];
}

export function localToday(): number {
  const now = new Date();
  return dayOf(now.getFullYear(), now.getMonth() + 1, now.getDate()) as number;
}

export function isRealClock({ hour, minute, second, fraction }: Clock): boolean {
  return hour === 24 ? !minute && !second && !Number(fraction) : hour < 24 && minute < 60 && second < 60;
}

/** The shortest form, as a native input writes it. */
function writeClock({ hour, minute, second, fraction }: Clock): string {
  const decimals = fraction.replace(/0+$/, "");
  const seconds = second || decimals ? `:${padded(second)}${decimals && `.${decimals}`}` : "";
  return `${padded(hour % 24)}:${padded(minute)}${seconds}`;
}

export function writeMoment({ day = 0, clock = MIDNIGHT }: Moment, kind: DateKind): string {
  if (kind === "time") return writeClock(clock);
  if (kind === "datetime")
    return `${writeMoment({ day: day + Math.floor(clock.hour / 24) }, "date")}T${writeClock(clock)}`;
  const [year, month, date] = fieldsOfDay(day);
  return [padded(year, 4), padded(month), padded(date)].slice(0, { year: 1, month: 2, date: 3 }[kind]).join("-");
}
