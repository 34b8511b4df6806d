/** Judges the text of a visible input. */
import { getDayOfWeek } from "@internationalized/date";
import { translate } from "../../core/messages/translate.js";
import {
  type DateContext,
  type DateProblem,
  type DateReading,
  readDate,
  readDateList,
  readDateRange,
} from "../../core/text/dates/index.js";
import { minutesOf } from "../../core/text/dates/printed.js";
import { readIso } from "./iso.js";
import { formatOf } from "./natives.js";
import { causeOf, problemWith, textFor, tooExact } from "./problems.js";
import { contextOf } from "./reading.js";
import { toDate } from "./settings.js";
import { type DateHost, notationOf, type WallDate } from "./types.js";

export interface Verdict {
  /** What the text says, whether or not that can be chosen. */
  dates: WallDate[];
  /** Why the text is refused, or an empty string. */
  problem: string;
  /** The text holds both ends of a range. */
  isRange?: boolean;
}

/** Between the dates of a multiple selection. Commas occur within dates. */
export const SEPARATOR = ";";

type Read = DateReading<Array<string | WallDate>>;

const asList = (reading: DateReading): Read =>
  reading.problem ? { problem: reading.problem } : { value: [reading.value] };

function readerContext(host: DateHost, index: number, shown: WallDate[]): DateContext {
  const notation = notationOf(host);
  const zone = formatOf(host, index)?.zone;
  const weekdays = notation.style === "full" ? shown.map((date: WallDate) => getDayOfWeek(date, "en", "sun")) : [];
  const timeZone = zone ? minutesOf(zone) : host.service.prop("timeZone");
  return { ...contextOf(notation), timeZone, writtenWeekdays: weekdays };
}

function readByPage(host: DateHost, text: string): Read {
  const { prop } = host.service;
  try {
    const date = toDate(
      host.options.parse?.(text, { locale: prop("locale"), timeZone: prop("timeZone") }),
      notationOf(host),
    );
    return date ? { value: [date] } : { problem: "unreadable" };
  } catch {
    return { problem: "unreadable" };
  }
}

function readPiece(host: DateHost, text: string, context: DateContext): Read {
  const mode = host.service.prop("selectionMode");
  if (host.options.parse) return readByPage(host, text);
  if (mode === "multiple") return readDateList(text, context);
  const range = mode === "range" ? readDateRange(text, context) : undefined;
  if (range?.value) return range;
  const single = asList(readDate(text, context));
  return single.problem && range && (range.problem === "reversed" || single.problem === "unreadable")
    ? { problem: range.problem }
    : single;
}

/** `shown` are the dates that the field showed before the edit. */
export function judge(host: DateHost, text: string, index: number, shown: WallDate[]): Verdict {
  const notation = notationOf(host);
  const isList = host.service.prop("selectionMode") === "multiple";
  const context = readerContext(host, index, shown);
  // A custom format need not be readable, as long as its text is left alone.
  const known = new Map(shown.map((date: WallDate) => [textFor(host, date), date]));
  const pieces = (isList ? text.split(SEPARATOR) : [text]).map((piece: string) => piece.trim()).filter(Boolean);
  const dates: WallDate[] = [];
  for (const piece of pieces) {
    const own = known.get(piece);
    const reading = own ? { value: [own] } : readPiece(host, piece, context);
    if (!reading.value) return { dates: [], problem: causeOf(host, reading.problem as DateProblem) };
    for (const each of reading.value) {
      const date = toDate(typeof each === "string" ? readIso(each) : each, notation);
      if (!date) return { dates: [], problem: causeOf(host, "year") };
      if (/\.\d{4}/.test(`${each}`)) return { dates: [], problem: tooExact(host, date.set({ millisecond: 0 })) };
      dates.push(date);
    }
  }
  if (isList) return judgeList(host, dates);
  const isRange = dates.length > 1;
  const problems = dates.map((date: WallDate, end: number) => problemWith(host, date, isRange ? end : index));
  return { dates, isRange, problem: problems.find(Boolean) ?? "" };
}

function judgeList(host: DateHost, all: WallDate[]): Verdict {
  const dates = [...new Map(all.map((date: WallDate) => [`${date}`, date])).values()].sort((a, b) => a.compare(b));
  const count = host.service.prop("maxSelectedDates") ?? Number.POSITIVE_INFINITY;
  const problem = dates.map((date: WallDate) => problemWith(host, date, 0)).find(Boolean);
  return {
    dates,
    problem: problem ?? (dates.length > count ? translate(host, "date-picker.too-many", { count }) : ""),
  };
}
