/** Writes a number for the visitor with every digit that it has, so that what shows is what posts. */
import { numberFormat } from "../../core/text/intl.js";
import { compareDecimals, decimalOf, movePoint, readNumber, shortestDecimal } from "../../core/text/numbers/index.js";
import { type Display, editingFormat, exactly, hasNotation } from "./format.js";

/** The pieces of a number's text. Where the format would lose something of the number, they are its bare digits. */
export function partsOf(number: string, display: Display): Intl.NumberFormatPart[] {
  const { locale, options } = display;
  const format = editingFormat(display);
  const parts = format.formatToParts(exactly(number));
  const { value } = readNumber(textOfParts(parts), locale, options);
  if (value !== undefined && !compareDecimals(value, number)) return parts;
  const mark = format.formatToParts(0.12345).find(({ type }) => type === "decimal")?.value ?? ".";
  const digits = shortestDecimal(movePoint(number, options.style === "percent" ? 2 : 0));
  return [{ type: "integer", value: digits.replace(".", mark) }];
}

export const textOfParts = (parts: Intl.NumberFormatPart[]): string => parts.map(({ value }) => value).join("");

/** The number in compact or scientific notation. */
export const shortText = (number: string, { locale, options }: Display): string =>
  numberFormat(locale, options).format(exactly(number));

/** The number with no more digits than the author allows. Where there are steps, a currency sets no limit of its own. */
export function rounded(number: string, display: Display, hasStep: boolean): string {
  const { locale, options } = display;
  const isLimited =
    (options.maximumFractionDigits ?? options.maximumSignificantDigits) !== undefined ||
    (options.style === "currency" && !hasStep);
  if (!isLimited || hasNotation(display)) return number;
  const { maximumFractionDigits, maximumSignificantDigits } = numberFormat(locale, options).resolvedOptions();
  const format = numberFormat("en-US", { useGrouping: false, maximumFractionDigits, maximumSignificantDigits });
  const places = options.style === "percent" ? 2 : 0;
  const result = decimalOf(format.format(exactly(movePoint(number, places))));
  return result === undefined ? number : movePoint(result, -places);
}
