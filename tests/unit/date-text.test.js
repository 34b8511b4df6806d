// @vitest-environment node
import { CalendarDate, createCalendar, Time, toCalendar, toCalendarDateTime } from "@internationalized/date";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { readIso, writeIso, writeIsoList } from "../../src/components/date-picker/iso.ts";
import { isPattern, piecesOf, placeholderOf } from "../../src/components/date-picker/notation.ts";
import { NUMERIC_PATTERNS, numericPieces, textOf } from "../../src/components/date-picker/numeric.ts";
import { contextOf, displayDate } from "../../src/components/date-picker/reading.ts";
import { readDate } from "../../src/core/text/dates/index.ts";
import { NUMERIC } from "../../src/core/text/intl.ts";
import { DATE_LOCALES } from "../support/date-locales.js";
import { seeded } from "../support/properties.js";

const CALENDARS = "hebrew islamic-umalqura indian coptic ethiopic japanese roc".split(" ").map((id) => `en-u-ca-${id}`);

function notationOf(locale, { min, max, ...rest } = {}) {
  const calendar = createCalendar(new Intl.DateTimeFormat(locale).resolvedOptions().calendar);
  const today = toCalendar(new CalendarDate(2026, 4, 3), calendar);
  return { locale, calendar, today, precision: "day", min: min && readIso(min), max: max && readIso(max), ...rest };
}

const parseDate = (text, notation) => readIso(readDate(text, contextOf(notation)).value ?? "");

function read(locale, text, options) {
  const notation = notationOf(locale, options);
  const date = parseDate(text, notation);
  return date && writeIso(date, notation.precision);
}

const moments = fc
  .tuple(fc.nat(73_000), fc.nat(23), fc.nat(59), fc.constantFrom(0, 0, 7))
  .map(([days, ...clock]) => toCalendarDateTime(new CalendarDate(1900, 1, 1).add({ days }), new Time(...clock)));
const styles = fc.constantFrom(undefined, "short", "medium", "long", "full");

describe("what is displayed parses back", () => {
  const check = (locale, precisions, assertion) =>
    fc.assert(
      fc.property(moments, styles, fc.constantFrom(...precisions), (moment, style, precision) =>
        assertion(readIso(writeIso(moment, precision)), notationOf(locale, { style, precision })),
      ),
      seeded(120),
    );

  test.each(DATE_LOCALES)("in %s, in the locale's own words", (locale) => {
    const isGregorian = notationOf(locale).calendar.identifier === "gregory";
    check(locale, isGregorian ? ["year", "month", "day", "day", "minute"] : ["day", "minute"], (date, notation) => {
      const { precision, style } = notation;
      const text = displayDate(date, notation);
      expect(writeIso(parseDate(text, notation), precision)).toBe(writeIso(date, precision));
      // Only a two-digit year may make it fall back on another form.
      const pieces = piecesOf(date, notation);
      const isShortYear = pieces.some(({ type, value }) => type === "year" && value.length === 2);
      if (!isShortYear) expect(text, `${style}`).toBe(textOf(pieces));
    });
  });

  test.each(CALENDARS)("in %s", (locale) => {
    check(locale, ["day"], (date, notation) => {
      expect(writeIso(parseDate(displayDate(date, notation), notation), "day")).toBe(`${date}`);
    });
  });

  test("a year outside the two-digit window is written in full", () => {
    const notation = notationOf("en-US", { style: "short" });
    expect(displayDate(readIso("1999-03-05"), notation)).toBe("3/5/99");
    expect(displayDate(readIso("1930-03-05"), notation)).toBe("03/05/1930");
    expect(displayDate(readIso("0930-03-05"), notation)).toBe("0930-03-05");
  });
});

test.each([
  ["de-DE", "5.3.24"],
  ["de-DE", "5. März 2024"],
  ["de-DE", "5 marz 24"],
  ["de-DE", "05032024"],
  ["de-DE", "050324"],
  ["cs-CZ", "5. 3. 2024"],
  ["cs-CZ", "5. března 2024"],
  ["en-GB", "5-3-2024"],
  ["en-GB", "5th of March, 2024"],
  ["en-US", "3/5/24"],
  ["en-US", "Tue, Mar 5 2024"],
  ["en-US", "5 marc 2024"],
  ["en-US", "2024-03-05"],
  ["en-US", "2024/3/5"],
  ["es-ES", "5 de marzo de 2024"],
  ["sv-SE", "24-3-5"],
  ["sv-SE", "5 mars 2024"],
  ["ja-JP", "２０２４年３月５日"],
  ["ar-EG", "٥/٣/٢٠٢٤"],
  ["ar-EG", "5/3/2024"],
  ["fa-IR", "۱۴۰۲/۱۲/۱۵"],
  ["fa-IR", "1402-12-15"],
  ["fa-IR", "2024-03-05"],
  ["th-TH", "5/3/2567"],
])("%s reads %s as 5 March 2024", (locale, text) => expect(read(locale, text)).toBe("2024-03-05"));

