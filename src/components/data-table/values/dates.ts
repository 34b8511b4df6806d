/** Reads a column of dates or times, as milliseconds. All its cells must put the day and the month in the same order. */
import { DAY } from "../../../core/text/dates/days.js";
import { orderOf } from "../../../core/text/dates/fields.js";
import { parseIso } from "../../../core/text/dates/iso.js";
import { readDate } from "../../../core/text/dates/read.js";
import type { DateContext, DateField, DateKind } from "../../../core/text/dates/types.js";

export type Moments = Array<number | undefined>;

export const ORDERS = {
  dmy: ["day", "month", "year"],
  mdy: ["month", "day", "year"],
} satisfies Record<string, DateField[]>;

const KINDS: DateKind[] = ["datetime", "month", "time"];
/** A date that only the order of its numbers explains. */
const NUMERIC = /^\D*\d\d?([./-]) ?\d\d?\1 ?\d{2,4}(?!\d)/;
/** The form that servers mostly print. Every month has these days, so the browser's own quick reader is right. */
const SURE_ISO = /^\d{4}-(0[1-9]|1[0-2])-(0[1-9]|1\d|2[0-8])($|T([01]\d|2[0-3]):[0-5]\d:[0-5]\d(Z|[+-]0\d:00)$)/;
/** Enough cells to tell that a column holds no dates. */
const SAMPLE = 12;

/** A time without a zone counts as UTC. */
export function momentOfIso(text: string): number | undefined {
  if (SURE_ISO.test(text)) return Date.parse(text);
  const { value } = parseIso(text);
  if (!value) return;
  const { day = 0, clock, offset = 0 } = value;
  const seconds = clock ? (clock.hour * 60 + clock.minute) * 60 + Number(`${clock.second}.${clock.fraction}`) : 0;
  return day * DAY + (seconds - offset * 60) * 1000;
}

function readOne(text: string, context: DateContext): number | undefined {
  for (const kind of KINDS) {
    const { value, problem } = readDate(text, { ...context, kind, timeZone: 0 });
    if (value) return momentOfIso(value);
    if (problem !== "incomplete" && problem !== "unreadable") return;
  }
}

function fieldsOf(moment: number): number[] {
  const date = new Date(moment);
  const day = [date.getUTCFullYear(), date.getUTCMonth() + 1, date.getUTCDate()];
  return [...day, date.getUTCHours(), date.getUTCMinutes(), date.getUTCSeconds()];
}

type Shortcut = (numbers: number[]) => number | undefined;

const YEAR = 0;
const HOUR = 3;

/**
 * Learns from one date which of its numbers is which field, for the cells that differ from it only in their digits.
 * There is nothing to learn where two fields are equal. What the shortcut is not sure of, it leaves to the reader.
 */
function learn(numbers: number[], moment: number): Shortcut | undefined {
  const fields = fieldsOf(moment);
  const isField = (number: number, field: number): boolean =>
    fields[field] === number || (field === HOUR && fields[HOUR] === number + 12);
  const fits = numbers.map((number: number) => [...fields.keys()].filter((field) => isField(number, field)));
  const places = fits.flat();
  const hour = places.indexOf(HOUR);
  if (fits.some(({ length }) => length !== 1) || new Set(places).size < places.length) return;
  // The 12 of "12:30 AM", a short year or a fraction equals no field of its own, and may equal another by chance.
  const hasYear = places.includes(YEAR) || (moment >= 0 && moment < DAY);
  if (!hasYear || moment % 1000 || numbers.includes(12) || numbers.includes(24)) return;
  const afternoon = hour < 0 ? 0 : (fields[HOUR] as number) - (numbers[hour] as number);
  return (others: number[]): number | undefined => {
    if (others[hour] === 12) return;
    const all = [...fields];
    places.forEach((field: number, index: number) => {
      all[field] = (others[index] as number) + (field === HOUR ? afternoon : 0);
    });
    const [year = 0, month = 0, ...rest] = all;
    const found = Date.UTC(year, month - 1, ...rest);
    return fieldsOf(found).every((value: number, field: number) => value === all[field]) ? found : undefined;
  };
}

