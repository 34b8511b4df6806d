/** The machine holds a number as the text in the input. These turn it into what is posted, and back. */
import { asciiDigits } from "../../core/text/digits.js";
import { numberFormat } from "../../core/text/intl.js";

/** The most that the parser takes in a percentage. */
const ALL_DIGITS = 18;

/** Digits with a point, and no exponent or grouping. */
export function plainNumber(number: number): string {
  const format = numberFormat("en-US", { useGrouping: false, maximumFractionDigits: ALL_DIGITS });
  return Number.isFinite(number) ? format.format(number || 0) : "";
}

export const readPlain = (text: string | number | null | undefined): number =>
  `${text ?? ""}`.trim() ? Number(text) : Number.NaN;

/** The format for editing. It rounds only where the author says so, and has no notation that cannot be typed. */
export function editingFormat({ notation, ...options }: Intl.NumberFormatOptions = {}): Intl.NumberFormatOptions {
  const isRounded = options.style === "currency" || options.maximumSignificantDigits;
  if (notation && notation !== "standard") {
    return { ...options, maximumSignificantDigits: undefined, maximumFractionDigits: ALL_DIGITS };
  }
  return isRounded ? options : { maximumFractionDigits: ALL_DIGITS, ...options };
}

/** In German, `3.5` is neither 3.5 nor 35: a point that groups nothing may be a decimal point from elsewhere. */
export function hasStrayGroupMark(text: string, locale: string): boolean {
  const mark = numberFormat(locale)
    .formatToParts(1e7)
    .find(({ type }) => type === "group")?.value;
  if (mark !== "." && mark !== ",") return false;
  const digits = /[.,]?\d[\d.,]*/.exec(asciiDigits(text))?.[0] ?? "";
  const decimal = mark === "." ? "," : ".";
  const grouped = new RegExp(`^[1-9]\\d{0,2}(\\${mark}\\d{2,3})*\\${mark}\\d{3}(\\${decimal}\\d*)?$`);
  return digits.includes(mark) && !grouped.test(digits);
}
