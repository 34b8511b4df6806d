// @vitest-environment node
/** `Intl` is the oracle: what it prints is read back, and a slip of one character never yields an unrelated date. */
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import {
  detectFormat,
  readDate,
  readDateList,
  readDateRange,
  readPrinted,
  writePrinted,
} from "../../src/core/text/dates/index.ts";
import { cached } from "../../src/core/text/intl.ts";
import { DATE_LOCALES } from "../support/date-locales.js";
import { seeded } from "../support/properties.js";

const [MINUTE, DAY] = [60_000, 86_400_000];
const formatOf = cached((locale, options) => new Intl.DateTimeFormat(locale, { ...options, timeZone: "UTC" }));
const isoOf = (time, kind = "date") => new Date(time).toISOString().slice(0, kind === "date" ? 10 : 16);
const contextOf = (locale, kind) => ({ locale, kind, today: "2026-04-03", timeZone: "UTC" });

/** The years that two digits stand for, in the Persian and the Thai calendar too. */
const days = fc.integer({ min: Date.UTC(1948, 0) / DAY, max: Date.UTC(2044, 0) / DAY }).map((day) => day * DAY);
const moments = fc.tuple(days, fc.nat(1439)).map(([day, minutes]) => day + minutes * MINUTE);

const dateStyles = [
  ...["short", "medium", "long", "full"].map((dateStyle) => ({ dateStyle })),
  ...["numeric", "2-digit", "short"].map((month) => ({ year: "numeric", month, day: "numeric" })),
  { weekday: "short", year: "numeric", month: "short", day: "numeric" },
];
const withTime = (style) =>
  (style.dateStyle ? [{ timeStyle: "short" }, { timeStyle: "long" }] : [{ hour: "numeric", minute: "2-digit" }]).map(
    (time) => ({ ...style, ...time }),
  );
const styles = fc.constantFrom(...dateStyles);
const printings = fc.oneof(
  fc.record({ time: days, style: styles, kind: fc.constant("date") }),
  fc.record({ time: moments, style: fc.constantFrom(...dateStyles.flatMap(withTime)), kind: fc.constant("datetime") }),
);

const slips = fc.record({
  place: fc.nat(999),
  removed: fc.nat(1),
  added: fc.constantFrom("", "", ..."0123456789 ./-,:amjx"),
});

const FIELDS = ["year", "month", "day", "hour", "minute"];
const partsOf = (locale, time) => {
  const parts = formatOf(locale, {
    ...Object.fromEntries(FIELDS.map((field) => [field, "numeric"])),
    hourCycle: "h23",
  }).formatToParts(time);
  return FIELDS.map((field) => parts.find(({ type }) => type === field).value);
};

const check = (cases, ...property) => fc.assert(fc.property(...property), { ...seeded(cases), endOnFailure: true });

describe.each(DATE_LOCALES)("in %s", (locale) => {
  test("a date is read back, with or without its time", () =>
    check(40, printings, ({ time, style, kind }) => {
      const text = formatOf(locale, style).format(time);
      expect(readDate(text, contextOf(locale, kind)), text).toEqual({ value: isoOf(time, kind) });
      expect(readDate(text, contextOf(locale, "date")), text).toEqual({ value: isoOf(time) });
    }));

  test("a range is read back", () =>
    check(15, days, fc.constantFrom(1, 4, 40, 300), styles, (start, length, style) => {
      const end = start + length * DAY;
      const text = formatOf(locale, style).formatRange(start, end);
      const { value, candidates } = readDateRange(text, contextOf(locale));
      // Canada's ranges have the year last, and its single dates have it first, so the order is unknown.
      expect(locale === "en-CA" ? (candidates ?? [value]) : [value], text).toContainEqual([isoOf(start), isoOf(end)]);
    }));

  test("a column of cells is read back", () =>
    check(5, fc.array(days, { maxLength: 4 }), styles, (times, style) => {
      const text = times.map((time) => `${formatOf(locale, style).format(time)}\r\n`).join("");
      expect(readDateList(text, contextOf(locale)), text).toEqual({ value: times.map((time) => isoOf(time)) });
    }));

  test("a format that is taken from a printed date reads it rightly, and has room for an edit", () =>
    check(15, printings, moments, ({ time, style, kind }, edit) => {
      const text = formatOf(locale, { ...style, calendar: "gregory" }).format(time);
      const { value: format } = detectFormat(text, { locale });
      if (!format) return;
      const known = format.pieces.some(({ symbol }) => symbol === "yy") ? 2 : 0;
      expect(readPrinted(text, format).value.slice(known), text).toBe(isoOf(time, kind).slice(known));
      const edited = writePrinted(isoOf(edit, kind), format);
      expect(readPrinted(edited, format).value?.slice(known), `${text}, then ${edited}`).toBe(
        isoOf(edit, kind).slice(known),
      );
    }));

  test("one changed character changes at most one field, or is refused", () =>
    check(100, printings, slips, ({ time, style, kind }, { place, removed, added }) => {
      const characters = [...formatOf(locale, style).format(time)];
      const text = characters.toSpliced(place % characters.length, removed, added).join("");
      const { value } = readDate(text, contextOf(locale, kind));
      if (!value) return;
      const before = partsOf(locale, time);
      const read = Date.parse(`${value}${kind === "date" ? "" : "Z"}`);
      // A changed digit may turn a Persian year into a Gregorian one, which is taken as well.
      const changes = [locale, `${locale}-u-ca-gregory`].map(
        (each) => partsOf(each, read).filter((part, index) => part !== before[index]).length,
      );
      expect(Math.min(...changes), `${characters.join("")} became ${text}, read as ${value}`).toBeLessThan(2);
    }));
});
