/** Works out what a timer counts from and to. */
import type { Props, TimePart } from "@zag-js/timer";

export interface TimerProps extends Props, Partial<Record<TimePart | `${TimePart}Target`, number>> {
  /** A date to count from, as milliseconds since 1970. */
  start?: number;
  target?: number;
}

export interface Span {
  startMs: number;
  targetMs?: number;
  /** For a timer that follows the clock: the date at which it shows 0. */
  zeroAt?: number;
}

export const UNITS: Record<TimePart, number> = {
  days: 864e5,
  hours: 36e5,
  minutes: 6e4,
  seconds: 1e3,
  milliseconds: 1,
};

function sum(options: Partial<TimerProps>, suffix: "" | "Target"): number | undefined {
  const amounts = Object.entries(UNITS).map(([unit, ms]) => (options[`${unit as TimePart}${suffix}`] ?? 0) * ms);
  return amounts.reduce((a: number, b: number) => a + b) || undefined;
}

/** What a timer that follows the clock shows now. A countdown shows 0 only once its date has come. */
export function clockValue(zeroAt: number, countdown: boolean | undefined, interval: number, now: number): number {
  const steps = countdown ? Math.ceil((zeroAt - now) / interval) : Math.floor((now - zeroAt) / interval);
  return Math.max(0, steps * interval);
}

export function spanOf(options: Partial<TimerProps>, now: number): Span {
  const { start, target, countdown, interval = 1000 } = options;
  if (start === undefined && target === undefined) {
    return { startMs: options.startMs ?? sum(options, "") ?? 0, targetMs: options.targetMs ?? sum(options, "Target") };
  }
  if (start !== undefined && target !== undefined) {
    const length = Math.abs(target - start);
    return countdown ? { startMs: length } : { startMs: 0, targetMs: length };
  }
  const zeroAt = (start ?? target) as number;
  if (target !== undefined && !countdown) return { startMs: 0, targetMs: Math.max(0, target - now) };
  return { zeroAt, startMs: clockValue(zeroAt, countdown, interval, now) };
}
