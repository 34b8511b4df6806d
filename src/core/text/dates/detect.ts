/** Works out a server's format from one value that it printed. */
import { asciiDigits } from "../digits.js";
import { dateFormat, NUMERIC } from "../intl.js";
import { orderOf } from "./fields.js";
import { kindOf, type Piece, type PrintedFormat } from "./formats.js";
import { escaped, namesOf, readPrinted, writePrinted } from "./printed.js";
import { LONGEST_DATE, readDate } from "./read.js";
import type { DateContext, DateReading } from "./types.js";

/** The text that is still to be understood stays in `text` pieces. */
type Draft = Omit<PrintedFormat, "kind">;

/** Django's English months, in the style of the Associated Press. */
const PRESS_MONTHS = "Jan. Feb. March April May June July Aug. Sept. Oct. Nov. Dec.".split(" ");
const PERIODS = ["AM PM", "am pm", "a.m. p.m."].map((pair: string) => pair.split(" "));

const OTHER_DATE = "2001-11-25T21:30";

const CLOCK = /(?<![\d:+])(\d\d?)(:)(\d\d)(?:(:)(\d\d)(?:([.,])(\d+))?)?/;
const OTHER_CLOCK = /(?<=\d{4}\D.*|\d{4} |^)(?<![\d.])(\d\d?)(\.| ?h ?)(\d\d)(?:(\.)(\d\d))?$/;
const BASIC_CLOCK = /(?<=\d{8}T)(\d\d)()(\d\d)(?:()(\d\d))?/;
const ZONE = /(?<=^ ?)(?:Z|(?:UTC|GMT)?[+-]\d\d(?::?\d\d)?|(?![AP]M)[A-Z]{3,5})(?![\p{L}\d])/u;

/** Replaces the first match in the text that is left. Returns whether there was one. */
function take(draft: Draft, form: RegExp, piecesFor: (match: RegExpExecArray) => Piece[], from = 0): boolean {
  return draft.pieces.some(({ text }: Piece, index: number) => {
    const match = index >= from && text && form.exec(text);
    if (!match) return false;
    const [before, after] = [text.slice(0, match.index), text.slice(match.index + match[0].length)];
    const pieces = [{ text: before }, ...piecesFor(match), { text: after }];
    draft.pieces.splice(index, 1, ...pieces.filter((piece: Piece) => piece.symbol || piece.text));
    return true;
  });
}

/** Takes a name from the first list that has one in the text, as it is or in capitals. Returns that list. */
function takeName(draft: Draft, symbol: string, lists: string[][]): string[] | undefined {
  return lists.find((names: string[]) => {
    const form = new RegExp(`(?<![\\p{L}\\p{M}])(?:${names.map(escaped).join("|")})(?![\\p{L}\\p{M}])`, "u");
    return !/\p{Nd}/u.test(names.join("")) && take(draft, form, () => [{ symbol }]);
  });
}

function inEachCase(names: string[]): string[][] {
  const capitalised = names.map((name: string) => name.replace(/^./, (first: string) => first.toUpperCase()));
  return [names, capitalised, names.map((name: string) => name.toUpperCase())];
}

function takeClock(draft: Draft): void {
  const piecesFor = ([, hour = "", colon = "", , second, seconds, mark, fraction]: RegExpExecArray): Piece[] => {
    const texts = [
      hour.length > 1 ? "HH" : "H",
      colon,
      "mm",
      second,
      seconds && "ss",
      mark,
      fraction?.replace(/./g, "S"),
    ];
    return texts.map((text = "", index: number): Piece => (index % 2 ? { text } : text ? { symbol: text } : { text }));
  };
  const hour = (): number => draft.pieces.findIndex(({ symbol }: Piece) => symbol?.[0] === "H");
  const isPadded = draft.pieces.some(({ text }: Piece) => /(?<![\d:])0\d[:.]\d\d(?!\.\d{4})/.test(text ?? ""));
  if (![CLOCK, BASIC_CLOCK, OTHER_CLOCK].some((form: RegExp) => take(draft, form, piecesFor))) return;
  draft.periods = takeName(draft, "a", [namesOf(draft.locale, "a"), ...PERIODS]);
  const takeZone = ([zone]: RegExpExecArray): Piece[] => {
    draft.zone = zone;
    return [{ symbol: "z" }];
  };
  take(draft, ZONE, takeZone, hour());
  if (draft.periods) draft.pieces[hour()] = { symbol: isPadded ? "hh" : "h" };
}

function takeNames(draft: Draft): void {
  const languages = [draft.locale, "en"];
  const lists = (locale: string): string[][] =>
    ["MMMM", "LLLL", "MMM", "LLL"].flatMap((symbol: string) => inEachCase(namesOf(locale, symbol)));
  const hasPressMonth = draft.pieces.some(({ text }: Piece) =>
    /\b(Jan|Feb|Aug|Sept|Oct|Nov|Dec)\. \d\d?,/.test(text ?? ""),
  );
  for (const symbol of ["EEEE", "EEE"]) {
    // Only a weekday that leads the text is taken in short, as "mar" may be March.
    const leads = (locale: string): boolean =>
      symbol === "EEEE" || namesOf(locale, symbol).some((name) => draft.pieces[0]?.text?.startsWith(name));
    const language = languages.find((each: string) => leads(each) && takeName(draft, symbol, [namesOf(each, symbol)]));
    if (!language) continue;
    languages.unshift(language);
    draft.locale = language;
    break;
  }
  draft.months = takeName(draft, "MMMM", hasPressMonth ? [PRESS_MONTHS] : languages.flatMap(lists));
}

