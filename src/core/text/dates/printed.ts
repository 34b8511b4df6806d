/** Reads and writes dates in a server's format. They are Gregorian, and no time is moved to another zone. */
import { asciiDigits } from "../digits.js";
import { cached, dateFormat } from "../intl.js";
import { GREGORIAN } from "./calendars.js";
import { offsetIn } from "./clock.js";
import { DAY, dayOf, fieldsOfDay, isRealClock, MIDNIGHT, padded, weekdayOf, writeMoment } from "./days.js";
import type { Piece, PrintedFormat } from "./formats.js";
import { offsetOf, parseIso } from "./iso.js";
import type { DateContext, DateReading, Moment } from "./types.js";

/** The first year that two digits stand for, as in C, Python and Ruby. */
export const PIVOT = 1969;
const ZONE = "Z|[A-Z]{2,5}|(?:UTC|GMT)?[+-]\\d\\d(?::?\\d\\d)?";

/** The names that a symbol stands for: months from January, weekdays from Sunday, or "am" and "pm". */
export const namesOf = cached((locale: string, symbol: string): string[] => {
  const width = symbol.length > 3 ? "long" : "short";
  const names = (type: string, options: Intl.DateTimeFormatOptions, count: number, days: number): string[] =>
    Array.from({ length: count }, (_, index: number) => {
      // 4 January 1970 was a Sunday.
      const parts = dateFormat(locale, { ...options, calendar: GREGORIAN }).formatToParts((3 + index * days) * DAY);
      return parts.find((part: Intl.DateTimeFormatPart) => part.type === type)?.value ?? "";
    });
  if (symbol === "a") return names("dayPeriod", { hour: "numeric", hour12: true }, 2, 0.5);
  if (symbol[0] === "E") return names("weekday", { weekday: width }, 7, 1);
  return names("month", { month: width, day: symbol[0] === "M" ? "numeric" : undefined }, 12, 31);
});

function namesIn({ locale, months, periods }: PrintedFormat, symbol: string): string[] | undefined {
  if (/^[ML]{3}/.test(symbol)) return months ?? namesOf(locale, symbol);
  if (symbol === "a") return periods ?? namesOf(locale, symbol);
  if (symbol[0] === "E") return namesOf(locale, symbol);
}

export const escaped = (text: string): string => text.replace(/[$()*+.?[\\\]^{|}]/g, "\\$&");

function sourceOf({ symbol, text }: Piece, format: PrintedFormat): string {
  if (symbol === undefined) return `(${escaped(text).replace(/\s+/g, "\\s+")})`;
  const names = namesIn(format, symbol);
  if (names) return `(${names.map((name: string) => escaped(asciiDigits(name))).join("|")})`;
  if (/[XxZz]/.test(symbol)) return `(${ZONE})`;
  return symbol[0] === "S" ? "(\\d+)" : symbol[0] === "y" ? `(\\d{${symbol === "yy" ? 2 : 4}})` : "(\\d\\d?)";
}

/** By its symbol's letter, the text of each field. A name is given as its place among its like, from 1. */
function match(text: string, format: PrintedFormat): Record<string, string | undefined> | undefined {
  const source = format.pieces.map((piece: Piece) => sourceOf(piece, format)).join("");
  const found = new RegExp(`^${source}$`, "iu").exec(asciiDigits(text.trim()));
  if (!found) return;
  const entries = format.pieces.map(({ symbol = "" }: Piece, index: number) => {
    const value = found[index + 1] as string;
    const isNamed = (name: string): boolean => new RegExp(`^${escaped(asciiDigits(name))}$`, "iu").test(value);
    const place = namesIn(format, symbol)?.findIndex(isNamed);
    return [symbol[0]?.replace("L", "M").replace(/[XxZ]/, "z"), place === undefined ? value : `${place + 1}`];
  });
  return Object.fromEntries(entries);
}

/** The minutes east of UTC in a printed zone, or `NaN` for a name that does not tell them. */
export const minutesOf = (zone: string): number => offsetOf(zone.replace(/^(Z|UTC|GMT)/i, "") || "+0");

/** The zone of a printed value, where its format has one. */
export const zoneOf = (text: string, format: PrintedFormat): string | undefined => match(text, format)?.z;

export function readPrinted(text: string, format: PrintedFormat): DateReading {
  const fields = match(text, format);
  if (!fields) return { problem: "unreadable" };
  const { y = "2000", M = 1, d = 1, E, H = 0, h, a, m = 0, s = 0, S = "" } = fields;
  const year = y.length === 2 ? PIVOT + ((Number(y) + 100 - (PIVOT % 100)) % 100) : Number(y);
  const day = dayOf(year, Number(M), Number(d));
  if (day === undefined) return { problem: "impossible" };
  if (E && Number(E) - 1 !== weekdayOf(day)) return { problem: "weekday" };
  const hour = h ? (Number(h) % 12) + (a === "2" ? 12 : 0) : Number(H);
  const clock = { hour, minute: Number(m), second: Number(s), fraction: S };
  return isRealClock(clock) && !(Number(h) > 12)
    ? { value: writeMoment({ day, clock }, format.kind) }
    : { problem: "time" };
}

export function writeZone(symbol: string, minutes: number): string {
  if (!minutes && /^(X|z|Z{5})/.test(symbol)) return symbol[0] === "z" ? "UTC" : "Z";
  const colon = /^([Xx]{3}|Z{5})$/.test(symbol) ? ":" : "";
  return `${minutes < 0 ? "-" : "+"}${padded(Math.floor(Math.abs(minutes) / 60))}${colon}${padded(Math.abs(minutes) % 60)}`;
}

function writeField(symbol: string, moment: Moment, format: PrintedFormat): string {
  const { day = 0, clock: { hour, minute, second, fraction } = MIDNIGHT } = moment;
  const [y, M, d] = fieldsOfDay(day);
  const numbers = {
    y,
    M,
    L: M,
    d,
    E: weekdayOf(day) + 1,
    a: hour < 12 ? 1 : 2,
    H: hour,
    h: hour % 12 || 12,
    m: minute,
    s: second,
  };
  const number = numbers[symbol[0] as keyof typeof numbers];
  const names = namesIn(format, symbol);
  if (names) return names[number - 1] as string;
  if (symbol[0] === "S") return fraction.padEnd(symbol.length, "0").slice(0, symbol.length);
  if (symbol[0] === "y") return symbol === "yy" ? padded(y % 100) : padded(y, 4);
  return padded(number, symbol.length);
}

/**
 * ISO text in a format. What the format has no room for is lost, so read the result back where that matters.
 * `timeZone` serves a format that has a zone and was not told which.
 */
export function writePrinted(iso: string, format: PrintedFormat, timeZone?: DateContext["timeZone"]): string {
  const moment = parseIso(iso).value;
  if (!moment) return "";
  const zero = format.zero?.codePointAt(0) ?? 48;
  const texts = format.pieces.map(({ symbol, text }: Piece) => {
    if (symbol === undefined) return text;
    if (/[XxZz]/.test(symbol)) return format.zone ?? writeZone(symbol, offsetIn(timeZone, moment));
    return writeField(symbol, moment, format).replace(/\d/g, (digit) => String.fromCodePoint(zero + Number(digit)));
  });
  return texts.join("");
}
