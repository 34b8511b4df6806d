/** Times of day as milliseconds since midnight, and the limits that a native time input puts on them. */
import { parseNumber } from "../../core/runtime/options.js";

export const SECOND = 1000;
export const MINUTE = 60 * SECOND;
export const HOUR = 60 * MINUTE;
export const DAY = 24 * HOUR;

export type Direction = 1 | -1;

export interface Limits {
  min?: number;
  /** Where it is before `min`, the range runs over midnight. */
  max?: number;
  /** Nothing for `step="any"`. */
  step?: number;
  /** Steps count from here. */
  base: number;
}

/** Takes just what a native input takes. */
export function timeOf(text: string | null | undefined): number | undefined {
  const [, hour, minute, second = 0, fraction = ""] =
    /^([01]\d|2[0-3]):([0-5]\d)(?::([0-5]\d)(?:\.(\d{1,3}))?)?$/.exec(text ?? "") ?? [];
  if (!hour) return;
  return Number(hour) * HOUR + Number(minute) * MINUTE + Number(second) * SECOND + Number(fraction.padEnd(3, "0"));
}

/** The smallest unit that it takes to write these times or durations. */
export const unitOf = (...times: Array<number | undefined>): number =>
  [MINUTE, SECOND].find((unit: number) => times.every((time = 0) => !(time % unit))) ?? 1;

/** A native input writes every field that it shows, down to `unit`. */
export function writeTime(time: number, unit = MINUTE): string {
  const finest = unitOf(time, unit);
  return new Date(time).toISOString().slice(11, finest === MINUTE ? 16 : finest === SECOND ? 19 : 23);
}

/** From the attributes of a native input. One that is not valid counts as absent. */
export function limitsFrom(attribute: (name: string) => string | null | undefined): Limits {
  const [min, max, value] = ["min", "max", "value"].map((name: string) => timeOf(attribute(name)));
  const written = attribute("step") ?? "";
  const seconds = parseNumber(written) ?? 0;
  const step = seconds > 0 && Number.isFinite(seconds) ? Math.max(1, Math.round(seconds * SECOND)) : MINUTE;
  return { min, max, step: written.toLowerCase() === "any" ? undefined : step, base: min ?? value ?? 0 };
}

export const isInRange = (time: number, { min = 0, max = DAY }: Limits): boolean =>
  min <= max ? time >= min && time <= max : time >= min || time <= max;

/** The time itself if it is on a step, and else the next that is, going round midnight. */
export function onStep(time: number, direction: Direction, { step = 1, base }: Limits): number {
  const snap = (from: number): number => base + (direction > 0 ? Math.ceil : Math.floor)((from - base) / step) * step;
  const near = snap(time);
  return near >= 0 && near < DAY ? near : snap(direction > 0 ? 0 : DAY - 1);
}

/** The first or the last time that the limits allow. */
function endOf(direction: Direction, limits: Limits): number {
  return direction > 0 ? onStep(limits.max ?? DAY - 1, -1, limits) : onStep(limits.min ?? 0, 1, limits);
}

/** Moves a time to one that the limits allow. It stops at their ends, and goes round midnight where they have none. */
export function moved(time: number, amount: number, limits: Limits): number {
  const direction = amount > 0 ? 1 : -1;
  const next = onStep((time + amount + DAY) % DAY, direction, limits);
  if (isInRange(next, limits)) return next;
  return endOf(isInRange(time, limits) ? direction : (-direction as Direction), limits);
}
