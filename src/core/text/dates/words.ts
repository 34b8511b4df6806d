/** The words that a locale's dates hold, learnt from `Intl`. English ones are known everywhere, as mail has them. */
import { asciiDigits } from "../digits.js";
import { cached, dateFormat, NUMERIC } from "../intl.js";
import {
  calendarsOf,
  GREGORIAN,
  hasGregorianMonths,
  JAPANESE_ERAS,
  type MonthNumbers,
  monthStarts,
  yearIn,
} from "./calendars.js";
import { DAY, dayOf, weekdayOf } from "./days.js";
import { FIXED_WORDS } from "./fixed-words.js";

/**
 * One thing that a word can mean. Its tag stands for it in a text's shape:
 * `N` a month's name, `W` a weekday, `P` a period such as "pm", `E` an era, `Z` a zone, `_` nothing, such as "of".
 * `Y`, `M`, `D`, `H`, `I` and `S` follow the number of a year, month, day, hour, minute and second.
 */
export interface Meaning {
  tag: string;
  month?: MonthNumbers;
  /** Whether the month's language puts the year before the day. */
  isYearFirst?: boolean;
  /** The calendar of a month or an era. */
  calendar?: string;
  /** The first day of a Japanese era. */
  eraStart?: number;
  weekday?: number;
  /** The hours of the day that a period goes with. */
  hours?: number[];
  offset?: number;
}

export type Vocabulary = Map<string, Meaning[]>;
type Options = Intl.DateTimeFormatOptions;
type Part = Intl.DateTimeFormatPart;

const STYLES = ["short", "medium", "long", "full"] as const;
const WIDTHS = ["short", "long"] as const;
const SHORTEST_PREFIX = 3;
/** Words are learnt from the dates that follow this one. */
const SAMPLE = dayOf(2024, 1, 1) as number;
const UNIT_TAGS: Record<string, string> = { hour: "H", minute: "I", second: "S" };

/** Without case, Latin accents, invisible marks, and the differences between scripts' digits and between dashes. */
export const fold = (text: string): string =>
  asciiDigits(text.normalize("NFKD").toLowerCase())
    .replace(/[\u0300-\u036f\p{Cf}]/gu, "")
    .replace(/[\p{Pd}−]/gu, "-")
    .replace(/[ıς]/g, (letter: string) => (letter === "ı" ? "i" : "σ"))
    .replace(/\s+/g, " ")
    .trim();

const keyOf = (text: string): string => fold(text).replace(/[^\p{L}\p{M}\d]/gu, "");

function add(vocabulary: Vocabulary, text: string, meaning: Meaning): void {
  const key = keyOf(text);
  const known = vocabulary.get(key) ?? [];
  const isNew = !known.some((each: Meaning) => JSON.stringify(each) === JSON.stringify(meaning));
  if (/\p{L}/u.test(key) && isNew) vocabulary.set(key, [...known, meaning]);
}

/** A part's text with the ending that some languages join to it. */
const withEnding = (parts: Part[], index: number): string =>
  `${parts[index]?.value}${(parts[index + 1]?.type === "literal" && /^\p{Ll}+/u.exec(parts[index + 1]?.value ?? "")) || ""}`;

function learnLiterals(vocabulary: Vocabulary, parts: Part[]): void {
  parts.forEach(({ type, value }: Part, index: number) => {
    const words = type === "literal" ? (fold(value).match(/[\p{L}\p{M}]+/gu) ?? []) : [];
    const unit = UNIT_TAGS[parts[index - 1]?.type ?? ""];
    words.forEach((word: string, place: number) => {
      // The signs for a year, a month and a day are known, and never mean nothing.
      if (!/[年月日년월일]/.test(word.normalize())) add(vocabulary, word, { tag: (!place && unit) || "_" });
    });
  });
}

/** The first day of each month, with the month's numbers. Of the two sample years, one has the Hebrew leap month. */
function sampleMonths(calendar: string): Array<[day: number, month: number, isLeap: boolean]> {
  if (hasGregorianMonths(calendar))
    return Array.from({ length: 12 }, (_, index) => [SAMPLE + index * 31, index + 1, false]);
  return (calendar === "hebrew" ? [0, 1] : [0]).flatMap((ahead: number) => {
    const starts = monthStarts(calendar, yearIn(calendar, SAMPLE) + ahead).slice(0, -1);
    return starts.map((day, index): [number, number, boolean] => [day, index + 1, starts.length > 12]);
  });
}

