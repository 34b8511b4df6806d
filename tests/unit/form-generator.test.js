/** `renderFields` and `partwise fields`. The browser tests show what the fields do. */
import { spawnSync } from "node:child_process";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { z } from "zod";
import { renderFields } from "../../src/form/generator/render.ts";
import { plainWords } from "../../src/form/generator/words.ts";
import { seeded } from "../support/properties.js";

const STRING = { type: "string" };
const one = (schema, isRequired = true) => ({ properties: { x: schema }, required: isRequired ? ["x"] : [] });
const parsed = (schema, options) =>
  Object.assign(document.createElement("div"), { innerHTML: renderFields(schema, options) });
const namesIn = (root) => [...root.querySelectorAll("[name]")].map(({ name }) => name);
const values = (count) => Array.from({ length: count }, (_, index) => `v${index}`);

function kindOf(schema, isRequired) {
  const root = parsed(one(schema, isRequired));
  const control = [...root.querySelectorAll("[name]")].at(-1);
  return `${/(\S+)-js/.exec(root.innerHTML)?.[1] ?? "plain"} ${control.getAttribute("type") ?? control.localName}`;
}

test.each([
  [STRING, "plain input"],
  [{}, "plain input"],
  [{ type: ["integer", "string"] }, "plain input"],
  [{ ...STRING, format: "email" }, "plain email"],
  [{ ...STRING, format: "uri", maxLength: 2083 }, "plain url"],
  [{ ...STRING, maxLength: 2000 }, "character-count textarea"],
  [{ ...STRING, format: "textarea" }, "plain textarea"],
  [{ ...STRING, format: "date" }, "date-picker date"],
  [{ ...STRING, format: "time" }, "time-picker time"],
  [{ ...STRING, format: "password" }, "password-input password"],
  [{ ...STRING, format: "iban" }, "masked-input input"],
  [{ ...STRING, format: "e164" }, "phone-input tel"],
  [{ ...STRING, format: "binary" }, "file-upload file"],
  [{ ...STRING, format: "color" }, "plain input"],
  [{ ...STRING, format: "color", default: "#102030" }, "color-picker color"],
  [{ ...STRING, format: "decimal" }, "number-input number"],
  [{ anyOf: [{ type: "number" }, STRING] }, "number-input number"],
  [{ type: "boolean" }, "checkbox checkbox"],
  [{ type: "boolean", nullable: true }, "select select"],
  [{ const: 3 }, "plain hidden"],
  [{ enum: values(4) }, "radio-group radio"],
  [{ enum: values(5) }, "select select"],
  [{ enum: values(21) }, "combobox select"],
  [{ oneOf: [{ enum: ["a", "b"] }, { enum: [""] }, { enum: [null] }] }, "select select"],
  [{ items: { enum: values(6) } }, "checkbox checkbox"],
  [{ items: { enum: values(7) } }, "select select"],
  [{ items: STRING, uniqueItems: true }, "tags-input select"],
])("%j gets a %s", (schema, expected) => {
  expect(kindOf(schema)).toBe(expected);
});

test("an optional choice can be left blank again", () => {
  expect(kindOf({ enum: values(2) }, false)).toBe("select select");
});

test.each([
  [{ type: "integer", exclusiveMinimum: 0, maximum: 9.5 }, ["1", "9", null]],
  [{ type: "integer", minimum: -9007199254740991 }, [null, null, null]],
  [{ type: "integer", minimum: 1, multipleOf: 5 }, ["1", null, null]],
  [{ type: "number", minimum: 0.3, multipleOf: 0.1 }, ["0.3", null, "0.1"]],
  [{ type: "number", exclusiveMinimum: 0 }, [null, null, "any"]],
])("the input for %j refuses nothing that the schema takes", (schema, expected) => {
  const input = parsed(one(schema)).querySelector("input");
  expect(["min", "max", "step"].map((name) => input.getAttribute(name))).toEqual(expected);
});

test.each([
  ["first_name", "First name"],
  ["firstName", "First name"],
  ["vatID", "Vat ID"],
  ["HTTPServer", "HTTP server"],
  ["größe-cm", "Größe cm"],
  ["_", "_"],
])("the key %s is labelled %s", (key, words) => {
  expect(plainWords(key)).toBe(words);
});

test("two properties of one model are labelled by their keys, and not by its class name", () => {
  const address = { $ref: "#/$defs/Address" };
  const schema = {
    properties: { from: address, to: address },
    $defs: { Address: { title: "Address", ...one(STRING, false) } },
  };
  expect([...parsed(schema).querySelectorAll("legend")].map(({ textContent }) => textContent)).toEqual(["From", "To"]);
});

