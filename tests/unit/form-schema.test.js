// @vitest-environment node
import Ajv2020 from "ajv/dist/2020.js";
import addFormats from "ajv-formats";
import fc from "fast-check";
import { compile } from "partwise/schema";
import { describe, expect, test } from "vitest";

const ENGINES = ["ajv", "interpreter"];
const THEN = "then";

describe.each(ENGINES)("with %s", (engine) => {
  const issues = async (schema, data) =>
    (await compile(schema, { engine }))(data).map(({ path, keyword }) => `${path} ${keyword}`);

  test("an issue has the path of its field, a keyword and params", async () => {
    const check = await compile({ required: ["a/b", "constructor"], properties: { n: { minimum: 2 } } }, { engine });
    expect(check({ n: 1, constructor: 1, gone: undefined })).toEqual([
      { path: "/a~1b", keyword: "required", params: { missingProperty: "a/b" } },
      { path: "/n", keyword: "minimum", params: { limit: 2 } },
    ]);
    expect(check({ "a/b": 0 })).toHaveLength(1);
  });

  test("custom formats and keywords count wherever a standard one would", async () => {
    const formats = { shout: (text) => text === text.toUpperCase(), email: /@example\.org$/ };
    const keywords = { sumsTo: (list, total) => list.reduce((sum, each) => sum + each, 0) === total };
    const schema = {
      properties: {
        mail: { format: "email" },
        shares: { items: { $ref: "#/$defs/whole" } },
        either: {
          oneOf: [
            { type: "string", format: "shout" },
            { type: "string", maxLength: 2, not: { format: "shout" } },
          ],
        },
      },
      $defs: { whole: { sumsTo: 100 } },
    };
    const check = await compile(schema, { engine, formats, keywords });
    expect(check({ mail: "a@example.org", shares: [[40, 60]], either: "LOUD" })).toEqual([]);
    expect(check({ either: "hi" })).toEqual([]);
    expect(check({ mail: "a@example.com", shares: [[100], [1]], either: "soft" })).toEqual([
      { path: "/either", keyword: "format", params: { format: "shout" } },
      { path: "/mail", keyword: "format", params: { format: "email" } },
      { path: "/shares/1", keyword: "sumsTo", params: { setting: 100 } },
    ]);
  });

  test.each([
    ["iban", ["GB82WEST12345698765432", "gb82 west 1234 5698 7654 32"], ["GB82WEST12345698765423", "GB82", ""]],
    ["card-number", ["4242424242424242", "3782 822463 10005"], ["4242424242424241", "42", "4242x24242424242"]],
  ])("the format %s tests its check digits", async (format, good, bad) => {
    const check = await compile({ format }, { engine });
    expect([...good, ...bad].filter((text) => check(text).length)).toEqual(bad);
  });

  test("a custom rule that is no function, or answers late, is refused", async () => {
    await expect(compile({}, { engine, keywords: { a: /a/ } })).rejects.toThrow(/"a" is .*expected a function/);
    const check = await compile({ late: true }, { engine, keywords: { late: async () => false } });
    expect(() => check(1)).toThrow(/returned a promise/);
  });

  test("every price is a multiple of a cent", async () => {
    const check = await compile({ multipleOf: 0.01 }, { engine });
    const prices = Array.from({ length: 99_999 }, (_, cents) => Number(((cents + 1) / 100).toFixed(2)));
    expect(prices.filter((price) => check(price).length)).toEqual([]);
    expect(check(1.005)).toHaveLength(1);
  });

  test("each draft has its own keywords", async () => {
    const draft7 = {
      $schema: "http://json-schema.org/draft-07/schema#",
      properties: { t: { items: [{ type: "string" }], additionalItems: false } },
      dependencies: { t: ["u"] },
      dependentRequired: { t: ["v"] },
    };
    expect(await issues(draft7, { t: [1, 2] })).toEqual(["/t/0 type", "/t/1 items", "/u required"]);
    const draft2019 = {
      $schema: "https://json-schema.org/draft/2019-09/schema",
      $recursiveAnchor: true,
      properties: { next: { $recursiveRef: "#" } },
      unevaluatedProperties: false,
    };
    expect(await issues(draft2019, { next: { x: 1 } })).toEqual(["/next/x unevaluatedProperties"]);
    expect(await issues({ prefixItems: [{ type: "string" }] }, [1])).toEqual(["/0 type"]);
  });

  test("what OpenAPI, Pydantic and Python print does no harm", async () => {
    const schema = {
      id: "x",
      example: 1,
      "x-ui": { type: 7 },
      properties: {
        a: { type: "string", nullable: true, format: "file-path", required: true },
        b: { minimum: 1, exclusiveMinimum: true, format: "int32" },
        c: { pattern: "\\A[\\w-.]+\\_(?P<n>\\d)\\Z" },
      },
    };
    expect(await issues(schema, { a: null, b: 2, c: "a-._1" })).toEqual([]);
    expect(await issues(schema, { a: "x", b: 1, c: "a_x" })).toEqual(["/b exclusiveMinimum", "/c pattern"]);
  });

  test("a reference starts at the nearest $id", async () => {
    const part = ($id, type) => ({
      $id,
      properties: { byPointer: { $ref: "#/$defs/value" }, byAnchor: { $ref: "#value" }, next: { $ref: "#" } },
      $defs: { value: { $anchor: "value", type } },
    });
    const bundle = {
      $id: "https://example.org/order",
      properties: { a: { $ref: "a/item" }, b: { $ref: "b/item" }, c: { $ref: "urn:example:c" } },
      examples: [{ $id: "b/item" }],
      $defs: {
        a: part("a/item", "string"),
        b: part("b/item", "integer"),
        c: part("urn:example:c", "null"),
        value: false,
      },
    };
    const member = (value) => ({ byPointer: value, byAnchor: value, next: { byPointer: value } });
    expect(await issues(bundle, { a: member("x"), b: member(1), c: member(null) })).toEqual([]);
    expect(await issues(bundle, { b: member("x") })).toEqual([
      "/b/byAnchor type",
      "/b/byPointer type",
      "/b/next/byPointer type",
    ]);
  });

  test("a reference that a bundler wrote from the root is found from inside a part", async () => {
    const bundle = { items: { $id: "item", $ref: "#/$defs/n" }, $defs: { n: { type: "number" } } };
    expect(await issues(bundle, ["x"])).toEqual(["/0 type"]);
  });

  test("none of a form's leniency applies", async () => {
    const schema = {
      properties: { id: { readOnly: true }, note: { type: ["string", "null"] }, site: { format: "uri" } },
      required: ["id", "note"],
      oneOf: [{ $ref: "#/$defs/Any" }],
      discriminator: { propertyName: "kind" },
      $defs: { Any: {} },
    };
    const data = { site: "https://example.org/Köln" };
    expect(await issues(schema, data)).toEqual(["/id required", "/note required", "/site format"]);
  });

  test("a union gives only the errors of the branch that was chosen", async () => {
    const branch = (kind, key) => ({ properties: { kind: { const: kind } }, required: ["kind", key, "name"] });
    const tagged = { oneOf: [branch("a", "x"), branch("b", "y")] };
    expect(await issues(tagged, { kind: "b" })).toEqual(["/name required", "/y required"]);
    expect(await issues(tagged, {})).toEqual(["/kind required", "/name required"]);
    expect(await issues(tagged, { kind: "c", name: 1 })).toEqual(["/kind enum"]);
    const either = { oneOf: [{ required: ["email"] }, { required: ["street", "city"] }] };
    expect(await issues(either, { street: "x" })).toEqual(["/city required"]);
    expect(await issues(either, { email: 1, street: 1, city: 1 })).toEqual([" conflict"]);
    expect(await issues({ anyOf: [{ const: 1 }, { const: 2 }] }, 3)).toEqual([" enum"]);
  });

  test.each([
    [{ type: "text" }, '#/type is "text"'],
    [{ required: "a" }, "a list of names"],
    [{ properties: { a: 1 } }, "#/properties/a is 1"],
    [{ pattern: "(" }, "a regular expression"],
    [{ $ref: "other.json" }, "a reference into this schema"],
    [{ allOf: [{ $ref: "#" }] }, "leads back to itself"],
    [[], "expected a schema"],
  ])("%j is refused", async (schema, message) => {
    await expect(compile(schema, { engine })).rejects.toThrow(message);
  });
});

