/** Limits and steps, in exact decimals. */
import { addDecimals, compareDecimals, multiplyDecimals, remainderOf } from "../../core/text/numbers/decimal.js";

export interface Limits {
  min?: string;
  max?: string;
  /** The only numbers that a native number input accepts: `base` plus a multiple of `step`. */
  grid?: { base: string; step: string };
}

export type Direction = 1 | -1;

const negated = (number: string): string => multiplyDecimals(number, "-1");

export const isTooLow = (number: string, { min }: Limits): boolean => !!min && compareDecimals(number, min) < 0;
export const isTooHigh = (number: string, { max }: Limits): boolean => !!max && compareDecimals(number, max) > 0;

/** The nearest number of the grid in a direction, which may be the number itself. */
function snapped(number: string, direction: Direction, { grid }: Limits): string {
  const excess = grid ? remainderOf(addDecimals(number, negated(grid.base)), grid.step) : "0";
  if (!grid || excess === "0") return number;
  const below = addDecimals(number, negated(excess));
  return direction < 0 ? below : addDecimals(below, grid.step);
}

export function clamped(number: string, limits: Limits): string {
  if (isTooLow(number, limits)) return snapped(limits.min as string, 1, limits);
  return isTooHigh(number, limits) ? snapped(limits.max as string, -1, limits) : number;
}

/** Where a step leads. As in the native input, an empty field starts from zero, and no step goes against its arrow. */
export function stepped(number: string | undefined, direction: Direction, amount: string, limits: Limits): string {
  const from = number ?? "0";
  const isAhead = (candidate: string): boolean => compareDecimals(candidate, from) === direction;
  const aim = addDecimals(from, multiplyDecimals(amount, `${direction}`));
  const short = snapped(aim, -direction as Direction, limits);
  const next = clamped(isAhead(short) ? short : snapped(aim, direction, limits), limits);
  return number === undefined || isAhead(next) ? next : number;
}

/** Whether a step in a direction would change nothing. */
export const isAtEnd = (number: string | undefined, direction: Direction, limits: Limits): boolean =>
  number !== undefined && !compareDecimals(stepped(number, direction, "1", limits), number);
