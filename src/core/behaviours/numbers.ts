import type { OptionDetails } from "../declaration.js";
import { parseNumber } from "../runtime/options.js";

function finite(isAllowed: (value: number) => boolean, expected: string): OptionDetails<number> {
  const parse = (text: string): number | undefined => {
    const value = parseNumber(text);
    return value !== undefined && Number.isFinite(value) && isAllowed(value) ? value : undefined;
  };
  return { type: "number", parse, expected };
}

export const positive: OptionDetails<number> = finite((value: number) => value > 0, "a number above 0");
export const notNegative: OptionDetails<number> = finite((value: number) => value >= 0, "a number from 0");

/** An option that sets how many elements are built needs a `most`. */
export const wholeNumber = (least: number, most = Number.POSITIVE_INFINITY): OptionDetails<number> => ({
  type: "number",
  parse: (text: string) =>
    /^\d+$/.test(text) && Number(text) >= least && Number(text) <= most ? Number(text) : undefined,
  expected: `a whole number from ${least}${Number.isFinite(most) ? ` to ${most}` : ""}`,
});
