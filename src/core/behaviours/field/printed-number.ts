import { authored } from "../../runtime/ledger.js";
import { parseNumber } from "../../runtime/options.js";

/** At the start: throws if a kind cannot show the number that the server printed, which leaves the control native. */
export function requirePrintedNumber(input: HTMLElement, min: number, max: number): void {
  // A range input has moved the printed value into its own limits.
  const { type, value } = input as HTMLInputElement;
  const text = type === "range" ? value : authored(input, "value")?.trim();
  const number = parseNumber(text ?? "") ?? Number.NaN;
  if (!text || (number >= min && number <= max)) return;
  throw new Error(`the input's value is "${text.slice(0, 80)}"; expected a number from ${Math.max(min, 0)} to ${max}`);
}
