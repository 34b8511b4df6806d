/** The format in which a server prints and expects a date, from a Unicode or a strftime pattern. */
import type { DateKind } from "./types.js";

/** A field by its Unicode letter, repeated for its width as in `dd`, or text that stands as it is. */
export type Piece = { symbol: string; text?: undefined } | { symbol?: undefined; text: string };

export interface PrintedFormat {
  pieces: Piece[];
  kind: DateKind;
  /** The language of its names. */
  locale: string;
  /** Where they are not the locale's usual ones: the twelve months, and the words for "am" and "pm". */
  months?: string[];
  periods?: string[];
  /** The zone that every value is in, as the server printed it. */
  zone?: string;
  /** The digit zero, in a script with its own digits. */
  zero?: string;
}

const SYMBOL = /^(y{1,4}|[ML]{1,4}|dd?|E{1,4}|HH?|hh?|mm?|ss?|S{1,9}|a|[Xx]{1,3}|Z{1,5}|z{1,3})$/;

const STRFTIME: Record<string, string> = {
  Y: "yyyy",
  y: "yy",
  m: "MM",
  B: "MMMM",
  b: "MMM",
  h: "MMM",
  d: "dd",
  e: "d",
  A: "EEEE",
  a: "EEE",
  H: "HH",
  k: "H",
  I: "hh",
  l: "h",
  M: "mm",
  S: "ss",
  L: "SSS",
  f: "SSSSSS",
  N: "SSSSSSSSS",
  p: "a",
  z: "xx",
  ":z": "xxx",
  Z: "z",
};
const SHORTHANDS: Record<string, string> = { F: "%Y-%m-%d", D: "%m/%d/%y", T: "%H:%M:%S", R: "%H:%M" };

function strftimePieces(pattern: string): Piece[] {
  const expanded = pattern.replace(/%(.)/g, (whole: string, letter: string) => SHORTHANDS[letter] ?? whole);
  return [...expanded.matchAll(/%(-?)(\d?)(:?.?)|[^%]+/g)].map(([whole, unpadded, width, letter]): Piece => {
    if (letter === undefined || letter === "%") return { text: letter ?? whole };
    const symbol = STRFTIME[letter] ?? "?";
    return { symbol: symbol.slice(0, Number(width) || (unpadded && symbol.length === 2 ? 1 : undefined)) };
  });
}

function unicodePieces(pattern: string): Piece[] {
  return [...pattern.matchAll(/([a-zA-Z])\1*|'((?:[^']|'')*)'|[^a-zA-Z]/g)].map(([whole, letter, quoted]): Piece => {
    if (!letter || whole === "T") return { text: quoted === "" ? "'" : (quoted?.replaceAll("''", "'") ?? whole) };
    // Moment and Day.js write the year and the day in capitals, and Java has `u` for the year.
    return { symbol: whole.replace(/[Yu]/g, "y").replace(/D/g, "d").replace("A", "a") };
  });
}

/** What a value with these pieces holds, or nothing if they do not make a whole one. */
export function kindOf(pieces: Piece[]): DateKind | undefined {
  const letters = pieces.map(({ symbol }: Piece) => symbol?.[0]?.replace("L", "M") ?? "");
  const fields = [..."yMdHhamsS"].flatMap((letter: string) => letters.filter((each) => each === letter)).join("");
  const [, date, time] = /^(yMd|yM$|y$)?((?:H|ha)m(?:sS?)?)?$/.exec(fields) ?? [];
  if (time) return date ? "datetime" : "time";
  return (["year", "month", "date"] as const)[(date?.length ?? 0) - 1];
}

/** Reads a pattern such as `dd.MM.yyyy` or `%d.%m.%Y`. One that is unknown or lacks a field gives nothing. */
export function parseFormat(pattern: string, locale: string): PrintedFormat | undefined {
  const pieces = pattern.includes("%") ? strftimePieces(pattern) : unicodePieces(pattern);
  const kind = pieces.every(({ symbol }: Piece) => !symbol || SYMBOL.test(symbol)) && kindOf(pieces);
  return kind ? { pieces, kind, locale } : undefined;
}