test("inherited properties come first, and x-partwise can order them", () => {
  const schema = {
    allOf: [{ properties: { a: STRING, b: STRING } }],
    properties: { c: STRING, id: { readOnly: true } },
  };
  expect(namesIn(parsed(schema))).toEqual(["a", "b", "c"]);
  expect(namesIn(parsed({ ...schema, "x-partwise": { order: ["c", "b"] } }))).toEqual(["c", "b", "a"]);
});

test("it takes a Zod schema, a path and paths to skip", () => {
  const schema = z.object({ name: z.string(), home: z.object({ street: z.string(), town: z.string() }) });
  expect(namesIn(parsed(schema, { path: "/home", skip: ["/home/street"], prefix: "u" }))).toEqual(["u[home][town]"]);
});

test("any text comes back from the markup as it went in, and holds no mark of a template language", () => {
  const text = fc
    .array(fc.constantFrom(..."<>&\"'{}%#@$!a ", "&amp;", "{{", "@if"), { minLength: 1 })
    .map((all) => `a${all.join("")}z`);
  fc.assert(
    fc.property(text, (title) => {
      const schema = one({ ...STRING, title, default: title });
      const root = parsed(schema);
      expect([root.querySelector("label").textContent, root.querySelector("input").value]).toEqual([title, title]);
      expect(renderFields(schema)).not.toMatch(/\{[{%#]|<%|@[a-z]/);
    }),
    seeded(100),
  );
});

test.each([
  [one({ type: "object" }), /for \/x: it is an object with keys of any name/],
  [one({ anyOf: [STRING, { items: STRING }] }), /for \/x: it may be string or array/],
  [one({ type: "int" }), /for \/x: its type is "int"; expected a JSON type/],
  [one({ $ref: "other.json" }), /for \/x: its \$ref is "other.json"/],
  [one({ items: { type: "object" } }), /for \/x: it is an object with keys of any name/],
  [one({ enum: [1, {}] }), /for \/x: it may be number or object/],
  [one({ ...STRING, "x-partwise": { kind: "slidr" } }), /kind is "slidr"; expected one of input, /],
  [one({ ...STRING, "x-partwise": { width: 3 } }), /width is 3; expected one of full, /],
  [one({ ...STRING, "x-partwise": { options: { hxGet: "/" } } }), /options have "hxGet"/],
  [one({ $ref: "#" }), /nested deeper than 64 levels/],
  [{ items: STRING }, /expected the schema of an object/],
  [[], /the JSON is no schema/],
])("%j is refused", (schema, message) => {
  expect(() => renderFields(schema)).toThrow(message);
});

test("a model that refers to itself twice, with null as the default, is drawn one level deep", () => {
  const child = { anyOf: [{ $ref: "#" }, { type: "null" }], default: null };
  expect(namesIn(parsed({ properties: { name: STRING, left: child, right: child } }))).toEqual(["name"]);
});

test("models that all refer to each other give markup of a modest size", () => {
  const names = values(12);
  const model = {
    properties: { name: STRING, ...Object.fromEntries(names.map((name) => [name, { $ref: `#/$defs/${name}` }])) },
  };
  const $defs = Object.fromEntries(names.map((name) => [name, structuredClone(model)]));
  expect(namesIn(parsed({ $ref: "#/$defs/v0", $defs })).length).toBeLessThan(500);
});

describe("the command", () => {
  const run = (input, ...args) =>
    spawnSync(process.execPath, ["dist/cli.js", "fields", ...args], { input, encoding: "utf8" });
  const api = { openapi: "3.1.0", components: { schemas: { Größe: one(STRING) } } };

  test.each(["utf8", "utf16le"])("prints what renderFields gives, from %s with a byte-order mark", (encoding) => {
    const pointer = "#/components/schemas/Größe";
    const { stdout, status } = run(
      Buffer.from(`\ufeff${JSON.stringify(api)}`, encoding),
      "--names",
      "dots",
      "--prefix",
      "o",
      "--",
      `-${pointer}`,
    );
    expect([stdout, status]).toEqual([`${renderFields(api, { pointer, names: "dots", prefix: "o" })}\n`, 0]);
  });

  test.each([
    [JSON.stringify(api), ["-"], /expected a pointer to a schema, such as #\/components\/schemas\/Größe/],
    ["{", ["-"], /The input: the JSON is not valid/],
    ["", ["missing.json"], /missing.json: .*no such file/],
    [JSON.stringify(one(STRING)), ["-", "--names", "dashes"], /expected brackets, dots, indexed/],
  ])("prints nothing but the fault for %s %j", (input, args, message) => {
    expect(run(input, ...args)).toMatchObject({ stdout: "", status: 1, stderr: expect.stringMatching(message) });
  });
});
