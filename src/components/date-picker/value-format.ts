/** The format in which text inputs hold their dates: the one that the page names, or that the server printed. */
import { offsetIn } from "../../core/text/dates/clock.js";
import {
  detectFormat,
  type PrintedFormat,
  parseFormat,
  readPrinted,
  writePrinted,
} from "../../core/text/dates/index.js";
import { parseIso } from "../../core/text/dates/iso.js";
import { minutesOf, zoneOf } from "../../core/text/dates/printed.js";
import { readIso } from "./iso.js";
import type { WallDate } from "./types.js";

const ADVICE = "data-value-format to name its format, such as dd/MM/yyyy";

/** ISO is understood beside any format, as scripts write it. */
export function readHeld(text: string, format?: PrintedFormat): WallDate | undefined {
  return readIso((format && readPrinted(text, format).value) || text);
}

/** The letters of the year, the month and the day, in the format's order. */
const orderOf = ({ pieces }: PrintedFormat): string =>
  pieces.map(({ symbol }) => symbol?.match(/[yMLd]/)?.[0] ?? "").join("");

/** `10.05.00` is a Finnish time beside a date whose year has four digits, and otherwise a date. */
export function isTimeOfDay(text: string, locale: string, beside = ""): boolean {
  if (/^\d\d?\.\d\d\.\d\d$/.test(text) && /\d{4}/.test(beside)) return true;
  return /^\D*\d\d?[:.h ]/.test(text) && detectFormat(text, { locale }).value?.kind === "time";
}

function refuse(text: string, expected: string): never {
  throw new Error(`the value of its input is "${text.slice(0, 80)}"; expected ${expected}`);
}

export function checkReadable(texts: string[], format: PrintedFormat | undefined, expected: string): void {
  for (const text of texts) if (!readHeld(text, format)) refuse(text, expected);
}

/** One format serves all of a host's texts, so `25/12/2026` settles what `04/03/2026` beside it means. */
export function formatOfTexts(texts: string[], locale: string): PrintedFormat | undefined {
  // The first few are enough to tell, however long a list is.
  const samples = [...new Set(texts)].slice(0, 20);
  const formats = samples
    .flatMap((text: string) => {
      const reading = detectFormat(text, { locale });
      return reading.problem ? (reading.candidates ?? []) : reading.value;
    })
    .filter((format: PrintedFormat) => format.kind !== "time");
  const fitting = formats.filter((format) => texts.every((text: string) => readHeld(text, format)));
  const [first = ""] = texts;
  if (new Set(fitting.map(orderOf)).size > 1 && !texts.every(readIso))
    refuse(first, `${ADVICE}, as it can be read in two ways`);
  // Of `18:45` and `18:45:30`, the longer one has room for both.
  const [format] = fitting.sort((a, b) => b.pieces.length - a.pieces.length);
  if (!format) checkReadable(texts, formats[0], `a date such as 2026-04-03, or ${ADVICE}`);
  return format;
}

/** For a page that asks for a time where the server printed a day. */
export function withTime(format: PrintedFormat): PrintedFormat {
  const isIso = writePrinted("2001-02-03", format) === "2001-02-03";
  const { pieces } = parseFormat(`yyyy-MM-dd${isIso ? "T" : " "}HH:mm`, format.locale) as PrintedFormat;
  return { ...format, kind: "datetime", pieces: [...format.pieces, ...pieces.slice(5)] };
}

/** An edit keeps the zone of the printed text. Where that is the page's `timeZone`, it follows summer time. */
export function inZoneOf(text: string, format: PrintedFormat, timeZone?: string): PrintedFormat {
  const zone = zoneOf(text, format);
  const moment = zone && parseIso(readPrinted(text, format).value ?? "").value;
  if (!moment) return format;
  if (!timeZone || !/^[+-]/.test(zone) || minutesOf(zone) !== offsetIn(timeZone, moment)) return { ...format, zone };
  const symbol = zone.includes(":") ? "xxx" : "xx";
  const pieces = format.pieces.map((piece) => (/[XxZz]/.test(piece.symbol ?? "") ? { symbol } : piece));
  return { ...format, pieces, zone: undefined };
}

/**
 * The pattern to show, where the server's numbers stand in another order than the locale's. The page's hints and
 * its visitors follow the server's.
 */
export function patternAgainst(format: PrintedFormat | undefined, localeOrder: () => string[]): string | undefined {
  const order = format && orderOf(format);
  if (
    !format ||
    (order !== "dMy" && order !== "Mdy") ||
    format.pieces.some(({ symbol }) => /[ML]{3}/.test(`${symbol}`))
  )
    return;
  if (localeOrder()[0] === (order === "dMy" ? "day" : "month")) return;
  const separator = format.pieces.find(({ text }) => /^[./-] ?$/.test(text ?? ""))?.text ?? "/";
  return (order === "dMy" ? ["dd", "MM", "yyyy"] : ["MM", "dd", "yyyy"]).join(separator);
}
