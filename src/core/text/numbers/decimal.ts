/** Exact arithmetic on plain decimals, such as "-1234.50". */

/** Past this, an exponent is no number that anybody means, and writing it out would take long. */
const LARGEST_EXPONENT = 400;

const fractionLength = (decimal: string): number => decimal.split(".")[1]?.length ?? 0;

/** Multiplies by a power of ten. The result has no leading zeros, and zero has no sign. */
export function movePoint(decimal: string, places: number): string {
  const [whole = "", fraction = ""] = decimal.replace("-", "").split(".");
  const point = whole.length + places;
  const digits = "0".repeat(Math.max(0, -point)) + (whole + fraction).padEnd(point, "0");
  const before = digits.slice(0, Math.max(0, point)).replace(/^0+/, "") || "0";
  const after = digits.slice(Math.max(0, point));
  const sign = decimal.startsWith("-") && /[1-9]/.test(digits) ? "-" : "";
  return sign + before + (after && `.${after}`);
}

/** The plain decimal of a JavaScript number, or of text as HTML and JSON write numbers. */
export function decimalOf(number: number | string | null | undefined): string | undefined {
  const [, minus, digits, exponent = "0"] =
    /^(?:\+|(-))?(\d+(?:\.\d*)?|\.\d+)(?:e([+-]?\d+))?$/i.exec(`${number}`.trim()) ?? [];
  if (!digits || Math.abs(Number(exponent)) > LARGEST_EXPONENT) return undefined;
  return movePoint((minus ?? "") + digits, Number(exponent));
}

/** Drops the zeros at the end of the fraction. */
export function shortestDecimal(decimal: string): string {
  if (!decimal.includes(".")) return decimal;
  let end = decimal.length;
  while (decimal[end - 1] === "0") end--;
  return decimal.slice(0, decimal[end - 1] === "." ? end - 1 : end);
}

/** Two decimals as whole numbers of the same unit, and how many places that unit lies after the point. */
function inOneUnit(a: string, b: string): [bigint, bigint, number] {
  const places = Math.max(fractionLength(a), fractionLength(b));
  return [BigInt(movePoint(a, places)), BigInt(movePoint(b, places)), places];
}

/** Negative when `a` is less, zero when the two are equal, and positive when `a` is more. */
export function compareDecimals(a: string, b: string): number {
  const [x, y] = inOneUnit(a, b);
  return Number(x > y) - Number(x < y);
}

export function addDecimals(a: string, b: string): string {
  const [x, y, places] = inOneUnit(a, b);
  return shortestDecimal(movePoint(`${x + y}`, -places));
}

export function multiplyDecimals(a: string, b: string): string {
  const [x, y, places] = inOneUnit(a, b);
  return shortestDecimal(movePoint(`${x * y}`, -2 * places));
}

/** How far `a` lies above the multiple of `step` at or below it. The step must be positive. */
export function remainderOf(a: string, step: string): string {
  const [x, y, places] = inOneUnit(a, step);
  return shortestDecimal(movePoint(`${((x % y) + y) % y}`, -places));
}
