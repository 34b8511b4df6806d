/** Numbers in text inputs: as the visitor types them, and as the server prints them. */
import { withoutInvisibles } from "../../core/text/characters.js";
import { usableLocale } from "../../core/text/intl.js";
import {
  decimalOf,
  formatOfSample,
  PLAIN_FORMAT,
  type PrintedNumber,
  readNumber,
  readPrintedNumber,
  remainderOf,
  shortestDecimal,
  type ValueFormat,
  writeNumber,
} from "../../core/text/numbers/index.js";
import { marksOf } from "../../core/text/numbers/marks.js";
import { numberOf } from "./coerce.js";
import type { Data } from "./paths.js";
import type { Shape } from "./shape.js";
import type { TextContext, TextReading } from "./text.js";

const localFormat = (locale?: string): ValueFormat => ({
  ...PLAIN_FORMAT,
  decimal: marksOf(usableLocale(locale), undefined, "latn").decimal,
});

export const formatNumber = (value: number | string, locale?: string): string =>
  writeNumber(decimalOf(value) ?? `${value}`, localFormat(locale));

function fitsLimits(decimal: string, node: Data): boolean {
  const number = Number(decimal);
  const limit = (keyword: string): number => (typeof node[keyword] === "number" ? node[keyword] : Number.NaN);
  const step = limit("multipleOf") > 0 && decimalOf(limit("multipleOf"));
  const isLow = number < limit("minimum") || number <= limit("exclusiveMinimum");
  const isHigh = number > limit("maximum") || number >= limit("exclusiveMaximum");
  const isListed = !Array.isArray(node.enum) || node.enum.includes(number);
  return !isLow && !isHigh && isListed && (!step || remainderOf(decimal, step) === "0");
}

/** Of the ways to read `1.500`, one that the schema accepts. No server prints an integer with decimals. */
function likeliest(candidates: PrintedNumber[], shape: Shape): PrintedNumber | undefined {
  const isInteger = !shape.some(({ type }: Data) => [type].flat().includes("number"));
  const isLikely = ({ format }: PrintedNumber): number => Number(!!format.group === isInteger);
  const sorted = [...candidates].sort((a, b) => isLikely(b) - isLikely(a));
  return sorted.find(({ number }: PrintedNumber) => shape.every((node: Data) => fitsLimits(number, node))) ?? sorted[0];
}

function readPrinted(text: string, { locale, shape }: TextContext, named?: ValueFormat): PrintedNumber | undefined {
  const reading = readPrintedNumber(text, locale, named);
  return reading.problem ? likeliest(reading.candidates ?? [], shape) : reading.value;
}

/** The format that a `number-input` posts in: the one that it names, or else that of the server's text. */
function hostFormat(context: TextContext): ValueFormat {
  return formatOfSample(context.valueFormat ?? "") ?? readPrinted(context.printed, context)?.format ?? PLAIN_FORMAT;
}

export const writeNumberText = (decimal: string, context: TextContext): string =>
  writeNumber(decimal, context.isHosted ? hostFormat(context) : localFormat(context.locale));

export function readNumberText(text: string, context: TextContext): TextReading {
  const { locale, types, isHosted, isUntouched } = context;
  const printed = (isHosted || isUntouched) && readPrinted(text, context, isHosted ? hostFormat(context) : undefined);
  // A component's text input holds text, unless a schema says otherwise.
  if (printed) return { value: types.includes("number") ? numberOf(printed.number, types) : printed.number };
  const reading = readNumber(text, locale);
  const isBare = readPrintedNumber(text, locale).problem !== "not-a-number";
  if (!types.includes("number") || (types.includes("string") && (reading.problem || !isBare))) return { value: text };
  if (!reading.problem) {
    // A server would misread a currency sign, brackets for a minus, or the direction marks of a pasted number.
    return {
      value: numberOf(reading.value, types),
      tidy: isBare && withoutInvisibles(text) === text ? undefined : writeNumberText(reading.value, context),
    };
  }
  const [first, second] = reading.candidates?.map((each: string) => formatNumber(shortestDecimal(each), locale)) ?? [];
  return { value: text, issue: second ? { keyword: "ambiguous", params: { first, second } } : undefined };
}
