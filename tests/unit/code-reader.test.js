// @vitest-environment node
import fc from "fast-check";
import { expect, test } from "vitest";
import { readCode } from "../../src/core/text/codes.ts";
import { seeded } from "../support/properties.js";

const shape = (length, allowed) => ({ length, accepts: (text) => allowed.test(text) });
const digits = (length) => shape(length, /^\d+$/);
const MIXED = shape(6, /^[a-z\d]+$/i);

test.each([
  [" 123 456\n", "123456"],
  ["١٢٣–٤٥٦", "123456"],
  ["\u202a１２３ー４５６\u202c", "123456"],
  ["12", "12"],
  ["G-123456 is your code", "123456"],
  ["Your code is 123 456. It ends at 10:30, in 15 minutes.", "123456"],
  ["您的验证码为123456，5分钟内有效", "123456"],
  ["Code: 123456\n\n@example.com #123456", "123456"],
  ["Use 123456 to pay 1234.56, or call 555 123 987", "123456"],
  ["ab-12 cd", "ab12cd", MIXED],
  ["Please use K7Q-2MX before Monday", "K7Q2MX", MIXED],
  ["Please use ABC DEF before Monday", "ABCDEF", MIXED],
  ["12-456", "12-456", shape(6, /^[\d-]+$/)],
])("%j is %s", (text, value, own = digits(6)) => {
  expect(readCode(text, own)).toEqual({ value });
});

test.each([
  [" - ", "empty"],
  ["1234567", "too-long"],
  ["123456 78", "too-long"],
  ["12x456", "wrong-character"],
  ["AB123456", "wrong-character"],
  ["Your code is 1234567", "wrong-character"],
  ["Order 987654: your code is 123456", "ambiguous"],
  ["Please try again", "too-long", MIXED],
  ["ABCDEF-123456", "too-long", MIXED],
])("%j is refused as %s", (text, problem, own = digits(6)) => {
  expect(readCode(text, own).problem).toBe(problem);
});

const codes = fc.stringMatching(/^\d{4,8}$/);
const scripts = fc.constantFrom("latn", "arab", "arabext", "deva", "beng", "thai", "mymr", "fullwide", "adlm");
const gaps = fc.constantFrom("", " ", "-", "\u00a0", "\u2011");

function print(code, numberingSystem, gap) {
  const { format } = new Intl.NumberFormat("en", { numberingSystem });
  return [...code].map((digit, index) => (index === 3 ? gap : "") + format(digit)).join("");
}

test("a code is read in any script's digits, in groups, and inside a message", () => {
  const messages = fc.constantFrom("#", "Code: #. Valid for 10 minutes", "رمزك هو #", "認証コードは#です", "<p>#</p>");
  const property = fc.property(codes, scripts, gaps, messages, (code, script, gap, message) => {
    expect(readCode(message.replace("#", print(code, script, gap)), digits(code.length))).toEqual({ value: code });
  });
  fc.assert(property, seeded(300));
});

test("with one character added or changed, a text is read as its own digits or refused", () => {
  const change = fc.tuple(fc.nat(8), fc.nat(1), fc.constantFrom(..."07aO .,-/+"));
  const property = fc.property(codes, gaps, change, (code, gap, [at, removed, added]) => {
    const text = [...print(code, "latn", gap)].toSpliced(at, removed, added).join("");
    const { value } = readCode(text, digits(code.length));
    if (value) expect(value).toBe(text.replace(/\D/g, ""));
  });
  fc.assert(property, seeded(500));
});
