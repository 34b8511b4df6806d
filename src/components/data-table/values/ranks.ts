/** Puts the values of a column in order. It needs no DOM. */
import { cached } from "../../../core/text/intl.js";
import { compareDecimals, decimalOf } from "../../../core/text/numbers/decimal.js";
import type { CellValue } from "../cell-text.js";
import { mayBeDates, momentOfIso, ORDERS, readDates } from "./dates.js";
import { problemOfMeasures } from "./measures.js";
import { readNumbers } from "./numbers.js";

export const SORTS = ["text", "number", "date", "dmy", "mdy"] as const;

export type Sort = (typeof SORTS)[number];

export interface Ranking {
  /** For each cell, a number to compare. Cells that say the same have the same rank. */
  ranks: Float64Array;
  /** For each cell, 0, or a higher number if it comes after the others in either direction. */
  tiers: Uint8Array;
  /** Why the order may be wrong. */
  problem?: string;
}

interface Reading {
  values: Array<number | undefined>;
  problem?: string;
}

const WORD = 1;
const EMPTY = 2;
/** Nothing, or a dash that stands for it. */
const BLANK = /^[-–—−]*$/;
const DIGIT = /\p{Nd}/u;
const PLAIN_NUMBER = /^[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/i;

const collator = cached((locale: string) => new Intl.Collator(locale, { numeric: true }));

/** Engines have a short cut for `localeCompare` without options, which serves where no text has a digit. */
const comparer = (locale: string, hasDigits: boolean): ((a: string, b: string) => number) =>
  hasDigits ? collator(locale).compare : (a: string, b: string) => a.localeCompare(b, locale);

/** Only the very same texts share a rank. */
function rankBy(texts: string[], compare: (a: string, b: string) => number): number[] {
  const order = texts.map((_, index: number) => index);
  order.sort((a: number, b: number) => compare(texts[a] as string, texts[b] as string));
  const ranks = [...order];
  let rank = 0;
  order.forEach((index: number, at: number) => {
    if (at && texts[index] !== texts[order[at - 1] as number]) rank++;
    ranks[index] = rank;
  });
  return ranks;
}

/** Reads the values that were written for a program with `plain`, and all the others together with `printed`. */
function readBoth<Value>(
  cells: CellValue[],
  plain: (text: string) => Value | undefined,
  printed: (texts: string[]) => { values: Array<Value | undefined>; problem?: string },
): { values: Array<Value | undefined>; problem?: string } {
  const texts = cells.filter(({ isPlain }: CellValue) => !isPlain).map(({ text }: CellValue) => text);
  const { values = [], problem } = texts.length ? printed(texts) : {};
  let next = 0;
  return { values: cells.map(({ text, isPlain }: CellValue) => (isPlain ? plain(text) : values[next++])), problem };
}

function asNumbers(cells: CellValue[], locale: string): Reading {
  const plain = (text: string): string | undefined => (PLAIN_NUMBER.test(text) ? text : undefined);
  const { values, problem } = readBoth(cells, plain, (texts: string[]) => readNumbers(texts, locale));
  if (!values.some((value) => value && /\d{16}/.test(value)))
    return { values: values.map((value) => (value === undefined ? value : Number(value))), problem };
  // Long ids differ in digits that a JavaScript number drops.
  const decimals = values.map((value) => decimalOf(value) ?? "0");
  const ranks = rankBy(decimals, compareDecimals);
  return { values: values.map((value, index: number) => (value === undefined ? value : ranks[index])), problem };
}

const asDates = (cells: CellValue[], locale: string, sort?: Sort): Reading =>
  readBoth(cells, momentOfIso, (texts: string[]) =>
    !sort && !mayBeDates(texts, locale) ? { values: [] } : readDates(texts, locale, ORDERS[sort as "dmy"]),
  );

/** Without a declared sort, a column is what most of its cells with a digit are. */
function read(cells: CellValue[], locale: string, sort?: Sort): Reading {
  if (!cells.length || sort === "text") return { values: [] };
  if (sort) return sort === "number" ? asNumbers(cells, locale) : asDates(cells, locale, sort);
  const isMost = ({ values }: Reading): boolean =>
    values.filter((each) => each !== undefined).length * 2 > cells.length;
  const numbers = asNumbers(cells, locale);
  if (isMost(numbers)) return numbers;
  const dates = asDates(cells, locale);
  if (isMost(dates)) return dates;
  const texts = cells.map(({ text }: CellValue) => text);
  return { values: [], problem: numbers.problem ?? problemOfMeasures(texts, locale) };
}

/** Has the browser load a locale's data, which takes it some tens of milliseconds, once for a page. */
export function loadLocale(locale: string): void {
  for (const text of ["Text", "1,000.50", "March 5, 2026"]) rankColumn([{ text }, { text: `${text}.` }], locale);
}

export function rankColumn(cells: CellValue[], locale: string, sort?: Sort): Ranking {
  const ranks = new Float64Array(cells.length);
  const tiers = new Uint8Array(cells.length);
  const textAt = (index: number): string => (cells[index] as CellValue).text;
  const figures: number[] = [];
  const words: number[] = [];
  cells.forEach(({ text }: CellValue, index: number) => {
    if (BLANK.test(text)) tiers[index] = EMPTY;
    else (DIGIT.test(text) ? figures : words).push(index);
  });
  // A few numbers among names, such as a firm that is called 1901, leave a column one of text.
  const isText = !sort && figures.length * 4 < words.length;
  const reading = read(isText ? [] : figures.map((index: number) => cells[index] as CellValue), locale, sort);
  const unread = figures.filter((index: number, at: number) => {
    ranks[index] = reading.values[at] ?? 0;
    return reading.values[at] === undefined;
  });
  const rest = [...words, ...unread];
  const hasValues = unread.length < figures.length;
  rankBy(rest.map(textAt), comparer(locale, unread.length > 0)).forEach((rank: number, at: number) => {
    ranks[rest[at] as number] = rank;
    if (hasValues) tiers[rest[at] as number] = WORD;
  });
  const isMixed = unread.length > 0 && (hasValues || (!!sort && sort !== "text"));
  const odd = isMixed
    ? `"${textAt(unread[0] as number)}" is not ${sort ? "what data-sort names" : "like the other cells"}`
    : undefined;
  return { ranks, tiers, problem: reading.problem ?? odd };
}
