/** Reads what people type. It never turns a date that does not exist into one that does. */
import { CalendarDate, Time, toCalendar, toCalendarDate, toCalendarDateTime } from "@internationalized/date";
import { readIso, writeIso } from "./iso.js";
import { type DatePiece, piecesOf, textOf } from "./notation.js";
import type { Notation, WallDate } from "./types.js";
import { fold, lettersOf, type Meaning, meaningsOf, vocabularyOf } from "./words.js";

type Field = "year" | "month" | "day";
type Fields = Partial<Record<Field, string>>;

/** Two-digit years reach this far ahead, and so 79 years back. */
const YEARS_AHEAD = 20;
const LONGEST_TEXT = 120;
const FIELDS: Field[] = ["year", "month", "day"];

export function parseDate(typed: string, notation: Notation): WallDate | undefined {
  if (typed.length > LONGEST_TEXT) return;
  const text = fold(typed, notation.locale).trim();
  const { precision, calendar, today } = notation;
  const local = parseLocal(text, notation);
  const iso = (precision === "month" ? /^\d{4}-/ : /^\d{4}-\d\d-/).test(text) && readIso(text.toUpperCase());
  if (!iso) return local;
  // In another calendar, 1405-01-14 is far more likely to be a date of that calendar.
  const distance = (date: WallDate): number => Math.abs(toCalendarDate(date).compare(today));
  if (local && calendar.identifier !== "gregory" && distance(local) < distance(iso)) return local;
  return toCalendar(readIso(writeIso(iso, precision)) as WallDate, calendar);
}

function parseLocal(text: string, notation: Notation): WallDate | undefined {
  const meanings = readWords(text, notation);
  const names = meanings?.filter(({ month }: Meaning) => month);
  if (!meanings || !names || names.length > 1) return;
  const shown = piecesOf(notation.today, notation);
  const order = orderOf(shown, notation, names.length > 0);
  const [numbers, clock] = splitNumbers(text, shown, order.length, notation);
  const fields = assign(numbers, order);
  const date = fields && toDate(fields, names[0], notation);
  if (!date || notation.precision !== "minute") return date;
  const time = toTime(clock, meanings.find(({ hours }: Meaning) => hours)?.hours);
  return time && toCalendarDateTime(date, time);
}

function readWords(text: string, { locale, today }: Notation): Meaning[] | undefined {
  const runs = text.split(/\d+/).map(lettersOf).filter(Boolean);
  const meanings = runs.map((run: string) => meaningsOf(run, vocabularyOf(locale, today)));
  return meanings.includes(undefined) ? undefined : (meanings.flat() as Meaning[]);
}

/** The order of the fields that are typed as numbers. */
function orderOf(shown: DatePiece[], notation: Notation, hasName: boolean): Field[] {
  const showsName = shown.some(({ type, value }: DatePiece) => type === "month" && !/\p{Nd}/u.test(value));
  const style = hasName ? "long" : undefined;
  const pieces = showsName === hasName ? shown : piecesOf(notation.today, { ...notation, style });
  const types = pieces.map(({ type }: DatePiece) => type as Field);
  return types.filter((type: Field) => FIELDS.includes(type) && !(hasName && type === "month"));
}

/** Separates the numbers of the date from those of the time. */
function splitNumbers(text: string, shown: DatePiece[], count: number, notation: Notation): [string[], string[]] {
  const numbersIn = (piece: string): string[] => piece.match(/\d+/g) ?? [];
  if (notation.precision !== "minute") return [numbersIn(text), []];
  const clock = /\d+:\d+(:\d+)?/.exec(text)?.[0];
  if (clock) return [numbersIn(text.replace(clock, " ")), numbersIn(clock)];
  const numbers = numbersIn(text);
  const place = (wanted: string): number => shown.findIndex(({ type }: DatePiece) => type === wanted);
  if (place("hour") < place("day")) return [numbers.slice(-count), numbers.slice(0, -count)];
  return [numbers.slice(0, count), numbers.slice(count)];
}

function assign(numbers: string[], order: Field[]): Fields | undefined {
  const [first = ""] = numbers;
  const pair = (fields: Field[]): Fields => Object.fromEntries(fields.map((field, index) => [field, numbers[index]]));
  if (numbers.length === 1 && order.length === 3 && /^(\d{6}|\d{8})$/.test(first)) {
    const widths = order.map((field: Field) => `(.{${field === "year" ? first.length - 4 : 2}})`);
    return assign(first.match(widths.join(""))?.slice(1) ?? [], order);
  }
  const withoutYear = order.filter((field: Field) => field !== "year");
  // A day without a year is one of this year.
  if (numbers.length === withoutYear.length && order.includes("day")) return pair(withoutYear);
  if (numbers.length !== order.length) return;
  if (first.length > 2 && order[0] !== "year") return pair(FIELDS.filter((field: Field) => order.includes(field)));
  const isYearLast = order.length === 2 && (numbers[1] as string).length > 2;
  return pair(isYearLast ? [...withoutYear, "year"] : order);
}

function toDate(fields: Fields, name: Meaning | undefined, notation: Notation): CalendarDate | undefined {
  const { calendar, today } = notation;
  const day = Number(fields.day ?? 1);
  const monthIn = (year: number): number => {
    const isLeap = calendar.getMonthsInYear(today.set({ year })) > 12;
    return name?.month ? (name.month[isLeap ? 1 : 0] ?? 0) : Number(fields.month ?? 1);
  };
  const nearestIn = (year: number): CalendarDate => new CalendarDate(calendar, today.era, year, monthIn(year), day);
  const year = fields.year === undefined ? today.year : yearOf(fields.year, nearestIn, notation);
  if (year === undefined) return;
  const date = nearestIn(year);
  return date.year === year && date.month === monthIn(year) && date.day === day ? date : undefined;
}

function yearOf(digits: string, dateIn: (year: number) => CalendarDate, notation: Notation): number | undefined {
  const { today, min, max } = notation;
  // Some calendars count from a recent era.
  if (digits.length === 4 || today.year < 1000) return Number(digits);
  if (digits.length !== 2) return;
  const latest = today.year + YEARS_AHEAD;
  const usual = latest - ((latest - Number(digits)) % 100);
  const isInBounds = (year: number): boolean => {
    const iso = writeIso(dateIn(year), "day");
    return (!min || iso >= writeIso(min, "day")) && (!max || iso <= writeIso(max, "day"));
  };
  return [0, -100, 100, -200, 200].map((shift: number) => usual + shift).find(isInBounds) ?? usual;
}

/** `hours` are those that a word such as "pm" goes with. */
function toTime(numbers: string[], hours: number[] | undefined): Time | undefined {
  const [typed = 0, minute = 0, second = 0] = numbers.map(Number);
  if (numbers.length > 3 || typed > 23 || minute > 59 || second > 59) return;
  const hour = hours ? hours.find((each: number) => each === typed || each % 12 === typed % 12) : typed;
  return hour === undefined || (typed > 12 && hour !== typed) ? undefined : new Time(hour, minute, second);
}

/**
 * The text that an input shows. Where the wanted style would read back as another date, as a two-digit year can, it
 * gives way to the numeric one, and that to ISO.
 */
export function displayDate(date: WallDate, notation: Notation): string {
  const { precision, style, calendar } = notation;
  const iso = writeIso(date, precision);
  const text = textOf(piecesOf(date, notation));
  if (!style && calendar.identifier === "gregory" && iso >= "1000") return text;
  const read = parseDate(text, notation);
  if (read && writeIso(read, precision) === iso) return text;
  return style ? displayDate(date, { ...notation, style: undefined }) : iso;
}
