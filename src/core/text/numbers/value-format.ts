/** Numbers as a server prints them in a text input, and expects them back. */
import { withoutInvisibles } from "../characters.js";
import { asciiDigits } from "../digits.js";
import type { Reading } from "../reading.js";
import { decimalOf, movePoint } from "./decimal.js";
import { type MarkProblem, type Marks, marksOf, readWith, simplified, type Way, waysToRead } from "./marks.js";

export interface ValueFormat extends Marks {
  /** Whether digits above the thousands stand in pairs: 12,34,567. */
  isIndian: boolean;
  /** The zero of the script that the digits are in. */
  zero: string;
}

export interface PrintedNumber {
  number: string;
  format: ValueFormat;
}

export const PLAIN_FORMAT: ValueFormat = { decimal: ".", group: "", isIndian: false, zero: "0" };

/** The format of a text that is read in the given way, with the very characters that the text has. */
function formatOf(text: string, { decimal, group }: Way): ValueFormat {
  const characters = [...withoutInvisibles(text).trim()];
  const digit = characters.find((each: string) => /\p{Nd}/u.test(each)) ?? "0";
  return {
    decimal,
    group: (group && characters.find((each: string) => simplified(each) === group)) || "",
    isIndian: !!group && simplified(text).split(group).slice(1, -1)[0]?.length === 2,
    zero: String.fromCodePoint((digit.codePointAt(0) as number) - Number(asciiDigits(digit))),
  };
}

/** The format that a sample such as `1.234,5` or `1234.5` names. The sample must show which mark is the decimal mark. */
export function formatOfSample(sample: string): ValueFormat | undefined {
  const digits = simplified(sample).trim();
  const [way, other] = waysToRead(digits);
  return way && !other && /^[\d.,٫٬' ]+$/.test(digits) && /[.,٫]/.test(digits) ? formatOf(sample, way) : undefined;
}

/** The ways in which a server may have meant some digits: without a locale, or in the page's. */
function serverWays(digits: string, own: Marks): Way[] {
  const ways = waysToRead(digits);
  const likely = ways.filter(({ decimal, group }: Way) =>
    group ? group === own.group : decimal === "." || decimal === own.decimal,
  );
  // Digits that only a space groups do not show their decimal mark.
  const ownWay = ways.length === 1 && ways[0]?.group ? readWith(digits, own.decimal) : undefined;
  return ownWay ? [ownWay] : likely.length ? likely : ways;
}

/**
 * Reads what a server printed, localised or not, and tells its format. On a German page `1.200` is ambiguous, unless
 * the format is `named`. Digits with no mark at all are taken to be in the plain format.
 */
export function readPrintedNumber(
  text: string,
  locale: string,
  named?: ValueFormat,
): Reading<PrintedNumber, MarkProblem | "empty" | "not-a-number"> {
  const simple = simplified(text).trim();
  if (!simple) return { problem: "empty" };
  const [, sign, digits, exponent] = /^([-+]?)([\d.,٫٬' ]+)(e[+-]?\d+)?$/i.exec(simple) ?? [];
  if (!digits || decimalOf(`1${exponent ?? ""}`) === undefined) return { problem: "not-a-number" };
  const namedWay = named && readWith(digits, named.decimal);
  const ways = namedWay ? [namedWay] : serverWays(digits, marksOf(locale));
  const candidates = ways
    .filter(({ group }: Way) => !(exponent && group))
    .map((way: Way) => ({
      number: movePoint(sign === "-" ? `-${way.number}` : way.number, Number(exponent?.slice(1) ?? 0)),
      format: named ?? formatOf(text, way),
    }));
  if (candidates.length > 1) return { problem: "ambiguous", candidates };
  return candidates[0] ? { value: candidates[0] } : { problem: "misplaced-mark" };
}

/** Writes a plain decimal in a format. */
export function writeNumber(number: string, { decimal, group, isIndian, zero }: ValueFormat): string {
  const [whole = "", fraction] = number.split(".");
  const grouped = group ? whole.replace(isIndian ? /\B(?=(\d\d)*\d{3}$)/g : /\B(?=(\d{3})+$)/g, group) : whole;
  const text = fraction ? grouped + decimal + fraction : grouped;
  return text.replace(/\d/g, (digit: string) => String.fromCodePoint((zero.codePointAt(0) as number) + Number(digit)));
}