test("both engines give the same issues, and accept what plain Ajv accepts", async () => {
  const key = fc.constantFrom("a", "b", "c/d", "é #");
  const scalar = fc.constantFrom(null, true, false, 0, 1, 2.5, 10, "", "x", "abc", "a@b", "a@b.no", "2026-02-30", "😀");
  const count = fc.nat(3);
  const { data } = fc.letrec((tie) => ({
    data: fc.oneof({ maxDepth: 2 }, scalar, fc.array(tie("data"), { maxLength: 3 }), fc.dictionary(key, tie("data"))),
  }));
  const some = (keywords) =>
    fc
      .array(fc.oneof(...Object.entries(keywords).map(([name, value]) => fc.tuple(fc.constant(name), value))), {
        minLength: 1,
        maxLength: 3,
      })
      .map(Object.fromEntries);
  const assertions = {
    type: fc.constantFrom("string", "integer", "number", "object", "array", ["string", "null"]),
    const: scalar,
    enum: fc.uniqueArray(scalar, { minLength: 1, maxLength: 3 }),
    required: fc.uniqueArray(key),
    minLength: count,
    maxLength: count,
    pattern: fc.constant("^a"),
    format: fc.constantFrom("email", "date", "uri"),
    minimum: count,
    exclusiveMaximum: count,
    multipleOf: fc.constantFrom(0.5, 2),
    minItems: count,
    maxProperties: count,
    uniqueItems: fc.constant(true),
    dependentRequired: fc.dictionary(key, fc.uniqueArray(key)),
  };
  const leaf = fc.oneof({ weight: 9, arbitrary: some(assertions) }, { weight: 1, arbitrary: fc.boolean() });
  const around = (inner) => {
    const list = fc.array(inner, { minLength: 1, maxLength: 3 });
    const map = fc.dictionary(key, inner, { minKeys: 1 });
    const applicators = some({
      properties: map,
      items: inner,
      prefixItems: list,
      additionalProperties: inner,
      allOf: list,
      anyOf: list,
      oneOf: list,
      not: inner,
      propertyNames: inner,
      dependentSchemas: map,
      $ref: fc.constant("#/$defs/shared"),
    });
    const condition = fc.record({ if: inner, [THEN]: inner, else: inner });
    return fc
      .tuple(fc.oneof(applicators, applicators, condition), fc.oneof(fc.constant({}), some(assertions)))
      .map(([one, other]) => ({ ...one, ...other }));
  };
  const schemas = fc
    .tuple(around(fc.oneof(leaf, around(leaf))), leaf)
    .map(([schema, shared]) => JSON.parse(JSON.stringify({ ...schema, $defs: { shared } })));
  const plain = addFormats(new Ajv2020({ strict: false, allErrors: true }));
  let refused = 0;
  const agree = async (schema, values) => {
    const [ajv, interpreter] = await Promise.all(ENGINES.map((engine) => compile(schema, { engine })));
    const isValid = plain.compile(schema);
    for (const value of JSON.parse(JSON.stringify(values))) {
      const issues = ajv(value);
      expect(interpreter(value)).toEqual(issues);
      expect(issues.length === 0).toBe(isValid(value));
      expect(issues.filter(({ keyword }) => /Of$|^if$/.test(keyword) && keyword !== "multipleOf")).toEqual([]);
      refused += Math.sign(issues.length);
    }
  };
  await fc.assert(fc.asyncProperty(schemas, fc.array(data, { minLength: 15, maxLength: 15 }), agree), {
    seed: 2026,
    numRuns: 600,
  });
  expect(refused).toBeGreaterThan(2000);
});
