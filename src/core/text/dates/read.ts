/** Reads one date or time as people type and paste it. It never turns a date that does not exist into one that does. */
import { calendarsOf, GREGORIAN } from "./calendars.js";
import { clockIn, offsetIn } from "./clock.js";
import { writeMoment } from "./days.js";
import { type Fields, fieldsOf, orderOf } from "./fields.js";
import { parseIso } from "./iso.js";
import { isLikelyYear, resolveDay } from "./resolve.js";
import type { DateContext, DateProblem, DateReading, Moment } from "./types.js";
import { fold } from "./words.js";

export const LONGEST_DATE = 160;

/** When no way of reading a text works, the one that came furthest names the cause. */
const PROBLEMS: DateProblem[] = [
  "ambiguous",
  "zone",
  "reversed",
  "weekday",
  "time",
  "order",
  "impossible",
  "year",
  "incomplete",
];

/** The one value that some readings agree on. */
export function agreed<Value>(readings: DateReading<Value>[]): DateReading<Value> {
  const values = readings.flatMap(({ value }) => (value === undefined ? [] : [value]));
  const candidates = [...new Map(values.map((value: Value) => [`${value}`, value])).values()];
  if (candidates.length > 1) return { problem: "ambiguous", candidates };
  if (candidates.length) return { value: candidates[0] as Value };
  const causes = PROBLEMS.map((cause: DateProblem) => readings.find(({ problem }) => problem === cause));
  return causes.find(Boolean) ?? { problem: "unreadable" };
}

/** A time in another zone is refused, as neither its digits nor a conversion is sure to be what was meant. */
function write(moment: Moment, { kind = "date", timeZone }: DateContext): DateReading {
  const { day, clock, offset } = moment;
  const value = writeMoment(moment, kind);
  if (kind === "time" ? !clock : day === undefined) return { problem: "incomplete" };
  if (kind === "time" || kind === "datetime") {
    const isElsewhere = offset !== undefined && (Number.isNaN(offset) || offset !== offsetIn(timeZone, moment));
    return isElsewhere ? { problem: "zone", candidates: [value] } : { value };
  }
  if (clock?.hour !== 24) return { value };
  // The end of one day is the start of the next.
  return agreed([{ value }, { value: writeMoment({ day: (day as number) + 1 }, kind) }]);
}

export function readFields(fields: Fields, context: DateContext): DateReading {
  const { offset, words } = fields;
  const clock = fields.clock && clockIn(fields.clock, words.P?.hours);
  if (fields.clock && !clock) return { problem: "time" };
  if (context.kind === "time" && !fields.order.length) {
    return words.W || words.E ? { problem: "unreadable" } : write({ clock, offset }, context);
  }
  const { value: day, problem } = resolveDay(fields, context);
  if (day !== undefined) return write({ day, clock, offset }, context);
  if (problem !== "impossible" || words.N || fields.isPacked) return { problem: problem as DateProblem };
  const exchanged = resolveDay({ ...fields, day: fields.month, month: fields.day }, context).value;
  if (exchanged === undefined) return { problem };
  return { problem: "order", candidates: [writeMoment({ day: exchanged, clock }, context.kind ?? "date")] };
}

/** Nothing for text that is not ISO, or that may just as well be the locale's own. */
function readIso(text: string, context: DateContext): DateReading | undefined {
  const { value, problem } = parseIso(text);
  if (/^\d+( |$)/.test(text) || problem === "unreadable" || problem === "time") return;
  // On a Persian page, 1405-01-14 is a Persian date.
  const year = Number.parseInt(text, 10);
  const isOwnYear = (calendar: string): boolean => year > 999 && isLikelyYear(year, calendar, context);
  if (!isOwnYear(GREGORIAN) && calendarsOf(context.locale).some(isOwnYear)) return;
  if (!value) return { problem };
  // Where dates begin with the year, `2024-315` may lack a dash as well as be the year's 315th day.
  if (/^\d{4}-[1-3]\d\d$/.test(text) && orderOf(context.locale)[0] === "year") return { problem: "ambiguous" };
  if (/^\+?\d{5}/.test(text) && /^\+?\d+-/.test(text) && year > 9999) return { problem: "year" };
  const isEnough = !value.span || value.span === context.kind || (value.span === "month" && context.kind === "year");
  return isEnough ? write(value, context) : { problem: "incomplete" };
}

/** JavaScript and mail programs add the zone's name in brackets after its offset. */
export const tidy = (typed: string): string => fold(typed).replace(/(?<=[+-]\d{4}) \([^()\d]+\)$/, "");

/** Reads typed or pasted text as one value of the context's kind. */
export function readDate(typed: string, context: DateContext): DateReading {
  if (typed.length > LONGEST_DATE) return { problem: "unreadable" };
  const text = tidy(typed);
  if (/^\d{5}([.,]\d+)?$/.test(text)) return { problem: "serial" };
  return readIso(text, context) ?? agreed(fieldsOf(text, context).map((each: Fields) => readFields(each, context)));
}
