/** Writes a number for the visitor with every digit that it has, so that what shows is what posts. */
import { numberFormat } from "../../core/text/intl.js";
import { compareDecimals, decimalOf, movePoint, readNumber, shortestDecimal } from "../../core/text/numbers/index.js";

export interface Display {
  locale: string;
  options: Intl.NumberFormatOptions;
}

/** The most that every engine's `Intl` takes. */
const ALL_DIGITS = 20;

/** `Intl` takes a decimal string exactly, which its types do not say. */
const exactly = (number: string): number => number as unknown as number;

export const hasNotation = ({ options }: Display): boolean => (options.notation ?? "standard") !== "standard";

/** The author's format, without the rounding and without a notation that cannot be typed. */
function editingFormat(display: Display): Intl.NumberFormat {
  const options = { ...display.options, notation: undefined };
  const { minimumFractionDigits = 0 } = numberFormat(display.locale, options).resolvedOptions();
  return numberFormat(display.locale, {
    ...options,
    minimumFractionDigits,
    maximumFractionDigits: Math.max(ALL_DIGITS, minimumFractionDigits),
    maximumSignificantDigits: undefined,
  });
}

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