test.each([
  "31.2.2024",
  "29.2.2023",
  "0.3.2024",
  "5.13.2024",
  "2024-02-31",
  "2024-03",
  "5.3.202",
  "5.3.20245",
  "5.3.0000",
  "5.3.2024.1",
  "5",
  "5 Marmelade 2024",
  "5 März April 2024",
  "März 2024",
  "morgen",
  "",
  "t".repeat(119).concat("q"),
])("refuses %j", (text) => expect(read("de-DE", text)).toBeUndefined());

test("a two-digit year is within 79 years back and 20 ahead, unless the bounds say otherwise", () => {
  expect(read("en-GB", "1/1/46")).toBe("2046-01-01");
  expect(read("en-GB", "1/1/47")).toBe("1947-01-01");
  expect(read("en-GB", "1/1/30", { max: "2026-04-03" })).toBe("1930-01-01");
  expect(read("en-GB", "1/5/26", { max: "2026-04-03" })).toBe("1926-05-01");
  expect(read("en-GB", "1/1/60", { min: "2026-01-01" })).toBe("2060-01-01");
  expect(read("en-GB", "1/1/30", { min: "2026-01-01", max: "2026-12-31" })).toBe("2030-01-01");
  expect(read("en-GB", "5/3")).toBe("2026-03-05");
});

test("times, months and years", () => {
  const time = (text) => read("en-US", text, { precision: "minute" });
  expect(time("3/5/24 2:30 pm")).toBe("2024-03-05T14:30");
  expect(time("3/5/24 12am")).toBe("2024-03-05T00:00");
  expect(time("3/5/24 14:30")).toBe("2024-03-05T14:30");
  expect(time("2024-03-05T14:30")).toBe("2024-03-05T14:30");
  expect(read("de-DE", "5.3.24 9.05 Uhr", { precision: "minute" })).toBe("2024-03-05T09:05");
  expect(time("3/5/24")).toBe("2024-03-05T00:00");
  for (const text of ["3/5/24 24:01", "3/5/24 2:60", "3/5/24 14:30 am"]) expect(time(text)).toBeUndefined();
  for (const text of ["3/24", "March 2024", "2024-03"]) {
    expect(read("en-US", text, { precision: "month" })).toBe("2024-03");
  }
  expect(read("en-US", "98", { precision: "year" })).toBe("1998");
});

test("a pattern sets the order, whatever the locale's is", () => {
  const notation = notationOf("en-US", { style: "dd/MM/yyyy" });
  expect(displayDate(readIso("2024-03-05"), notation)).toBe("05/03/2024");
  expect(`${parseDate("5/3/24", notation)}`).toBe("2024-03-05");
  expect(placeholderOf(notation, { day: "dd", month: "mm", year: "yyyy" })).toBe("dd/mm/yyyy");
  expect(["d MMM yy", "dd/MM", "YYYY-MM-DD", "tiny"].map(isPattern)).toEqual([true, false, false, false]);
});

test("ISO text", () => {
  for (const text of ["2026-02-30", "2026-04-03T25:00", "2026-04-03T10:00Z"]) expect(readIso(text)).toBeUndefined();
  expect(writeIsoList([undefined, "2026-04-03 10:00:00", ""], "minute")).toEqual(["", "2026-04-03T10:00"]);
});

test.each(Object.values(NUMERIC_PATTERNS).flatMap((tags) => tags.split(" ")))(
  "%s is written as Intl writes it",
  (tag) => {
    const format = new Intl.DateTimeFormat(tag, { ...NUMERIC, timeZone: "UTC" });
    expect(format.resolvedOptions().calendar).toBe("gregory");
    for (const iso of ["2026-04-03", "1999-12-31", "0987-01-02"]) {
      expect(numericPieces(tag, iso)).toEqual(format.formatToParts(new Date(iso)));
    }
  },
);
