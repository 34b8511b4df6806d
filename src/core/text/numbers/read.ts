/** Reads a number that a visitor typed or pasted. */
import { cellText } from "../characters.js";
import type { Reading } from "../reading.js";
import { decimalOf, movePoint } from "./decimal.js";
import { isCurrency, labelsOf } from "./labels.js";
import { type MarkProblem, type Marks, marksOf, readMarks, simplified } from "./marks.js";

/** What the field's number stands for. The options of `Intl.NumberFormat` can be passed as they are. */
export type NumberStyle = Pick<Intl.NumberFormatOptions, "style" | "currency" | "unit" | "numberingSystem">;

export type NumberProblem =
  | MarkProblem
  | "empty"
  | "not-a-number"
  /** Two cells, a range or a sum. */
  | "several-numbers"
  | "other-currency"
  /** Text beside the number that the field does not know, such as the `k` of `5k` or a percent sign. */
  | "other-unit";

type NumberReading = Reading<string, NumberProblem>;

/** No number is this long, and the limit keeps reading quick whatever is pasted. */
const LONGEST_TEXT = 10_000;
/** From the first digit to the last, with a decimal mark that may stand outside them. A point after a word is its own. */
const DIGITS = /(?:(?<![\p{L}\p{M}]|\p{L}\/)[.,٫])?\d(?:.*\d)?[.,٫]?/u;
const EXPONENT = /(?:e|[×x] ?10\^|[أا]س)([+-]?\d+)$/i;
const SIGNS = /[-+()]/g;

function readDigits(digits: string, marks: Marks): NumberReading {
  const exponent = EXPONENT.exec(digits)?.[1];
  const mantissa = digits.replace(EXPONENT, "").trimEnd();
  if (/[^\d.,٫٬' ]/.test(mantissa))
    return { problem: /[-+/;:] ?\d/.test(mantissa) ? "several-numbers" : "not-a-number" };
  if (exponent === undefined) return readMarks(mantissa, marks);
  // Nobody groups the digits before an exponent, so a mark there is the decimal mark.
  const value = decimalOf(`${mantissa.replace(/[,٫]/, ".")}e${exponent}`);
  return value === undefined ? { problem: "not-a-number" } : { value };
}

/** Why the text on one side of the digits does not belong there, if it does not. */
function problemBeside(side: string, style: NumberStyle): NumberProblem | undefined {
  const label = side.replace(/^[-+() ]+|[-+() ]+$/g, "");
  if (!label) return undefined;
  if (isCurrency(label) && (style.style ?? "decimal") === "decimal") return undefined;
  if (style.style === "currency" && isCurrency(label)) return "other-currency";
  return /[\p{L}\p{S}%‰]/u.test(label) ? "other-unit" : "not-a-number";
}

function ownLabels(locale: string, { style, currency, unit }: NumberStyle): string[] {
  if (style === "currency") return labelsOf(locale, currency);
  if (style === "unit") return labelsOf(locale, undefined, unit);
  return style === "percent" ? ["%"] : [];
}

/** Takes the field's own label out of the text on one side of the digits. Only signs may stand around it. */
function withoutLabel(side: string, labels: string[]): string {
  const lower = side.toLowerCase();
  const rests = labels.map((label: string) => lower.replace(label, ""));
  return rests.find((rest: string) => /^[-+() ]*$/.test(rest)) ?? side;
}

/**
 * Reads what a visitor typed or pasted. In a field for percentages, both `15` and `15%` are "0.15". A field that has
 * no currency, unit or percent sign takes an amount in any currency. The locale and style must be valid for `Intl`.
 */
export function readNumber(text: string, locale: string, style: NumberStyle = {}): NumberReading {
  if (text.length > LONGEST_TEXT) return { problem: "not-a-number" };
  // A dash in place of the cents, as in `12,-`, is no minus.
  const cell = cellText(simplified(text)).replace(/(?<=\d)([.,])--?(?!.*\d)/, (_: string, mark: string) => `${mark}00`);
  if (!cell) return { problem: "empty" };
  if (cell.split(/[\t\n\r\u2028\u2029]/).filter((each: string) => /\d/.test(each)).length > 1)
    return { problem: "several-numbers" };
  const found = DIGITS.exec(cell);
  if (!found) return { problem: "not-a-number" };

  const labels = ownLabels(locale, style);
  const sides = [cell.slice(0, found.index), cell.slice(found.index + found[0].length)];
  const [before = "", after = ""] = sides.map((side: string) => withoutLabel(side.replace(/\s/g, " "), labels));
  const marks = marksOf(locale, style.style === "currency" ? style.currency : undefined, style.numberingSystem);
  const reading = readDigits(found[0], marks);
  const problem = problemBeside(before, style) ?? problemBeside(after, style);
  if (problem) return { problem };

  const signs = [before, after].map((side: string) => side.match(SIGNS)?.join("") ?? "").join("#");
  if (!["#", "+#", "-#", "#-", "(#)"].includes(signs)) return { problem: "not-a-number" };
  // Japanese receipts close an amount with a dash, where accounts elsewhere mean a minus.
  if (signs === "#-" && cell.startsWith("¥")) return { problem: "not-a-number" };
  const finish = (number: string): string =>
    movePoint(/[-(]/.test(signs) ? `-${number}` : number, style.style === "percent" ? -2 : 0);
  if (reading.value !== undefined) return { value: finish(reading.value) };
  return reading.candidates ? { problem: reading.problem, candidates: reading.candidates.map(finish) } : reading;
}
