/** Turns the dates of other calendars into days. `Intl` is the source, so the reader agrees with what it prints. */
import { cached, dateFormat, NUMERIC } from "../intl.js";
import { DAY, dayOf } from "./days.js";

export const GREGORIAN = "gregory";

/** The first day of each Japanese era since 1868, the latest first. */
export const JAPANESE_ERAS: number[] = ["2019-05-01", "1989-01-08", "1926-12-25", "1912-07-30", "1868-10-23"].map(
  (iso: string) => Date.parse(iso) / DAY,
);

/** The calendars that have the Gregorian months, and what turns their year into the Gregorian one. */
const YEAR_SHIFTS: Record<string, number> = { gregory: 0, buddhist: -543, roc: 1911, japanese: 2018 };
const OWN_MONTHS = /^(hebrew|islamic|persian|indian|coptic|ethio)/;

/** By language, a calendar that people use beside the Gregorian. */
const CUSTOMARY: Record<string, string> = {
  ar: "islamic-umalqura",
  fa: "persian",
  he: "hebrew",
  ja: "japanese",
  th: "buddhist",
  zh: "roc",
};

export const hasGregorianMonths = (calendar: string): boolean => calendar in YEAR_SHIFTS;

/** The calendars that a text in this locale may use. The first is the one that the locale shows. */
export const calendarsOf = cached((locale: string): string[] => {
  const { calendar } = dateFormat(locale, NUMERIC).resolvedOptions();
  const shown = hasGregorianMonths(calendar) || OWN_MONTHS.test(calendar) ? calendar : GREGORIAN;
  const customary = shown === GREGORIAN && CUSTOMARY[locale.split("-")[0] as string];
  return [...new Set([shown, GREGORIAN, customary || GREGORIAN])];
});

function numberIn(calendar: string, type: "year" | "day", day: number): number {
  const parts = dateFormat("en", { ...NUMERIC, calendar }).formatToParts(day * DAY);
  return Number(parts.find((part: Intl.DateTimeFormatPart) => part.type === type)?.value);
}

export function yearIn(calendar: string, day: number): number {
  const shift = YEAR_SHIFTS[calendar];
  return shift === undefined ? numberIn(calendar, "year", day) : new Date(day * DAY).getUTCFullYear() - shift;
}

/** The first day of each month of a year, and then that of the next year. */
export const monthStarts = cached((calendar: string, year: number): number[] => {
  const yearLength = calendar.startsWith("islamic") ? 354.367 : 365.245;
  // The search begins more than a year early, and goes from one month's first day to the next.
  let day = Math.round((year - yearIn(calendar, 0) - 1.2) * yearLength);
  const starts: number[] = [];
  for (let step = 0; step < 40; step++) {
    const first = day - numberIn(calendar, "day", day) + 1;
    const found = yearIn(calendar, first);
    if (found >= year && first !== starts.at(-1)) starts.push(first);
    if (found > year) break;
    // No month is longer, and none is so short that this passes over it.
    day = first + 31;
  }
  return starts;
});

/** A month by its number in a year of twelve months, and in a longer one. */
export type MonthNumbers = [common?: number, leap?: number];

/** Nothing for a date that does not exist. */
export function dayIn(calendar: string, year: number, [common, leap]: MonthNumbers, day: number): number | undefined {
  const shift = YEAR_SHIFTS[calendar];
  if (year < 1) return;
  if (shift !== undefined) return dayOf(year + shift, common ?? 0, day);
  const starts = monthStarts(calendar, year);
  const month = (starts.length > 13 ? leap : common) ?? 0;
  const [first, next] = [starts[month - 1], starts[month]];
  return first !== undefined && next !== undefined && day >= 1 && first + day <= next ? first + day - 1 : undefined;
}
