// @vitest-environment node
import { expect, test } from "vitest";
import { hasStrayGroupMark, plainNumber, readPlain } from "../../src/components/number-input/numbers.ts";

test("a posted number has no exponent, grouping or negative zero", () => {
  const numbers = [1234.5, 1e21, 1e-7, -0, Number.NaN];
  expect(numbers.map(plainNumber)).toEqual(["1234.5", "1000000000000000000000", "0.0000001", "0", ""]);
  expect(["", " ", null].map(readPlain)).toEqual(Array(3).fill(Number.NaN));
});

test.each([
  ["de", "3.5", true],
  ["de", "0.500", true],
  ["de", "1.234,5 €", false],
  ["de", "3,5", false],
  ["en", "3,5", true],
  ["en", "1234,567", true],
  ["en", "-$1,234,567.80", false],
  ["en-IN", "12,34,567", false],
  ["fr", "1 234,5", false],
])("in %s, %s has a stray group mark: %s", (locale, text, expected) => {
  expect(hasStrayGroupMark(text, locale)).toBe(expected);
});