function readAll(texts: string[], locale: string, order?: DateField[]): Moments {
  const shortcuts = new Map<string, Shortcut | undefined>();
  const known = new Map<string, number | undefined>();
  function read(text: string): number | undefined {
    const shape = text.replace(/\d{1,2}/g, "0");
    const numbers = text.match(/\d+/g)?.map(Number) ?? [];
    const quick = shortcuts.get(shape)?.(numbers);
    if (quick !== undefined) return quick;
    const moment = readOne(text, { locale, order: NUMERIC.test(text) ? order : undefined });
    if (moment !== undefined && numbers.length && !shortcuts.get(shape)) shortcuts.set(shape, learn(numbers, moment));
    return moment;
  }
  return texts.map((text: string) => {
    if (!known.has(text)) known.set(text, (/^\d{4}-\d\d-/.test(text) ? momentOfIso(text) : undefined) ?? read(text));
    return known.get(text);
  });
}

const countOf = (moments: Moments): number => moments.filter((moment) => moment !== undefined).length;

const sequenceOf = (moments: Moments): string =>
  `${[...moments.keys()].sort((a: number, b: number) => (moments[a] ?? 0) - (moments[b] ?? 0))}`;

/** Whether most of a column could be dates, by a few of its cells. */
export function mayBeDates(texts: string[], locale: string): boolean {
  const sample = texts.filter((_, index: number) => !(index % Math.ceil(texts.length / SAMPLE)));
  return [undefined, ORDERS.dmy, ORDERS.mdy].some((order?: DateField[]) => {
    if (order && !sample.some((text: string) => NUMERIC.test(text))) return false;
    return countOf(readAll(sample, locale, order)) * 2 > sample.length;
  });
}

/** The reader takes a date without a year for one near today, which is a guess. */
function lacksYear(text: string, locale: string): boolean {
  if (/\d{4}/.test(text) || NUMERIC.test(text)) return false;
  return readOne(text, { locale, today: "2020-06-15" }) !== readOne(text, { locale, today: "2024-06-15" });
}

export function readDates(texts: string[], locale: string, order?: DateField[]): { values: Moments; problem?: string } {
  const numeric = texts.find((text: string) => NUMERIC.test(text));
  if (order || !numeric) {
    const yearless = texts.slice(0, SAMPLE).find((text: string) => lacksYear(text, locale));
    return { values: readAll(texts, locale, order), problem: yearless && `"${yearless}" has no year` };
  }
  const [first] = orderOf(locale);
  // No server writes the month first between full stops.
  const hasStops = NUMERIC.exec(numeric)?.[1] === ".";
  const isYearFirst = first === "year" && !/\d{4}/.test(numeric);
  if (isYearFirst) return { values: readAll(texts, locale) };
  const isDayFirst = hasStops || first !== "month";
  const values = readAll(texts, locale, isDayFirst ? ORDERS.dmy : ORDERS.mdy);
  // English is written in both orders, and a language that starts with the year says nothing of either.
  const isSure = hasStops || (first !== "year" && locale !== "en");
  const misses = texts.length - countOf(values);
  const provesOrder = (text: string): boolean => /^\D*(1[3-9]|[23]\d)\D|^\D*\d\d?\D+(1[3-9]|[23]\d)\D/.test(text);
  if (!misses && (isSure || texts.some(provesOrder))) return { values };
  const exchanged = readAll(texts, locale, isDayFirst ? ORDERS.mdy : ORDERS.dmy);
  if (countOf(exchanged) > countOf(values)) return { values: exchanged };
  const isOpen = !isSure && countOf(exchanged) === countOf(values) && sequenceOf(exchanged) !== sequenceOf(values);
  return {
    values,
    problem: isOpen ? `dates such as "${numeric}" may start with the day or with the month` : undefined,
  };
}
