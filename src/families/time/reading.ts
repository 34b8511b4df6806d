/** Reads the text of a time input, or says why it is refused. */
import { type Speaker, translate } from "../../core/messages/translate.js";
import { readTimeOfDay } from "../../core/text/dates/time-of-day.js";
import { HOUR, isInRange, type Limits, MINUTE, moved, timeOf } from "./clock.js";
import { hasTwelveHours, type TimeNotation, textOfTime } from "./notation.js";

/** What the shared code knows of the field that a time is typed into. */
export interface TimeField {
  host: Speaker;
  notation: TimeNotation;
  limits: Limits;
}

/** Blank text has neither. */
export interface TimeReading {
  time?: number;
  problem?: string;
}

/** In the afternoon, an example shows which clock the field has. */
const EXAMPLE = 14 * HOUR + 30 * MINUTE;

export function sayTimes({ host, notation }: TimeField, key: string, times: Record<string, number>): string {
  const texts = Object.entries(times).map(([name, time]: [string, number]) => [name, textOfTime(time, notation)]);
  return translate(host, key, Object.fromEntries(texts));
}

export function readTime(text: string, field: TimeField): TimeReading {
  if (!text.trim()) return {};
  const { host, notation, limits } = field;
  const reading = readTimeOfDay(text, notation.locale, hasTwelveHours(notation.locale));
  const { value, problem } = reading;
  if (value) {
    const time = timeOf(value);
    if (time !== undefined) return { time };
    return { problem: sayTimes(field, "date-picker.too-exact", { example: timeOf(value.slice(0, 8)) as number }) };
  }
  if (problem === "time") return { problem: translate(host, "date-picker.impossible-time") };
  if (problem === "zone") return { problem: translate(host, "date-picker.other-zone") };
  const [first, second] = (reading.problem === "ambiguous" && reading.candidates?.map(timeOf)) || [];
  if (first === undefined || second === undefined)
    return { problem: sayTimes(field, "time-picker.unreadable", { example: moved(EXAMPLE - 1, 1, limits) }) };
  // Between 9 and 17, `2:30` can only be the afternoon.
  const [time, other] = [first, second].filter((each: number) => isInRange(each, limits));
  if (time !== undefined && other === undefined) return { time };
  return { problem: sayTimes(field, "time-picker.either", { first, second }) };
}
