// @vitest-environment node
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { argumentsFor, keysFor } from "../../src/form/errors/wording.ts";
import { coerce } from "../../src/form/values/coerce.ts";
import { formatNumber, readNumberText } from "../../src/form/values/number-text.ts";
import { fits, getAt, parseName, parsePointer, prune, putAt, toPointer } from "../../src/form/values/paths.ts";
import { shapeAt, typesOf } from "../../src/form/values/shape.ts";

describe("paths", () => {
  test.each([
    ["a[b][0]", "", "/a/b/0"],
    ["a.b.0", "", "/a/b/0"],
    ["a[0].b", "", "/a/0/b"],
    ["tags[]", "", "/tags"],
    ["/a/b~1c", "", "/a/b~1c"],
    ["hosts[example.org]", "", "/hosts/example.org"],
    ["user[name]", "user", "/name"],
    ["Input.Name", "Input", "/Name"],
    ["user-name", "user", "/name"],
    ["username", "user", "/username"],
  ])("%s with the prefix %j is %s", (name, prefix, pointer) => {
    expect(toPointer(parseName(name, prefix))).toBe(pointer);
  });

  test("any keys survive a pointer, and a value is found where it was put", () => {
    const keys = fc.array(
      fc.string({ minLength: 1 }).filter((key) => key !== "__proto__"),
      { minLength: 1, maxLength: 4 },
    );
    const survives = (each, value) => {
      const data = {};
      putAt(data, each, value);
      expect(getAt(data, parsePointer(toPointer(each)))).toBe(value);
    };
    fc.assert(fc.property(keys, fc.nat(), survives), { seed: 5 });
  });

  test("no path reaches a prototype, and no index fills the memory", () => {
    const data = { list: [] };
    for (const keys of [
      ["__proto__", "x"],
      ["constructor", "prototype", "x"],
      ["list", "length"],
      ["list", "1000000000"],
    ])
      putAt(data, keys, 1);
    expect([{}.x, data.list, getAt({}, ["toString"])]).toEqual([undefined, [], undefined]);
  });

  test("pruning closes gaps, keeps emptied rows and drops emptied objects", () => {
    const data = { rows: [{ a: 1 }, { a: 2, b: 3 }, 4], group: { a: 1 } };
    expect(prune(data, (path) => !["/rows/*/a", "/rows/2", "/*/a"].some((each) => fits(path, each)))).toEqual({
      rows: [{}, { b: 3 }],
    });
  });
});

describe("numbers", () => {
  const NUMBER = { types: ["number"], shape: [{ type: "number" }], printed: "" };
  function parseNumber(text, locale) {
    const { value } = readNumberText(text, { ...NUMBER, locale });
    return value === text ? undefined : value;
  }

  test.each([
    ["de", "3,5", 3.5],
    ["de", "1.234,5", 1234.5],
    ["de", "3.5", 3.5],
    ["de", "1.23,4", undefined],
    ["de", "0.123", 0.123],
    ["en", "1,234.5", 1234.5],
    ["en", "3,5", 3.5],
    ["en", "1.2.3", undefined],
    ["en", "0x10", undefined],
    ["en", "Infinity", undefined],
    ["en", "12 kg", undefined],
    ["nb", "1 234,5", 1234.5],
    ["nb", "3.5", 3.5],
    ["sv", "\u22124,5", -4.5],
    ["de-AT", "1.234,5", 1234.5],
    ["de-AT", "1.23,5", undefined],
    ["de-CH", "1'234.5", 1234.5],
    ["en-IN", "12,34,567", 1234567],
    ["ar", "١٢٫٥", 12.5],
    ["fa", "۱٬۲۳۴", 1234],
    ["en", "1,234,567,890,123,456,789", "1234567890123456789"],
    ["fr", "1,2,3", undefined],
  ])("in %s, %j is %s", (locale, text, value) => {
    expect(parseNumber(text, locale)).toBe(value);
  });

  test.each([
    [{ type: "number" }, 1.5],
    [{ type: "number", minimum: 100 }, 1500],
    [{ type: "integer" }, 1500],
  ])("for %j, the 1.500 that a German page prints is %d", (node, value) => {
    expect(readNumberText("1.500", { ...NUMBER, shape: [node], locale: "de", isUntouched: true }).value).toBe(value);
  });

  test("what is written in a locale is read back", () => {
    const number = fc.double({ noNaN: true, noDefaultInfinity: true }).map((each) => each + 0);
    const locale = fc.constantFrom("en", "nb", "sv", "da", "fi", "de", "fr", "es", "pt", "it", "nl");
    fc.assert(
      fc.property(number, locale, (value, each) => parseNumber(formatNumber(value, each), each) === value),
      { seed: 6, numRuns: 2000 },
    );
  });

  test.each([
    ["007", ["string"], "007"],
    ["007", ["number"], 7],
    ["007", ["number", "string"], "007"],
    ["1.5", ["number", "string"], 1.5],
    [" ", ["number"], undefined],
    ["", [], undefined],
    ["abc", ["number"], "abc"],
    ["False", ["boolean"], false],
    ["1", ["boolean"], true],
    ["true", [], "true"],
  ])("%j as %j is %j", (text, types, value) => {
    expect(coerce(text, types)).toBe(value);
  });
});

test("types are found through references, allOf, unions, tuples and conditions", () => {
  const schema = JSON.parse(`{
    "$defs": { "n": { "$anchor": "n", "type": "integer" }, "loop": { "properties": { "next": { "$ref": "#/$defs/loop" }, "ok": { "const": true } } } },
    "allOf": [{ "properties": { "a": { "anyOf": [{ "$ref": "#n" }, { "type": "null" }] } } }],
    "properties": { "pair": { "prefixItems": [{ "enum": [1, 2] }], "items": { "type": "string" } }, "loop": { "$ref": "#/$defs/loop" } },
    "then": { "properties": { "b": { "type": "boolean" } } } }`);
  const at = (pointer) => typesOf(shapeAt(schema, parsePointer(pointer))).join();
  expect(["/a", "/pair/0", "/pair/1", "/loop/next/next/ok", "/b", "/csrf"].map(at)).toEqual([
    "number",
    "number,number",
    "string",
    "boolean",
    "boolean",
    "",
  ]);
});

test("an error's message is chosen by keyword and control, with its limit in the locale", () => {
  expect(keysFor({ keyword: "format", params: { format: "email" } })).toEqual([
    "form.format.email",
    "form.format",
    "form.invalid",
  ]);
  expect(keysFor({ keyword: "const", params: {} }, "checkbox")[0]).toBe("form.tick");
  expect(keysFor({ keyword: "type", params: { type: ["integer", "null"] } })[0]).toBe("form.type.integer");
  expect(argumentsFor({ keyword: "minimum", params: { limit: 1900.5 } }, "de")).toEqual({
    count: 1900.5,
    limit: "1900,5",
    minimum: "1900,5",
  });
});
