/** Says why a text or a date is refused. */
import { CalendarDate, toCalendarDateTime } from "@internationalized/date";
import { translate } from "../../core/messages/translate.js";
import { CAUSE_KEYS } from "../../core/text/dates/causes.js";
import type { DateProblem } from "../../core/text/dates/index.js";
import { PIVOT } from "../../core/text/dates/printed.js";
import { toWallDate, writeIso } from "./iso.js";
import { formatOf, postedPrecision, writeHeld } from "./natives.js";
import { boundsOf, toDate } from "./settings.js";
import { stepBefore } from "./steps.js";
import { type DateHost, type DateInput, notationOf, type WallDate } from "./types.js";
import { readHeld } from "./value-format.js";

export function textFor(host: DateHost, date: DateInput): string {
  const { prop } = host.service;
  return prop("format")(toDate(date, notationOf(host)) as WallDate, {
    locale: prop("locale"),
    timeZone: prop("timeZone"),
  });
}

export function causeOf(host: DateHost, problem: DateProblem): string {
  // No month has this number, so the example shows which is the day.
  const example = textFor(host, notationOf(host).today.set({ day: 25 }));
  const general = problem === "reversed" ? undefined : "date-picker.unreadable";
  return translate(host, `date-picker.${CAUSE_KEYS[problem] ?? "unreadable"}`, { example }, general);
}

export const tooExact = (host: DateHost, nearest: WallDate): string =>
  translate(host, "date-picker.too-exact", { example: textFor(host, nearest) });

const say = (host: DateHost, key: string, date: DateInput): string =>
  translate(host, `date-picker.${key}`, { date: textFor(host, date) });

/** The server's format may have no room for the seconds, or for the century. */
export function formatProblem(host: DateHost, date: WallDate, index: number): string {
  const format = formatOf(host, index);
  const held = format && readHeld(writeHeld(host, date, index), format);
  const precision = postedPrecision(host);
  if (!held || writeIso(held, precision) === writeIso(date, precision)) return "";
  if (writeIso(held, "year") === writeIso(date, "year")) return tooExact(host, held);
  return date.compare(held) < 0
    ? say(host, "too-early", new CalendarDate(PIVOT, 1, 1))
    : say(host, "too-late", new CalendarDate(PIVOT + 99, 12, 31));
}

function stepProblem(host: DateHost, date: WallDate, index: number): string {
  const before = stepBefore(host, date, index);
  if (!before) return "";
  const isSameMinute = "hour" in before && !before.compare(toCalendarDateTime(date).set({ second: 0, millisecond: 0 }));
  return isSameMinute ? tooExact(host, before) : say(host, "off-step", before);
}

/** Why the date for an input cannot be chosen, or an empty string. `start` is that of the range which it ends. */
export function problemWith(host: DateHost, date: WallDate, index: number, start?: DateInput): string {
  const notation = notationOf(host);
  const { precision, locale } = notation;
  const { min, max } = boundsOf(host, notation, index);
  // A bound without a time admits all of its day.
  const compare = (bound: WallDate): number => {
    const unit = precision === "minute" && !("hour" in bound) ? "day" : precision;
    const [own, other] = [writeIso(date, unit), writeIso(bound, unit)];
    return own < other ? -1 : Number(own > other);
  };
  if (min && compare(min) < 0) return say(host, "too-early", min);
  if (max && compare(max) > 0) return say(host, "too-late", max);
  if (start && compare(toWallDate(start) as WallDate) < 0) return translate(host, "date-picker.reversed");
  const problem = stepProblem(host, date, index) || formatProblem(host, date, index);
  const isDay = precision === "day" || precision === "minute";
  if (problem || !isDay || !host.service.prop("isDateUnavailable")?.(date, locale)) return problem;
  return translate(host, "date-picker.unavailable");
}
