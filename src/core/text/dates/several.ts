/** Reads a range, or a list of dates, from one text. */
import { cached, dateFormat } from "../intl.js";
import { DAY } from "./days.js";
import { type Fields, fieldsOf } from "./fields.js";
import { agreed, LONGEST_DATE, readDate, readFields, tidy } from "./read.js";
import type { DateContext, DateReading } from "./types.js";
import { fold } from "./words.js";

type Range = [start: string, end: string];

const BETWEEN = "to until till through bis au a al ate tot t/m til до по 至 到 から".split(" ");
const OPENING = /^(from|von|vom|du|del|dal|van|fra|fran|с) /;
/** The most words and numbers that one date of a list has. */
const LONGEST_ENTRY = 10;

/** What stands between the ends of a range. */
const separatorOf = cached((locale: string): RegExp => {
  const parts = dateFormat(locale, { dateStyle: "medium" }).formatRangeToParts(0, 400 * DAY);
  const own = parts[parts.findIndex(({ source }) => source === "endRange") - 1]?.value ?? "";
  const words = [...BETWEEN, ...(own.match(/[\p{L}\p{M}]+/gu)?.slice(-1) ?? [])].map(fold);
  return new RegExp(`[-~/;]|\\.\\.|(?<!\\p{Ll})(?:${words.join("|")})(?!\\p{Ll})`, "gu");
});

/** Gives one end what only the other says, as in `5–9 March 2024`. */
function completed(own: Fields, other: Fields): Fields {
  const { N, E, P } = other.words;
  const isOneDay = !own.order.length || !other.order.length;
  const words = { ...(own.month ? {} : { N }), ...(isOneDay && own.clock ? { P } : {}), E, ...own.words };
  const { year = other.year, month = other.month, day = other.day, offset = own.clock && other.offset } = own;
  return { ...own, year, month, day, offset, words };
}

/** Whether an end leaves out only what a range can share: `5–9 March` and `March 5–9`, but not `5 – March 9`. */
function canShare(start: Fields, end: Fields, { kind }: DateContext): boolean {
  if (!start.order.length || !end.order.length) return !!start.clock && !!end.clock;
  if (kind === "month" || kind === "year") return kind === "year" || (!!start.month && !!end.month);
  const isDayFirst = ({ order }: Fields): boolean => order.indexOf("day") < order.indexOf("month");
  if (!start.day || !end.day) return false;
  if (start.month) return !!end.month || !isDayFirst(start);
  return (!start.year || !!end.words.N?.isYearFirst) && isDayFirst(end);
}

function ordered(start: DateReading, end: DateReading): DateReading<Range> {
  if (start.value === undefined) return { problem: start.problem };
  if (end.value === undefined) return { problem: end.problem };
  return start.value <= end.value ? { value: [start.value, end.value] } : { problem: "reversed" };
}

function readEnds(start: Fields, end: Fields, context: DateContext): DateReading<Range> {
  if (!canShare(start, end, context)) return { problem: "unreadable" };
  const [first, last] = [completed(start, end), completed(end, start)];
  const range = ordered(readFields(first, context), readFields(last, context));
  // `28 December – 3 January 2025` begins in the year before.
  if (range.problem !== "reversed" || !start.month || !end.month || !start.year === !end.year) return range;
  if (start.words.N ? start.words.N === end.words.N : Number(start.month) === Number(end.month)) return range;
  const moved = (fields: Fields, years: number): Fields => ({
    ...fields,
    year: `${Number(fields.year) + years}`.padStart(fields.year?.length ?? 0, "0"),
  });
  return ordered(
    readFields(moved(first, start.year ? 0 : -1), context),
    readFields(moved(last, end.year ? 0 : 1), context),
  );
}

/** A date that says its year needs nothing from its neighbours. As a birthday, no other is read. */
function readWhole(text: string, context: DateContext): DateReading {
  const strict = readDate(text, { ...context, birthday: true });
  return strict.problem === "incomplete" ? strict : readDate(text, context);
}

function readAround(before: string, separator: string, after: string, context: DateContext): DateReading<Range>[] {
  const whole = ordered(readWhole(before, context), readWhole(after, context));
  // A sign that also stands inside the dates parts only whole ones.
  const isInside =
    /^[-/]$/.test(separator) && /\S$/.test(before) && new RegExp(`\\d${separator}\\d`).test(`${before} ${after}`);
  if (whole.value || whole.problem === "reversed") return [whole];
  if (isInside || separator === "/") return [];
  const ends = fieldsOf(after.trim(), context);
  const pairs = fieldsOf(before.trim(), context).flatMap((start: Fields) =>
    ends.map((end: Fields) => ({ start, end })),
  );
  const read = (some: typeof pairs): DateReading<Range>[] =>
    some.map(({ start, end }) => readEnds(start, end, context));
  // Mostly both ends name their weekday or neither does, which tells whether `mar` is Tuesday or March.
  const alike = read(pairs.filter(({ start, end }) => !start.words.W === !end.words.W));
  return alike.some(({ value }) => value) ? alike : read(pairs);
}

/** Reads text that holds both ends of a range. One date alone is no range. */
export function readDateRange(typed: string, context: DateContext): DateReading<Range> {
  if (typed.length > 2 * LONGEST_DATE) return { problem: "unreadable" };
  // A long dash between short ones is what parts the dates.
  const text = tidy(/\d-\d/.test(typed) ? typed.replace(/[–—]/g, " - ") : typed).replace(OPENING, "");
  const readings = [...text.matchAll(separatorOf(context.locale))].flatMap(({ 0: separator, index }) =>
    readAround(text.slice(0, index), separator, text.slice(index + separator.length), context),
  );
  const [start, end, third] = readRun(text, context) ?? [];
  if (start && end && !third) readings.push(ordered({ value: start }, { value: end }));
  return agreed(readings);
}

/** Whole dates with only spaces or commas between them, which is how a one-line input takes a pasted column. */
function readRun(text: string, context: DateContext): string[] | undefined {
  const words = text.split(/(?<=[\s,])(?![\s,])/);
  const dates: string[] = [];
  while (words.length) {
    let length = Math.min(words.length, LONGEST_ENTRY) + 1;
    let date: string | undefined;
    while (!date && --length)
      date = readWhole(
        words
          .slice(0, length)
          .join("")
          .replace(/[\s,]+$/, ""),
        context,
      ).value;
    if (!date) return;
    dates.push(date);
    words.splice(0, length);
  }
  return dates;
}

/** Reads any number of dates, parted by semicolons, lines or tabs. Dates with a year may also be parted by commas or spaces. */
export function readDateList(typed: string, context: DateContext): DateReading<string[]> {
  const dates: string[] = [];
  for (const entry of typed.split(/[;؛；\t\r\n]/).filter(fold)) {
    const { value, problem } = readDate(entry, context);
    const found = value ? [value] : readRun(entry.trim(), context);
    if (!found) return { problem: problem ?? "unreadable" };
    dates.push(...found);
  }
  return { value: dates };
}
