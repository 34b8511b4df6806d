/** Between text that a machine wrote and the value in the data. */
import { decimalOf, shortestDecimal } from "../../core/text/numbers/decimal.js";

/**
 * The number of a plain decimal. One that a double would round stays text, so that no digit is lost, if that would
 * change its whole part or the types allow text.
 */
export function numberOf(decimal: string, types: string[] = []): number | string {
  const shortest = shortestDecimal(decimal);
  const number = Number(shortest);
  const losesOnlyDecimals = /^-?\d{1,15}\./.test(shortest) && !types.includes("string");
  return decimalOf(number) === shortest || losesOnlyDecimals ? number : shortest;
}

export const isLongNumber = (value: unknown): value is string =>
  typeof value === "string" && /^-?\d+(\.\d+)?$/.test(value) && typeof numberOf(value, ["string"]) === "string";

export const nearestNumber = (decimal: string): number =>
  Math.max(Math.min(Number(decimal), Number.MAX_VALUE), -Number.MAX_VALUE);

/** Where both are allowed, `007` is a code and no number. */
export const mayBeNumber = (text: string, types: string[]): boolean =>
  types.includes("number") && !(types.includes("string") && /^\s*0\d/.test(text));

/** The value of a text, for the types that a schema allows. Text that cannot be read stays text. */
export function coerce(text: string, types: string[]): unknown {
  const tidy = text.trim();
  if (!tidy) return;
  const decimal = mayBeNumber(tidy, types) && decimalOf(tidy);
  if (decimal) return numberOf(decimal, types);
  if (types.includes("boolean") && !types.includes("string")) {
    if (/^(true|1|yes|on)$/i.test(tidy)) return true;
    if (/^(false|0|no|off)$/i.test(tidy)) return false;
  }
  return text;
}
