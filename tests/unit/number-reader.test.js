// @vitest-environment node
import { expect, test } from "vitest";
import {
  addDecimals,
  compareDecimals,
  decimalOf,
  formatOfSample,
  multiplyDecimals,
  readNumber,
  readPrintedNumber,
  remainderOf,
  writeNumber,
} from "../../src/core/text/numbers/index.ts";

const money = (currency) => ({ style: "currency", currency });
const PERCENT = { style: "percent" };
const KILOS = { style: "unit", unit: "kilogram" };

test.each([
  ["en", "-1,234.50", "-1234.50"],
  ["en", "1234567890123456789012345", "1234567890123456789012345"],
  ["en", "007", "7"],
  ["en", "-0", "0"],
  ["en", ".5", "0.5"],
  ["en", "12.", "12"],
  ["en", "1,234", "1234"],
  ["de", "1,234", "1.234"],
  ["de", "1.234", "1234"],
  ["fr", "12.50", "12.50"],
  ["de", "3.5", "3.5"],
  ["de", "0.500", "0.500"],
  ["de", "52.520008", "52.520008"],
  ["en", "3,5", "3.5"],
  ["en", "1.234,5", "1234.5"],
  ["de", "1,234,567", "1234567"],
  ["en", "1\u202f234\u00a0567,8", "1234567.8"],
  ["en", "1’234.5", "1234.5"],
  ["de", "12,34,567.8", "1234567.8"],
  ["en", "\u200f؜-١٬٢٣٤٫٥", "-1234.5"],
  ["fa", "۱۲.۵", "12.5"],
  ["ar-EG", "1.234", "1.234"],
  ["ja", "－１，２３４．５", "-1234.5"],
  ["zh", "12。5", "12.5"],
  ["en", "−5", "-5"],
  ["en", "5-", "-5"],
  ["en", "($1,234.50)", "-1234.50"],
  ["de", "1.234,- €", "1234.00"],
  ["de", "1.234E+3", "1234"],
  ["en", "1e-7", "0.0000001"],
  ["en", '"1,234.50"\r\n', "1234.50"],
  ["en", "USD 12", "12"],
  ["en", "$.50", "0.50"],
  ["en", "Rs.500", "500"],
  ["da", "kr.50", "50"],
  ["en", "12 eur", "12", money("EUR")],
  ["en", "$12 USD", "12", money("USD")],
  ["en", "US$12", "12", money("USD")],
  ["en", "15", "0.15", PERCENT],
  ["tr", "%7,5", "0.075", PERCENT],
  ["en", "2.5 Kilograms", "2.5", KILOS],
])("in %s, %j is %s", (locale, text, value, style) => {
  expect(readNumber(text, locale, style)).toEqual({ value });
});

test.each([
  ["en", " \n", "empty"],
  ["en", "abc", "not-a-number"],
  ["en", "--5", "not-a-number"],
  ["en", "(-5)", "not-a-number"],
  ["en", "(5", "not-a-number"],
  ["en", "10²", "not-a-number"],
  ["en", "1½", "not-a-number"],
  ["en", "0x10", "not-a-number"],
  ["en", "1e999999999", "not-a-number"],
  ["ja", "¥1,000-", "not-a-number"],
  ["en", "1.2.3", "misplaced-mark"],
  ["en", "12 50", "misplaced-mark"],
  ["en", "5'11", "misplaced-mark"],
  ["en", "1.234,", "misplaced-mark"],
  ["en", "5k", "other-unit"],
  ["en", "5K", "other-unit"],
  ["en", "50¢", "other-unit"],
  ["en", "15%", "other-unit"],
  ["en", "5 lb", "other-unit", KILOS],
  ["en", "$5", "other-unit", PERCENT],
  ["en", "£5", "other-currency", money("EUR")],
  ["en", "CA$5", "other-currency", money("USD")],
  ["en", "12\t500", "several-numbers"],
  ["en", "12\n500", "several-numbers"],
  ["en", "10-20", "several-numbers"],
  ["fr", "1.234", "ambiguous"],
  ["en", "1234,567", "ambiguous"],
  ["en", "1,2345", "ambiguous"],
])("in %s, %j is refused as %s", (locale, text, problem, style) => {
  expect(readNumber(text, locale, style).problem).toBe(problem);
});

test("an ambiguous text comes with its readings", () => {
  expect(readNumber("-1.234", "fr").candidates).toEqual(["-1.234", "-1234"]);
});

test.each([
  ["de", "1234,50", "1234.50", "-7654321,5"],
  ["de", "1.234,5", "1234.5", "-7.654.321,5"],
  ["de", "1234.5", "1234.5", "-7654321.5"],
  ["de", "1200", "1200", "-7654321.5"],
  ["de", "1.200.000", "1200000", "-7.654.321,5"],
  ["de", "1,200", "1.200", "-7654321,5"],
  ["en", "1.200", "1.200", "-7654321.5"],
  ["en", "1,200", "1200", "-7,654,321.5"],
  ["fr", "1\u00a0200", "1200", "-7\u00a0654\u00a0321,5"],
  ["en", "12,34,567", "1234567", "-76,54,321.5"],
  ["en", "1e-05", "0.00001", "-7654321.5"],
  ["fa", "۱۲٫۵", "12.5", "-۷۶۵۴۳۲۱٫۵"],
])("in %s, the printed %j is %s, and an edit goes back as %s", (locale, text, number, edit) => {
  const { value } = readPrintedNumber(text, locale);
  expect([value.number, writeNumber("-7654321.5", value.format)]).toEqual([number, edit]);
});

test("a sample settles printed text that can be read two ways", () => {
  expect(readPrintedNumber("1.200", "de").candidates.map(({ number }) => number)).toEqual(["1.200", "1200"]);
  expect(readPrintedNumber("1.200", "de", formatOfSample("1.234,5")).value.number).toBe("1200");
  expect(readPrintedNumber("1.200", "de", formatOfSample("1234.5")).value.number).toBe("1.200");
  expect(["1.234", "1234", "price", "1.2.3", ""].map(formatOfSample)).toEqual(Array(5).fill(undefined));
});

test("arithmetic is exact", () => {
  expect([1e21, 1e-7, -0, Number.NaN, "", "0x10"].map(decimalOf)).toEqual([
    "1000000000000000000000",
    "0.0000001",
    "0",
    undefined,
    undefined,
    undefined,
  ]);
  expect(addDecimals("0.1", "0.2")).toBe("0.3");
  expect(multiplyDecimals("-0.5", "20")).toBe("-10");
  expect(remainderOf("-0.25", "0.1")).toBe("0.05");
  expect(compareDecimals("9007199254740993", "9007199254740992")).toBe(1);
  expect(compareDecimals("3.50", "3.5")).toBe(0);
});
