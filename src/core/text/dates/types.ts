import type { Reading } from "../reading.js";

/** What a field holds: `2026`, `2026-04`, `2026-04-03`, `2026-04-03T14:30` or `14:30`. */
export type DateKind = "year" | "month" | "date" | "datetime" | "time";

export type DateField = "year" | "month" | "day";

export type DateProblem =
  /** A word or a sign is unknown, or the pieces make no date. */
  | "unreadable"
  /** The calendar has no such day. */
  | "impossible"
  /** The day, the month or a needed year is missing. */
  | "incomplete"
  /** It is a date only with the day and the month exchanged. */
  | "order"
  | "ambiguous"
  /** The year is too short, too long, of another calendar, or may be an hour. */
  | "year"
  /** The weekday contradicts the date. */
  | "weekday"
  /** The clock has no such time. */
  | "time"
  /** The time is in another zone than the field. */
  | "zone"
  /** It is a spreadsheet's count of days. */
  | "serial"
  /** A range ends before it starts. */
  | "reversed";

export type DateReading<Value = string> = Reading<Value, DateProblem>;

/** What the reader knows of the field. Dates are ISO text. */
export interface DateContext {
  /** It decides the words, the order of the numbers and the calendar, which `-u-ca-` can name. */
  locale: string;
  /** The default is `date`. */
  kind?: DateKind;
  /** Short and missing years are read around this day. The default is today on this device. */
  today?: string;
  /** The bounds choose the century of a two-digit year. The reader does not enforce them. */
  min?: string;
  max?: string;
  /** A date of birth needs a year, and a two-digit one is in the past. */
  birthday?: boolean;
  /** The order of the numbers, where it is not the locale's. */
  order?: DateField[];
  /** The weekdays that the field wrote itself, from 0 for Sunday. They stay behind when the day is edited. */
  writtenWeekdays?: number[];
  /** The field's time zone: a name, or minutes east of UTC. The default is this device's. */
  timeZone?: string | number;
}

export interface Clock {
  /** 24 is the end of the day. */
  hour: number;
  minute: number;
  second: number;
  /** The digits after the second's decimal mark. */
  fraction: string;
}

/** A day, a time of day, or both, as a text gave them. */
export interface Moment {
  /** Days since 1970-01-01. */
  day?: number;
  clock?: Clock;
  /** The zone in minutes east of UTC, or `NaN` for one that is named but not known. */
  offset?: number;
}
