/** Decides which marks between digits are decimal marks and which are group marks. */
import { halfWidth, withoutInvisibles } from "../characters.js";
import { asciiDigits } from "../digits.js";
import { cached, numberFormat } from "../intl.js";
import type { Reading } from "../reading.js";
import { decimalOf } from "./decimal.js";

export interface Marks {
  decimal: string;
  /** Empty where digits are not grouped. */
  group: string;
}

/** One way to read some digits: the number, and the marks that the text has when it is read so. */
export interface Way extends Marks {
  number: string;
}

export type MarkProblem = "ambiguous" | "misplaced-mark";

const HAN_DIGITS = "〇一二三四五六七八九";
const ARABIC_DECIMAL = "٫";

/** Leaves one spelling of each digit, mark and sign. Tabs and line breaks stay, because they part cells. */
export const simplified = (text: string): string =>
  asciiDigits(halfWidth(withoutInvisibles(text)))
    .replace(/[〇一二三四五六七八九]/g, (digit: string) => `${HAN_DIGITS.indexOf(digit)}`)
    .replace(/\p{Zs}/gu, " ")
    .replace(/[’‘ʼ´`′]/g, "'")
    .replace(/[−‐‑‒–—]/g, "-")
    .replaceAll("،", ",")
    .replaceAll("。", ".")
    .replaceAll("٪", "%");

/** The marks of a locale, simplified. Some locales have other marks for money. */
export const marksOf = cached((locale: string, currency?: string, numberingSystem?: string): Marks => {
  const style = currency ? "currency" : "decimal";
  const format = numberFormat(locale, { style, currency, numberingSystem, minimumFractionDigits: 1 });
  const parts = format.formatToParts(1e7);
  const mark = (name: string): string => simplified(parts.find(({ type }) => type === name)?.value ?? "");
  return { decimal: mark("decimal"), group: mark("group") };
});

/** Whether digits stand in groups of three, or with commas as India groups them: 12,34,567. */
function isGrouped(whole: string, group: string): boolean {
  const shape = whole.replaceAll(group, "_");
  return /^[1-9]\d{0,2}(_\d{3})+$/.test(shape) || (/[,٬]/.test(group) && /^[1-9]\d?(_\d\d)+_\d{3}$/.test(shape));
}

/** Reads digits with the given decimal mark. Any one other mark may group them. */
export function readWith(digits: string, decimal: string): Way | undefined {
  const [whole = "", fraction = "", surplus] = digits.split(decimal);
  const group = /\D/.exec(whole)?.[0] ?? "";
  if (surplus !== undefined || /\D/.test(fraction) || group === ARABIC_DECIMAL) return undefined;
  if (group && !isGrouped(whole, group)) return undefined;
  const number = decimalOf(`${whole.replace(/\D/g, "")}.${fraction}`);
  return number === undefined ? undefined : { number, decimal, group };
}

/** Every different number that the digits can be. */
export function waysToRead(digits: string): Way[] {
  const ways = [".", ",", ARABIC_DECIMAL].flatMap((decimal: string) => readWith(digits, decimal) ?? []);
  return ways.filter((way: Way, index: number) => ways.findIndex(({ number }) => number === way.number) === index);
}

/** Reads digits by the locale's own marks, or else in the only way that there is. */
export function readMarks(digits: string, own: Marks): Reading<string, MarkProblem> {
  // Where the Arabic marks are the locale's, keyboards still give a point and a comma in their place.
  const decimal = own.decimal === ARABIC_DECIMAL && !digits.includes(ARABIC_DECIMAL) ? "." : own.decimal;
  const ownWay = readWith(digits, decimal);
  const ways = waysToRead(digits);
  const isOwn = ownWay && (!ownWay.group || ownWay.group === own.group || ways.length === 1);
  if (isOwn) return { value: ownWay.number };
  if (ways.length > 1) return { problem: "ambiguous", candidates: ways.map(({ number }: Way) => number) };
  const [way] = ways;
  // A foreign mark with nothing after it is more likely the punctuation of a sentence.
  if (!way || digits.endsWith(way.decimal)) return { problem: "misplaced-mark" };
  // In English, `1234,567` and `1,2345` are as likely a slip in the grouping as a fraction from abroad.
  const mayBeSlip = way.decimal === own.group && /^(?!0\D)(\d*\D\d{3}|\d{1,3}\D\d{4})$/.test(digits);
  if (!mayBeSlip) return { value: way.number };
  return { problem: "ambiguous", candidates: [way.number, decimalOf(digits.replace(/\D/, "")) as string] };
}
