import fc from "fast-check";
import { expect, test } from "vitest";
import { optionTable, readOptions } from "../../src/core/runtime/options.js";

const table = optionTable({
  readOnly: "boolean",
  count: "number",
  tags: "list",
  token: "string",
  label: "text",
  data: "json",
  side: ["top", "left"],
  place: { group: { gap: "number" } },
});

function read(attributes) {
  const element = document.createElement("div");
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
  const problems = [];
  return { values: readOptions(element, table, (problem) => problems.push(problem)), problems };
}

const holds = (property) => fc.assert(property, { seed: 1, numRuns: 300 });
const padding = fc.constantFrom("", " ", "\n\t", "\u00a0", "\r\n");

test.each([
  [{ "data-read-only": "" }, { readOnly: true }],
  [{ "data-readonly": "readonly" }, { readOnly: true }],
  [{ "data-read-only": "readonly" }, { readOnly: true }],
  [{ readonly: "" }, { readOnly: true }],
  [{ "data-read-only": "None", "data-count": "", "data-token": "null", "data-tags": "undefined" }, {}],
  [
    { "data-label": "None", "data-token": "none" },
    { label: "None", token: "none" },
  ],
  [{ "data-tags": '[0, "007", 1234567890123456789, "a,b"]' }, { tags: ["0", "007", "1234567890123456789", "a,b"] }],
  [
    { "data-side": " TOP ", "data-gap": "-1.5" },
    { side: "top", place: { gap: -1.5 } },
  ],
  [{ "data-data": '{"__proto__": {"polluted": 1}, "a": 1}' }, { data: { a: 1 } }],
])("%j reads as %j", (attributes, values) => {
  expect(read(attributes)).toEqual({ values, problems: [] });
});

test.each([
  ["data-read-only", "maybe", "true or false"],
  ["data-count", "12px", "a number"],
  ["data-count", "1,5", "a number"],
  ["data-tags", "['a', 'b']", "a list with commas, or a JSON array"],
  ["data-side", "up", "one of top, left"],
])("%s=%s is reported and left unset", (name, text, expected) => {
  expect(read({ [name]: text })).toEqual({ values: {}, problems: [`${name} is "${text}"; expected ${expected}`] });
});

test("a boolean reads alike in any letter case and padding", () => {
  const words = fc.constantFrom(
    ...Object.entries({ true: true, 1: true, yes: true, on: true, false: false, 0: false, no: false, off: false }),
  );
  const cased = words.chain(([word, value]) => fc.tuple(fc.mixedCase(fc.constant(word)), fc.constant(value)));
  holds(
    fc.property(
      cased,
      padding,
      ([word, value], space) => read({ "data-read-only": space + word + space }).values.readOnly === value,
    ),
  );
});

test("numbers and lists come back as they were printed", () => {
  holds(
    fc.property(
      fc.double({ noNaN: true }),
      padding,
      (number, space) => read({ "data-count": space + number }).values.count === number,
    ),
  );
  holds(
    fc.property(fc.array(fc.string({ unit: "grapheme" })), (tags) => {
      expect(read({ "data-tags": JSON.stringify(tags) }).values).toEqual({ tags });
    }),
  );
});

test("any text gives a value or one report, and never both", () => {
  holds(
    fc.property(fc.constantFrom(...table.keys()), fc.string({ unit: "binary" }), (name, text) => {
      const { values, problems } = read({ [name]: text });
      expect(Object.keys(values).length + problems.length).toBeLessThanOrEqual(1);
    }),
  );
});
