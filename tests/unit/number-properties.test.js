// @vitest-environment node
import fc from "fast-check";
import { expect, test } from "vitest";
import { numberFormat } from "../../src/core/text/intl.ts";
import {
  compareDecimals,
  movePoint,
  readNumber,
  readPrintedNumber,
  writeNumber,
} from "../../src/core/text/numbers/index.ts";
import { seeded } from "../support/properties.js";

const LOCALES =
  `en en-GB en-IN en-ZA de de-AT de-CH fr fr-CA fr-CH es es-MX it pt-BR pt-PT nl sv nb da fi is et lt lv pl cs sk
  sl hr hu ro bg el ru uk tr he ar ar-EG ar-MA fa ur ps hi bn mr ne ta my th vi id ja ko zh zh-TW sw am`.split(/\s+/);

const locales = fc.constantFrom(...LOCALES);
const numbers = fc
  .tuple(fc.oneof(fc.integer({ min: -1e7, max: 1e7 }), fc.bigInt(-(10n ** 30n), 10n ** 30n)), fc.nat(4))
  .map(([whole, places]) => movePoint(`${whole}`, -places));

const styles = fc.oneof(
  fc.record({ useGrouping: fc.boolean() }),
  fc.constant({ style: "percent" }),
  fc.record({
    style: fc.constant("currency"),
    currency: fc.constantFrom("EUR", "USD", "JPY", "CHF", "INR", "SEK", "EGP"),
    currencyDisplay: fc.constantFrom("symbol", "narrowSymbol", "code", "name"),
    currencySign: fc.constantFrom("standard", "accounting"),
  }),
  fc.record({ style: fc.constant("unit"), unit: fc.constantFrom("kilogram", "celsius", "kilometer-per-hour") }),
);

const print = (number, locale, style) => numberFormat(locale, { ...style, maximumFractionDigits: 20 }).format(number);

test("what Intl prints is read back", () => {
  const property = fc.property(numbers, locales, styles, (number, locale, style) => {
    const text = print(number, locale, style);
    const { value, problem } = readNumber(text, locale, style);
    expect(problem ?? compareDecimals(value, number), text).toBe(0);
  });
  fc.assert(property, seeded(300));
});

test("what a server prints is read back or called ambiguous, and an edit in its format is read back too", () => {
  const property = fc.property(numbers, numbers, locales, fc.boolean(), (number, edit, locale, useGrouping) => {
    const text = print(number, locale, { useGrouping });
    const { value, candidates = [value] } = readPrintedNumber(text, locale);
    const meant = candidates.find((each) => each && !compareDecimals(each.number, number));
    expect(meant, text).toBeDefined();
    expect(readPrintedNumber(writeNumber(edit, meant.format), locale, meant.format).value.number).toBe(edit);
  });
  fc.assert(property, seeded(400));
});

/** The digits of a text without the zeros before them, worked out without the reader. */
function digitsOf(text, locale) {
  const own = [..."0123456789"].map((digit) => print(digit, locale));
  const digits = [...text].map((each) => (own.includes(each) ? own.indexOf(each) : each));
  return digits.join("").replace(/\D/g, "").replace(/^0+/, "");
}

test("a text with one character changed is refused, or read with its own digits, sign and decimal places", () => {
  const change = fc.tuple(fc.nat(), fc.nat(1), fc.constantFrom("", ..."05.,' -+kO/%"));
  const property = fc.property(numbers, locales, change, (number, locale, [at, removed, added]) => {
    const printed = [...print(number, locale)];
    const text = printed.toSpliced(at % (printed.length + 1), removed, added).join("");
    const { value } = readNumber(text, locale);
    // A dash after the decimal mark stands for no cents.
    if (value === undefined || /[.,]-$/.test(text)) return;
    expect(digitsOf(value, "en"), text).toBe(digitsOf(text, locale));
    expect(value.startsWith("-"), text).toBe(/[-−]/.test(text) && /[1-9]/.test(value));
    // The digits after the last mark are the fraction. Only three of them can be a group, and not after the locale's own mark.
    const [, mark, { length } = ""] = /([.,٫])(\p{Nd}*)\P{Nd}*$/u.exec(text.replace(/[\p{Cf}\s-]+$/u, "")) ?? [];
    const places = value.split(".")[1]?.length ?? 0;
    const isGroup = length === 3 && (!print(0.5, locale).includes(mark) || text.split(mark).length > 2);
    expect(isGroup ? [0, 3] : [length], text).toContain(places);
  });
  fc.assert(property, seeded(1500));
});
