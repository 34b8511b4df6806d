/** Reads a column of printed numbers. All its cells must use their marks in the same way. */
import { simplified } from "../../../core/text/numbers/marks.js";
import { readNumber } from "../../../core/text/numbers/read.js";

/** What all numbers of one shape, such as `-1,111.11 €`, have in common. */
interface Shape {
  isNegative: boolean;
  /** How many of the digits stand after the decimal point. Missing where an exponent moves it. */
  places?: number;
  decimalMark?: string;
  groupMarks: string[];
}

export interface Numbers {
  /** As JavaScript writes them, with no digit lost. */
  values: Array<string | undefined>;
  problem?: string;
}

/** A word after the digits, such as `kg` or `days`. */
const UNIT = /(?<=\d)\s*(?:[\p{L}°][\p{L}°²³/.]*)$/u;

/** Only a leading zero changes how the marks around digits are read. */
const shapeOf = (text: string): string => text.replace(/[1-9]|(?<=\d)0/g, "1");

function read(text: string, locale: string): string | undefined {
  // The percent sign is dropped, as a column is sorted by the numbers that it shows.
  return readNumber(text.replace(/[%٪]/, ""), locale).value;
}

function readShape(shape: string, locale: string): Shape | undefined {
  const value = read(shape, locale);
  if (value === undefined) return;
  const isNegative = value[0] === "-";
  // Neither an exponent nor a dash for the cents, as in `12,-`, leaves the digits as they are printed.
  if (/\d(e|[×x] ?1)|[.,]-/i.test(shape)) return { isNegative, groupMarks: [] };
  const places = value.split(".")[1]?.length ?? 0;
  const marks = shape.match(/(?<=\d)[.,](?=\d)|^\D*\.(?=\d)/g)?.map((mark: string) => mark.slice(-1)) ?? [];
  return { isNegative, places, decimalMark: places ? marks.pop() : undefined, groupMarks: marks };
}

/** The reader takes some microseconds, so it is asked once for each shape. */
function readAll(texts: string[], locale: string): Numbers & { faults: number } {
  const shapes = new Map<string, Shape | undefined>();
  let faults = 0;
  const values = texts.map((text: string): string | undefined => {
    const key = shapeOf(text);
    if (!shapes.has(key)) shapes.set(key, readShape(key, locale));
    const shape = shapes.get(key);
    if (!shape) return void faults++;
    if (shape.places === undefined) return read(text, locale);
    return `${shape.isNegative ? "-" : ""}${text.replace(/\D/g, "")}${shape.places ? `e-${shape.places}` : ""}`;
  });
  const all = [...shapes.values()];
  const torn = all.find((shape) => all.some((other) => other?.groupMarks.includes(shape?.decimalMark as string)));
  const problem = torn && `"${torn.decimalMark}" is a decimal mark in some cells and groups digits in others`;
  return { values, problem, faults: faults + (torn ? 0.5 : 0) };
}

/** The units of a column in which each number has one. A plural is no other unit. */
function unitsOf(texts: string[], locale: string): string[] {
  const units = new Set<string>();
  for (const text of texts) {
    const unit = UNIT.exec(text)?.[0].trim();
    if (!unit) return [];
    units.add(unit);
  }
  const isPlural = (unit: string): boolean => unit.length > 3 && units.has(unit.slice(0, -1));
  return [...units].filter((unit: string) => !isPlural(unit) && read(`1 ${unit}`, locale) === undefined);
}

export function readNumbers(printed: string[], locale: string): Numbers {
  let texts = printed.map((text: string) => (/[^ -~€£\u00a0]/.test(text) ? simplified(text) : text));
  const units = unitsOf(texts, locale);
  if (units.length === 1) texts = texts.map((text: string) => text.replace(UNIT, ""));
  let best = readAll(texts, locale);
  // A server may print its numbers in another way than the page's language does.
  for (const other of ["en", "de"]) {
    const reading = best.faults && best.values.some(Boolean) ? readAll(texts, other) : best;
    if (reading.faults < best.faults && !reading.problem) best = reading;
  }
  const isMeasure = (text: string): boolean => /\s/.test(text) && !!read(text.replace(UNIT, ""), locale);
  if (units.length < 2 || units.length > 6 || !texts.slice(0, 20).every(isMeasure)) return best;
  return { values: best.values, problem: `its cells have different units, such as "${units[0]}" and "${units[1]}"` };
}
