/** Reads angles from attributes and from the input. */
import type { OptionDetails } from "../../core/declaration.js";
import { parseList, parseNumber } from "../../core/runtime/options.js";

function parseAngle(text: string): number | undefined {
  const angle = parseNumber(text);
  return angle !== undefined && angle >= 0 && angle <= 360 ? angle : undefined;
}

export function parseStep(text: string): number | undefined {
  return parseAngle(text) || undefined;
}

export function parseAngles(text: string): number[] | undefined {
  const angles = parseList(text)?.map(parseAngle);
  return angles?.includes(undefined) ? undefined : (angles as number[] | undefined);
}

export const angle: OptionDetails<number> = { type: "number", parse: parseAngle, expected: "a number from 0 to 360" };

export function withinCircle(value: unknown): number {
  return Math.min(Math.max(Number(value) || 0, 0), 360);
}

/** A dial turns the other way in a right-to-left page. This also takes an angle on the screen back to its value. */
export const shownAngle = (angle: number, dir?: string): number => (dir === "rtl" ? (360 - angle) % 360 : angle);