function learnMonths(vocabulary: Vocabulary, locale: string, calendar: string): void {
  const formats: Options[] = [
    ...STYLES.map((dateStyle) => ({ dateStyle })),
    ...WIDTHS.flatMap((month): Options[] => [{ month }, { month, year: "numeric" }, { month, day: "numeric" }]),
    { month: "2-digit", year: "numeric" },
    NUMERIC,
  ];
  const partsOf = (options: Options, day: number): Part[] =>
    dateFormat(locale, { ...options, calendar }).formatToParts(day * DAY);
  const types = partsOf({ dateStyle: "long" }, SAMPLE).map(({ type }: Part) => type);
  const isYearFirst = types.indexOf("year") < types.indexOf("day");
  const names = new Map<string, MonthNumbers>();
  for (const [day, month, isLeap] of sampleMonths(calendar)) {
    for (const parts of formats.map((options: Options) => partsOf(options, day))) {
      learnLiterals(vocabulary, parts);
      const index = parts.findIndex(({ type }: Part) => type === "month");
      for (const name of [parts[index]?.value ?? "", withEnding(parts, index)].map(keyOf)) {
        const [common, leap] = names.get(name) ?? [];
        names.set(name, isLeap ? [common, month] : [month, leap]);
      }
    }
  }
  const family = hasGregorianMonths(calendar) ? GREGORIAN : calendar;
  const meaningOf = (month: MonthNumbers): Meaning => ({ tag: "N", month, calendar: family, isYearFirst });
  for (const [name, month] of names) add(vocabulary, name, meaningOf(month));
  // A beginning that several months share, such as "jui", has each meaning, and so is refused.
  for (const [name, month] of names) {
    for (let length = SHORTEST_PREFIX; length < name.length && !/\d/.test(name); length++) {
      if (!names.has(name.slice(0, length))) add(vocabulary, name.slice(0, length), meaningOf(month));
    }
  }
}

function learnEras(vocabulary: Vocabulary, locale: string, calendar: string): void {
  for (const eraStart of calendar === "japanese" ? JAPANESE_ERAS : [undefined]) {
    for (const era of ["narrow", ...WIDTHS] as const) {
      const parts = dateFormat(locale, { era, year: "numeric", calendar }).formatToParts((eraStart ?? SAMPLE) * DAY);
      for (const { type, value } of parts) if (type === "era") add(vocabulary, value, { tag: "E", calendar, eraStart });
    }
  }
}

function learnWeekdaysAndTimes(vocabulary: Vocabulary, locale: string): void {
  const formats: Options[] = [
    ...STYLES.map((style) => ({ dateStyle: style, timeStyle: style })),
    ...WIDTHS.flatMap((weekday): Options[] => [{ weekday }, { weekday, ...NUMERIC }]),
    { dateStyle: "long", timeStyle: "short" },
    { hour: "numeric", hour12: true },
    { hour: "numeric", hour12: false },
  ];
  const periods = new Map<string, Set<number>>();
  for (let hour = 0; hour < 24; hour++) {
    const day = SAMPLE + hour;
    for (const options of formats) {
      const parts = dateFormat(locale, options).formatToParts(day * DAY + (hour + 0.5) * 3_600_000);
      learnLiterals(vocabulary, parts);
      for (const { type, value } of parts) {
        if (type === "weekday") add(vocabulary, value, { tag: "W", weekday: weekdayOf(day) });
        if (type === "timeZoneName") add(vocabulary, value, { tag: "Z", offset: 0 });
        if (type === "dayPeriod") periods.set(value, (periods.get(value) ?? new Set<number>()).add(hour));
      }
    }
  }
  for (const [word, hours] of periods) add(vocabulary, word, { tag: "P", hours: [...hours] });
}

const ownWordsOf = cached((locale: string): Vocabulary => {
  const vocabulary: Vocabulary = new Map();
  for (const calendar of calendarsOf(locale)) {
    learnMonths(vocabulary, locale, calendar);
    learnEras(vocabulary, locale, calendar);
  }
  learnWeekdaysAndTimes(vocabulary, locale);
  return vocabulary;
});

export const vocabularyOf = cached((locale: string): Vocabulary => {
  const vocabulary = new Map(ownWordsOf(locale));
  for (const [word, meanings] of ownWordsOf("en")) {
    // "A" for the era is too short to be told from a slip of the finger.
    for (const meaning of word.length > 1 ? meanings : []) add(vocabulary, word, meaning);
  }
  for (const [words, meaning] of FIXED_WORDS) for (const word of words.split(" ")) add(vocabulary, word, meaning);
  return vocabulary;
});