/** The orders of year, month and day that the numbers may have. Where several fit, the text is ambiguous. */
function ordersOf(numbers: string[], rest: string, { months, locale }: Draft): string[] {
  const isYearFirst = (numbers[0]?.length ?? 0) > 2;
  if (months) return numbers.length === 1 ? ["y"] : [isYearFirst ? "yd" : "dy"];
  if (numbers.length < 3) return [["", "y", isYearFirst ? "yM" : "My"][numbers.length] as string];
  if (isYearFirst) return ["yMd"];
  const own = orderOf(locale)
    .map((field) => ({ year: "y", month: "M", day: "d" })[field])
    .join("");
  const separator = /\d(\D)/.exec(rest)?.[1] ?? "";
  const isOwnStyle = dateFormat(locale, NUMERIC).format(0).includes(separator);
  if (own[0] === "y" && numbers[2]?.length === 2) return isOwnStyle ? [own] : [own, "dMy"];
  // No server writes the month first between full stops.
  if (separator === ".") return ["dMy"];
  // Where another language than English puts the month first, as in Puerto Rico, servers mostly do not.
  const isSure = own === "dMy" ? isOwnStyle || separator === "-" : own === "Mdy" && isOwnStyle && /^en\b/.test(locale);
  const isPossible = Number(numbers[own.indexOf("M")]) <= 12;
  return isSure && isPossible ? [own] : ["dMy", "Mdy"];
}

function withNumbers(draft: Draft, numbers: string[], order: string): PrintedFormat | undefined {
  const copy = { ...draft, pieces: [...draft.pieces] };
  const small = numbers.filter((_, index: number) => order[index] !== "y");
  // `25.12.2026` does not show whether it pads. Numeric dates mostly do, and those with a name mostly do not.
  const isPadded = small.some((each) => each[0] === "0") || (!draft.months && small.every((each) => each.length > 1));
  numbers.forEach((digits: string, index: number) => {
    const letter = order[index] ?? "?";
    const width = letter === "y" || digits.length < 2 ? digits.length : isPadded ? 2 : 1;
    take(copy, new RegExp(digits), () => [{ symbol: letter.repeat(width) }]);
  });
  const kind = kindOf(copy.pieces);
  return kind && { ...copy, kind };
}

/** A format is believed if it writes the very text again, and the reader of typed text sees the same date in it. */
function isFaithful(text: string, format: PrintedFormat, locale: string): boolean {
  const { value } = readPrinted(text, format);
  if (!value || writePrinted(value, format) !== text) return false;
  // An ordinal's ending would be wrong for another day.
  if (/\d(st|nd|rd|th|er|º)(?!\p{L})/iu.test(text)) return false;
  const letters = format.pieces.map(({ symbol }: Piece) => symbol?.[0] ?? "").join("");
  const order = (["year", "month", "day"] as const).toSorted(
    (a, b) => letters.indexOf(a === "month" ? "M" : a.charAt(0)) - letters.indexOf(b === "month" ? "M" : b.charAt(0)),
  );
  // A second date shows up a month's name that was taken for fixed text.
  return [value, readPrinted(writePrinted(OTHER_DATE, format), format).value].every((iso = "") => {
    const context = { locale, kind: format.kind, order, min: iso, max: iso };
    return readDate(writePrinted(iso, { ...format, zone: "" }), context).value === iso;
  });
}

function formatsOf(text: string, locale: string, mayHaveClock: boolean): PrintedFormat[] {
  const digit = /(?![0-9])\p{Nd}/u.exec(text)?.[0];
  const zero = digit && String.fromCodePoint((digit.codePointAt(0) as number) - Number(asciiDigits(digit)));
  const draft: Draft = { pieces: [{ text: asciiDigits(text) }], locale, zero };
  if (mayHaveClock) takeClock(draft);
  const left = (): string => draft.pieces.map((piece: Piece) => piece.text ?? " ").join("");
  if (/\p{L}\.?[\p{L}\p{M}]/u.test(left())) takeNames(draft);
  const numbers = /^(\d{4})(\d\d)(\d\d)(?!\d)/.exec(left())?.slice(1) ?? left().match(/\d+/g) ?? [];
  return ordersOf(numbers, left(), draft)
    .flatMap((order: string) => withNumbers(draft, numbers, order) ?? [])
    .filter((format: PrintedFormat) => isFaithful(text, format, locale));
}

/** The format of a value that a server printed. Its `kind` says whether that is a date, a time or both. */
export function detectFormat(printed: string, { locale }: Pick<DateContext, "locale">): DateReading<PrintedFormat> {
  const text = printed.trim();
  if (text.length > LONGEST_DATE) return { problem: "unreadable" };
  // `19.12.24` is a time only if it is no date.
  const dates = /^\d+\.\d+\.\d+$/.test(text) ? formatsOf(text, locale, false) : [];
  const formats = dates.length ? dates : formatsOf(text, locale, true);
  // Even 04/04/2026 is ambiguous, as an edit would have to choose an order.
  if (formats.length > 1) return { problem: "ambiguous", candidates: formats };
  return formats[0] ? { value: formats[0] } : { problem: "unreadable" };
}
