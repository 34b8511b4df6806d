/** Turns fields into a day: it settles the calendar and the century, and checks that the date exists. */
import {
  calendarsOf,
  dayIn,
  GREGORIAN,
  hasGregorianMonths,
  JAPANESE_ERAS,
  type MonthNumbers,
  yearIn,
} from "./calendars.js";
import { dayOf, fieldsOfDay, localToday, weekdayOf } from "./days.js";
import type { Fields } from "./fields.js";
import { parseIso } from "./iso.js";
import type { DateContext, DateReading } from "./types.js";

/** Two-digit years reach this far ahead, and so 79 years back. */
const YEARS_AHEAD = 20;
/** Where a year could be of two calendars, it is believed within this many years of today. */
const LIKELY_YEARS = 175;

const dayOfIso = (iso: string | undefined): number | undefined => (iso ? parseIso(iso).value?.day : undefined);

const todayOf = (context: DateContext): number => dayOfIso(context.today) ?? localToday();

function isInBounds(day: number, context: DateContext): boolean {
  return day >= (dayOfIso(context.min) ?? day) && day <= (dayOfIso(context.max) ?? day);
}

export const isLikelyYear = (year: number, calendar: string, context: DateContext): boolean =>
  Math.abs(year - yearIn(calendar, todayOf(context))) <= LIKELY_YEARS;

function dayWithYear(year: number, fields: Fields, calendar: string): number | undefined {
  const month: MonthNumbers = fields.words.N?.month ?? [Number(fields.month ?? 1), Number(fields.month ?? 1)];
  const day = Number(fields.day ?? 1);
  const start = fields.words.E?.eraStart;
  if (start === undefined) return dayIn(calendar, year, month, day);
  const found = dayOf(fieldsOfDay(start)[0] + year - 1, month[0] ?? 0, day);
  const end = JAPANESE_ERAS[JAPANESE_ERAS.indexOf(start) - 1] ?? Number.POSITIVE_INFINITY;
  // An era's first month and year begin before it does.
  return found !== undefined && year > 0 && (found >= start || !fields.day) && found < end ? found : undefined;
}

function fullYear(short: number, fields: Fields, calendar: string, context: DateContext): number {
  const today = todayOf(context);
  const latest = yearIn(calendar, today) + (context.birthday ? 0 : YEARS_AHEAD);
  const usual = latest - ((latest - short) % 100);
  const fits = (year: number): boolean => {
    const day = dayWithYear(year, fields, calendar);
    return day !== undefined && isInBounds(day, context) && !(context.birthday && day > today);
  };
  // 29 February must not be moved to another century in which it exists.
  if (dayWithYear(usual, fields, calendar) === undefined) return usual;
  const year = [0, -100, 100, -200, 200].map((shift: number) => usual + shift).find(fits) ?? usual;
  // With no last day, a date a little before the first is too early, and not a century later.
  const isFarAhead = year > usual && !context.max && year - yearIn(calendar, dayOfIso(context.min) ?? today) > 50;
  return isFarAhead ? usual : year;
}

/** The year in a calendar, or nothing if these digits are not believed to be one. */
function yearOf(fields: Fields, calendar: string, context: DateContext, isOnlyCalendar: boolean): number | undefined {
  const { year: digits } = fields;
  const thisYear = yearIn(calendar, todayOf(context));
  if (digits === undefined) return thisYear;
  const year = Number(digits);
  // Some calendars count from a recent era, so their years are short.
  if (thisYear < 1000) return digits.length <= `${thisYear + YEARS_AHEAD}`.length ? year : undefined;
  if (digits.length === 2) return fullYear(year, fields, calendar, context);
  if (digits.length === 4 && (isLikelyYear(year, calendar, context) || (isOnlyCalendar && year >= 1000))) return year;
  const day = digits.length > 2 && digits.length < 7 ? dayWithYear(year, fields, calendar) : undefined;
  // A bound that reaches an unusual year says that such years are expected.
  const bound = day !== undefined && (day < todayOf(context) ? context.min : context.max);
  return bound && isInBounds(day, context) ? year : undefined;
}

/** The calendars that the text may be in, the likeliest first. */
function calendarsFor({ words: { N, E } }: Fields, { locale, kind }: DateContext): string[] {
  const [shown = GREGORIAN] = calendarsOf(locale);
  const named = E?.calendar ?? (N?.calendar === GREGORIAN ? undefined : N?.calendar);
  // A month or a year of a calendar with other months is no Gregorian one.
  const needsGregorianMonths = N?.calendar === GREGORIAN || kind === "month" || kind === "year";
  return (named ? [named] : [...new Set([shown, GREGORIAN])]).filter((calendar: string) =>
    hasGregorianMonths(calendar)
      ? !N || N.calendar === GREGORIAN
      : !needsGregorianMonths && (!N || N.calendar === calendar),
  );
}

/** Whether a year that is unlikely in one calendar is likely in another that the locale uses. */
function mayBeOtherCalendar({ year, words }: Fields, context: DateContext): boolean {
  const [shown, ...others] = calendarsOf(context.locale);
  if (words.E) return false;
  return shown !== GREGORIAN || others.some((calendar: string) => isLikelyYear(Number(year), calendar, context));
}

export function resolveDay(fields: Fields, context: DateContext): DateReading<number> {
  const { kind, birthday } = context;
  const needsYear = birthday || kind === "year" || kind === "month" || fields.words.E;
  const lacksDay = kind !== "year" && (!fields.month || (kind !== "month" && !fields.day));
  if (lacksDay || (needsYear && !fields.year)) return { problem: "incomplete" };
  if ((fields.day?.length ?? 0) > 2 || (fields.month?.length ?? 0) > 2) return { problem: "unreadable" };
  if (fields.mayBeHour && kind === "datetime") return { problem: "year" };
  const isOnlyCalendar = !fields.isPacked && !mayBeOtherCalendar(fields, context);
  for (const calendar of calendarsFor(fields, context)) {
    const year = yearOf(fields, calendar, context, isOnlyCalendar);
    if (year === undefined) continue;
    const day = dayWithYear(year, fields, calendar);
    if (day === undefined) return { problem: "impossible" };
    const weekday = fields.words.W?.weekday ?? weekdayOf(day);
    return weekday === weekdayOf(day) || context.writtenWeekdays?.includes(weekday)
      ? { value: day }
      : { problem: "weekday" };
  }
  return { problem: "year" };
}
