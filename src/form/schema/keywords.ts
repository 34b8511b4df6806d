/** What the keywords that check a value directly may hold. */
import { isType } from "../values/shape.js";

const isCount = (value: unknown): boolean => Number.isInteger(value) && (value as number) >= 0;
const isNumber = (value: unknown): boolean => typeof value === "number";

export const isNames = (value: unknown): value is string[] =>
  Array.isArray(value) && value.every((name: unknown) => typeof name === "string");

type Rule = [test: (value: unknown) => boolean, expected: string, param: string];

const COUNT: Rule = [isCount, "a whole number", "limit"];
const LIMIT: Rule = [isNumber, "a number", "limit"];

/** In the order in which their errors are listed. `param` is Ajv's name for the keyword's value in an error. */
export const ASSERTIONS: Record<string, Rule> = {
  type: [(value) => [value].flat().length > 0 && [value].flat().every(isType), "a JSON type", "type"],
  required: [isNames, "a list of names", "missingProperty"],
  const: [() => true, "", "allowedValue"],
  enum: [(value) => Array.isArray(value) && value.length > 0, "a list of values", "allowedValues"],
  format: [(value) => typeof value === "string", "a name", "format"],
  minLength: COUNT,
  maxLength: COUNT,
  pattern: [(value) => typeof value === "string", "a regular expression", "pattern"],
  minimum: LIMIT,
  maximum: LIMIT,
  exclusiveMinimum: LIMIT,
  exclusiveMaximum: LIMIT,
  multipleOf: [(value) => isNumber(value) && (value as number) > 0, "a number above 0", "multipleOf"],
  minItems: COUNT,
  maxItems: COUNT,
  minProperties: COUNT,
  maxProperties: COUNT,
};

/** Both engines read patterns in Unicode mode, which refuses some habits of Python, Ruby and PHP. */
export function portablePattern(pattern: string): string {
  const ANCHORS: Record<string, string> = { A: "^", Z: "$", z: "$" };
  try {
    new RegExp(pattern, "u");
    return pattern;
  } catch {
    const mended = pattern
      .replace(/\\(.)/g, (all: string, character: string) =>
        /[^\da-z]/i.test(character) ? `\\u{${character.charCodeAt(0).toString(16)}}` : (ANCHORS[character] ?? all),
      )
      .replace(/\[[^\]]*\]/g, (set: string) =>
        set.replace(/(\\[wds])-/gi, "$1\\-").replace(/([^\\])-(?=\\[wds])/gi, "$1\\-"),
      )
      .replaceAll("(?P<", "(?<");
    new RegExp(mended, "u");
    return mended;
  }
}

/** Divides the decimal digits, since 19.99 / 0.01 is not whole in floating point. */
export function isMultipleOf(divisor: number, value: number): boolean {
  const digitsOf = (number: number): [digits: bigint, exponent: number] => {
    const [mantissa = "", exponent] = number.toExponential().split("e");
    const [whole, fraction = ""] = mantissa.split(".");
    return [BigInt(whole + fraction), Number(exponent) - fraction.length];
  };
  const [a, aExponent] = digitsOf(value);
  const [b, bExponent] = digitsOf(divisor);
  const scale = 10n ** BigInt(Math.abs(aExponent - bExponent));
  return (aExponent >= bExponent ? (a * scale) % b : a % (b * scale)) === 0n;
}
