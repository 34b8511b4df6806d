// @vitest-environment node
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { isSafeUrl, MAX_LEVELS, MAX_NODES, toTree } from "../../src/core/json/nodes.js";
import { MAX_JSON_BYTES, parseExactJson, parseJson } from "../../src/core/json/parse.js";

const holds = (property) => fc.assert(property, { seed: 2, numRuns: 200 });
const tree = (data) => toTree(data, expect.unreachable);
const escaped = (quote) => (text) => text.replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll('"', quote);

const PRINTINGS = {
  plain: (text) => text,
  "a byte-order mark": (text) => `\n  \ufeff${text}`,
  "a byte-order mark read as Latin-1": (text) => `ï»¿${text}`,
  "Windows line ends": (text) => text.replaceAll("\n", "\r\n"),
  "a comment": (text) => `<!--\n${text}\n//-->`,
  CDATA: (text) => `<![CDATA[${text}]]>`,
  "commented CDATA": (text) => `//<![CDATA[\n${text}\n//]]>`,
  "block-commented CDATA": (text) => `/* <![CDATA[ */ ${text} /* ]]> */`,
  "named entities": escaped("&quot;"),
  "numeric entities": escaped("&#34;"),
  "hex entities": escaped("&#x22;"),
};

test.each(Object.entries(PRINTINGS))("JSON with %s reads the same", (_, print) => {
  const text = fc.oneof(fc.string({ unit: "grapheme" }), fc.constantFrom("&quot;", "a &amp; b", "-->", "Łódź"));
  holds(
    fc.property(fc.array(fc.record({ id: text, name: text }, { noNullPrototype: true })), (data) => {
      expect(parseJson(print(JSON.stringify(data, null, 1)), true)).toEqual(data);
    }),
  );
});

test("broken JSON always gets a position", () => {
  holds(
    fc.property(fc.json(), fc.nat(), (text, cut) => {
      const broken = `[${text}]`.slice(0, cut % (text.length + 2));
      expect(() => parseJson(broken)).toThrow(/line \d+, column \d+: found .*; expected /s);
    }),
  );
});

test.each([
  ['{"a": 1,\n}', "line 2, column 1: found “}”; expected a name in double quotes"],
  ["[{'id': 1}]", "line 1, column 3: found “'id': 1}]”; expected a name in double quotes"],
  ["[True]", "line 1, column 2: found “True]”; expected a value"],
  ["\ufffd\ufffd[\ufffd", "UTF-16"],
])("%j is refused with its cause", (text, message) => {
  expect(() => parseJson(text)).toThrow(message);
});

test("every shape of node gives an id and a name as text", () => {
  const data = parseJson(
    '["a", 0, {"id": "007"}, {"value": 1234567890123456789, "label": "Big", "disabled": "False"}, {"name": "n", "disabled": 1}]',
    true,
  );
  expect(tree(data).children.map(({ id, name, disabled }) => [id, name, disabled])).toEqual([
    ["a", "a", false],
    ["0", "0", false],
    ["007", "007", false],
    ["1234567890123456789", "Big", false],
    ["n", "n", true],
  ]);
});

test.each([
  [[{ id: "a", children: [null] }], "root.children[0].children[0] is null"],
  [[{ id: "a", children: "b" }], 'root.children[0].children is "b"; expected an array'],
  [[{ title: "a" }], "expected an id or a name"],
  [{ id: "a" }, "expected an array, or an object with children"],
])("the shape %j is refused", (data, message) => {
  expect(() => tree(data)).toThrow(message);
});

test("__proto__ is inert", () => {
  const [node] = tree(parseJson('[{"id": "__proto__", "__proto__": {"disabled": true}}]')).children;
  expect([node.id, node.disabled, {}.disabled]).toEqual(["__proto__", false, undefined]);
});

test("links are safe only with a known scheme or none", () => {
  expect(["/a", "#b", "//example.com", "HTTPS://example.com", "mailto:a@example.com", "tel:1"].every(isSafeUrl)).toBe(
    true,
  );
  expect(["javascript:1", " JaVa\nScript:1", "\u0001javascript:1", "data:text/html,", "blob:a"].some(isSafeUrl)).toBe(
    false,
  );
});

describe("each limit holds just under, and refuses just over", () => {
  test("size, in bytes", () => {
    const text = (bytes) => `"${"é".repeat(100)}${"a".repeat(bytes - 202)}"`;
    expect(parseJson(text(MAX_JSON_BYTES), true)).toHaveLength(MAX_JSON_BYTES - 102);
    expect(() => parseJson(text(MAX_JSON_BYTES + 1))).toThrow("larger than 10 MB");
  });

  test("nodes", () => {
    expect(tree(Array(MAX_NODES).fill("a")).children).toHaveLength(200_000);
    expect(() => tree(Array(MAX_NODES + 1).fill("a"))).toThrow("more than 200,000 nodes");
  });

  test("levels", () => {
    const nested = (levels) =>
      parseJson(`${'[{"id":"a","children":'.repeat(levels - 1)}["leaf"]${"}]".repeat(levels - 1)}`);
    expect(tree(nested(MAX_LEVELS)).children).toHaveLength(1);
    for (const levels of [MAX_LEVELS + 1, 100_000]) expect(() => tree(nested(levels))).toThrow("deeper than 64 levels");
  });
});

test("exact JSON keeps every digit, as a number where a double can", () => {
  holds(
    fc.property(
      fc.bigInt({ min: -(10n ** 40n), max: 10n ** 40n }),
      fc.double({ noNaN: true, noDefaultInfinity: true }),
      fc.string(),
      (whole, double, text) => {
        const quoted = `${text} 12345678901234567890`;
        const parsed = parseExactJson(`[${whole}, ${double.toExponential()}, ${JSON.stringify(quoted)}]`);
        expect(parsed).toEqual([Number.isSafeInteger(Number(whole)) ? Number(whole) : `${whole}`, double + 0, quoted]);
      },
    ),
  );
  expect(parseExactJson("[0.12345678901234567891, 1e400, 1.5000000000000000000]")).toEqual([
    "0.12345678901234567891",
    "1e400",
    1.5,
  ]);
});
