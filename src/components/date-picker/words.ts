/** The words that a locale's dates hold, learnt from `Intl`. */
import { type CalendarDate, CalendarDateTime } from "@internationalized/date";
import { asciiDigits } from "../../core/text/digits.js";
import { DATE_STYLES, type DatePiece, NUMERIC, piecesBy } from "./notation.js";

/** A word that means nothing, such as a weekday or "de", has neither member. */
export interface Meaning {
  /** The month's number in a year of twelve months, and in a longer one. */
  month?: [common?: number, leap?: number];
  /** The hours of the day that the word goes with. */
  hours?: number[];
}

export type Vocabulary = Map<string, Meaning>;

/** Without case, Latin accents and the differences between scripts' digits. */
export const fold = (text: string, locale: string): string =>
  asciiDigits(text.toLocaleLowerCase(locale).normalize("NFKD")).replace(/[\u0300-\u036f\p{Cf}]/gu, "");

export const lettersOf = (text: string): string => text.replace(/[^\p{L}\p{M}]/gu, "");

const FILLERS = ["st", "nd", "rd", "th", "er", "of", "t", "h", "uhr", "uur"];
const SHORTEST_PREFIX = 3;

const vocabularies = new Map<string, Vocabulary>();

export function vocabularyOf(locale: string, today: CalendarDate): Vocabulary {
  const known = vocabularies.get(locale) ?? learn(locale, today);
  vocabularies.set(locale, known);
  return known;
}

function learn(locale: string, today: CalendarDate): Vocabulary {
  const vocabulary: Vocabulary = new Map(FILLERS.map((word: string) => [word, {}]));
  const months: Vocabulary = new Map();
  const hours: Vocabulary = new Map();
  const wordOf = (text: string): string => lettersOf(fold(text, locale));
  const ignore = (pieces: DatePiece[]): void => {
    for (const { value } of pieces)
      for (const run of fold(value, locale).split(/\d+/)) vocabulary.set(lettersOf(run), {});
  };

  const byMonth: Intl.DateTimeFormatOptions[] = [
    ...DATE_STYLES.map((dateStyle) => ({ dateStyle: dateStyle as "short" })),
    ...(["2-digit", "short", "long"] as const).flatMap((month) => [{ month }, { month, year: "numeric" as const }]),
    NUMERIC,
    { month: "short", day: "numeric" },
  ];
  // Of three years in a row, one has the Hebrew leap month.
  const years = today.calendar.identifier === "hebrew" ? [0, 1, 2] : [0];
  for (const year of years.map((ahead: number) => today.add({ years: ahead }))) {
    const count = year.calendar.getMonthsInYear(year);
    for (let month = 1; month <= count; month++) {
      const pieces = byMonth.flatMap((options) => piecesBy(locale, options, year.set({ month, day: 1 })));
      ignore(pieces);
      for (const { type, value } of pieces) {
        if (type !== "month" || /\p{Nd}/u.test(value)) continue;
        const numbers = months.get(wordOf(value))?.month ?? [];
        numbers[count > 12 ? 1 : 0] = month;
        months.set(wordOf(value), { month: numbers });
      }
    }
  }

  for (let hour = 0; hour < 24; hour++) {
    const date = new CalendarDateTime(2001, 1, 1 + (hour % 7), hour, 30);
    const byHour: Intl.DateTimeFormatOptions[] = [
      { weekday: "short", hour: "numeric", minute: "2-digit", second: "2-digit" },
      ...DATE_STYLES.map((dateStyle) => ({ dateStyle: dateStyle as "short", timeStyle: "medium" as const })),
    ];
    const pieces = byHour.flatMap((options) => piecesBy(locale, options, date));
    const periods = pieces.filter(({ type }: DatePiece) => type === "dayPeriod").map(({ value }) => wordOf(value));
    ignore(pieces.filter(({ type }: DatePiece) => type !== "month"));
    for (const word of [...periods, hour < 12 ? "am" : "pm"]) {
      hours.set(word, { hours: [...(hours.get(word)?.hours ?? []), hour] });
    }
  }

  const all = new Map([...prefixesOf(months), ...vocabulary, ...hours, ...months]);
  all.delete("");
  return all;
}

/** The beginnings that belong to one month only, such as "sept". */
function prefixesOf(months: Vocabulary): Vocabulary {
  const prefixes: Vocabulary = new Map();
  const shared = new Set<string>();
  for (const [word, meaning] of months) {
    for (let length = SHORTEST_PREFIX; length < word.length; length++) {
      const prefix = word.slice(0, length);
      if (`${(prefixes.get(prefix) ?? meaning).month}` !== `${meaning.month}`) shared.add(prefix);
      prefixes.set(prefix, meaning);
    }
  }
  for (const prefix of shared) prefixes.delete(prefix);
  return prefixes;
}

/** Splits a run of letters into known words, longest first, as not every script has spaces. */
export function meaningsOf(letters: string, vocabulary: Vocabulary, dead = new Set<string>()): Meaning[] | undefined {
  if (!letters) return [];
  for (let length = letters.length; length > 0 && !dead.has(letters); length--) {
    const meaning = vocabulary.get(letters.slice(0, length));
    const rest = meaning && meaningsOf(letters.slice(length), vocabulary, dead);
    if (rest) return [meaning, ...rest];
  }
  dead.add(letters);
}
