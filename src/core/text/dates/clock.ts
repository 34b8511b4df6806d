/** Finds the time of day and the zone in a shape. */
import { cached } from "../intl.js";
import { DAY, isRealClock } from "./days.js";
import { offsetOf } from "./iso.js";
import type { Shape } from "./shapes.js";
import type { Clock, DateContext, Moment } from "./types.js";

/** A shape with its time taken out. The clock is as it was written, before any "pm". */
export interface Split {
  rest: string;
  clock?: Clock;
  offset?: number;
}

/** A bare `-11:00` after minutes is more likely the end of a range than a zone. */
const OFFSET =
  /(?<=Z ?|:\d\d:\d\d(?:[.,]\d+)? ?)[+-]\d\d?(?::?\d\d)?(?!\d)|(?<=:\d\d ?P?\.? ?)(?:\+\d\d:?\d\d|-\d{4})(?!\d)/;

/** The groups are the hour, the minute, the second and its fraction. */
const MARKED_TIMES = [
  /(?<![\d:])(\d\d?):(\d\d)(?::(\d\d)(?:[.,٫](\d+))?)?(?![\d:])(?: ?[HIS])?/g,
  /(?<![\d.])(\d\d?)\.(\d\d)(?:\.(\d\d)(?:[.,](\d+))?)?(?= ?P)/g,
  /(?<![\d.])(\d\d?)\.(\d\d)(?:\.(\d\d)(?:[.,](\d+))?)? ?[HIS]/g,
  /(?<![\d./:])(\d\d?) ?H(?: ?(\d\d?(?= ?I)|(?<=H)\d\d(?!\d)|\d\d(?![\d/]|[.-]\d|[ ._]*[ND]))(?: ?I)?(?: ?(\d\d?)(?:[.,](\d+))? ?S)?)?/g,
  /(?<![\d./:])(\d\d?)(?= ?P)/g,
];
/** `14.30` could also be a day and a month. */
const DOTTED_TIME = /(?<=^|[ P(])(\d\d?)\.(\d\d)(?:\.(\d\d)(?:[.,](\d+))?)?(?![\d/]|[.-]\d)/g;
/** A number is an hour only after a whole date, or when a time is all that is asked for. */
const LAST_NUMBER = /(?<=\d{4}.*[ _])(\d\d?)$/g;
const ONLY_NUMBER = /^P? ?(\d\d?)(\d\d)? ?P?\.?$/g;

function splitsBy(form: RegExp, text: string, offset?: number): Split[] {
  return [...text.matchAll(form)].reverse().flatMap((match: RegExpExecArray) => {
    const [whole, hour, minute = 0, second = 0, fraction = ""] = match;
    const clock = { hour: Number(hour), minute: Number(minute), second: Number(second), fraction };
    const [before, after] = [text.slice(0, match.index), text.slice(match.index + whole.length)];
    const isInsideDate = /\d[./-]$/.test(before) && /^ ?\d/.test(after);
    return isInsideDate ? [] : { rest: `${before} ${after}`, clock, offset };
  });
}

/** The ways to take a time out of a shape, the likeliest first. */
export function splitsOf({ text, words }: Shape, { kind }: DateContext): Split[] {
  const shift = OFFSET.exec(text)?.[0];
  const offset = shift ? offsetOf(shift) : words.Z?.offset;
  const rest = text.replace(OFFSET, " ").replace("Z", " ").trim();
  const marked = MARKED_TIMES.flatMap((form: RegExp) => splitsBy(form, rest, offset));
  if (marked.length) return marked.slice(0, 1);
  const [hour, otherHour] = words.P?.hours ?? [];
  // "Noon" is a time by itself.
  if (hour !== undefined && otherHour === undefined)
    return [{ rest, clock: { hour, minute: 0, second: 0, fraction: "" }, offset }];
  const bare = kind === "time" ? ONLY_NUMBER : kind === "datetime" && LAST_NUMBER;
  return [
    ...(words.P || offset !== undefined ? [] : [{ rest }]),
    // `6.1 0.08` is a date with a stray space, as a day and a month alone would end with a full stop.
    ...splitsBy(DOTTED_TIME, rest, offset).filter((split: Split) => !/^\d+\.\d+ *$/.test(split.rest)),
    ...(bare ? splitsBy(bare, rest, offset) : []),
  ];
}

/** The time by the 24-hour clock, if there is such a time. `hours` are those of a period such as "pm". */
export function clockIn(clock: Clock, hours: number[] | undefined): Clock | undefined {
  const fits = (hour: number): boolean => (clock.hour > 12 ? hour === clock.hour : hour % 12 === clock.hour % 12);
  const hour = hours ? hours.find(fits) : clock.hour;
  return hour !== undefined && isRealClock({ ...clock, hour }) ? { ...clock, hour } : undefined;
}

const zoneFormat = cached(
  (timeZone?: string) => new Intl.DateTimeFormat("en", { timeZone, timeZoneName: "longOffset" }),
);

/** How many minutes a zone is ahead of UTC at a moment. A moment without an offset is on that zone's own clock. */
export function offsetIn(timeZone: DateContext["timeZone"], { day, clock, offset }: Moment): number {
  if (typeof timeZone === "number") return timeZone;
  const at = (instant: number): number =>
    offsetOf(/[+-]\d\d:\d\d/.exec(zoneFormat(timeZone ?? undefined).format(instant))?.[0] ?? "+0");
  if (day === undefined) return at(Date.now());
  const wall = day * DAY + ((clock?.hour ?? 0) * 60 + (clock?.minute ?? 0)) * 60_000;
  return at(wall - (offset ?? at(wall)) * 60_000);
}
