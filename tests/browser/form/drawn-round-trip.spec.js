/** For any schema, a valid record that the visitor does not touch goes back to the server as it came. */
import fc from "fast-check";
import { seeded } from "../../support/properties.js";
import { idFaults } from "../conformance/subject.js";
import { expect, mounted } from "../support/fixtures.js";
import { drawn, saved } from "./drawn-support.js";
import { test } from "./saving.js";
import { withApi } from "./support.js";

/** A sort of value: its schema, and an arbitrary of its values. One that may be left out is `canLack`. */
const sort = (schema, values, canLack = true) => ({ schema, values, canLack });

const words = fc.constantFrom("a", "007", "two words", "a,b", "<b>", "1.5", "true", "Ærø");
const choices = (values) => sort({ enum: values }, fc.constantFrom(...values));
const several = (values) => sort({ type: "array", items: { enum: values } }, fc.subarray(values), false);
const many = Array.from({ length: 22 }, (_, index) => `v${index}`);

const plain = fc.constantFrom(
  sort({ type: "string" }, words),
  sort({ type: "string", maxLength: 500 }, fc.constantFrom("one\ntwo", "x")),
  sort({ type: "string", format: "date" }, fc.constant("2027-02-28")),
  sort({ type: "string", format: "date-time" }, fc.constantFrom("2027-03-28T02:30:00Z", "2027-01-01T23:59:59-03:30")),
  sort({ type: "string", format: "password" }, words),
  sort({ type: "string", format: "time" }, fc.constantFrom("09:05", "23:59:30")),
  sort({ type: "string", format: "iban" }, fc.constant("GB82WEST12345698765432")),
  sort({ type: "string", format: "e164" }, fc.constant("+4722123456")),
  sort({ type: "integer" }, fc.constantFrom(0, -3, 1234567)),
  sort({ type: "number", minimum: 0.25 }, fc.constantFrom(0.25, 1000.125)),
  sort({ type: "boolean" }, fc.boolean(), false),
  sort({ type: "boolean", default: true }, fc.boolean(), false),
  choices(["a,b", "007", "c"]),
  choices([0, 1, 2, 3, 4, 5]),
  choices(many),
);
const lists = fc.constantFrom(
  several(["x", "y"]),
  several([1, 2, 3, 4, 5, 6, 7]),
  sort({ type: "array", items: { type: "string" }, uniqueItems: true }, fc.uniqueArray(words, { maxLength: 3 }), false),
);

const nullable = ({ schema, values }) =>
  sort({ anyOf: [schema, { type: "null" }] }, fc.option(values, { freq: 2 }), false);

function objectOf(members, fixed = {}) {
  const entries = Object.entries(members);
  const required = entries
    .filter(([, [{ canLack }, isRequired]], index) => !index || isRequired || !canLack)
    .map(([key]) => key);
  const pick = (read) => Object.fromEntries(entries.map(([key, [each]]) => [key, read(each)]));
  const tags = Object.fromEntries(Object.entries(fixed).map(([key, value]) => [key, { const: value }]));
  return sort(
    {
      type: "object",
      properties: { ...tags, ...pick(({ schema }) => schema) },
      required: [...Object.keys(fixed), ...required],
      additionalProperties: false,
    },
    fc
      .record(
        pick(({ values }) => values),
        { requiredKeys: required },
      )
      .map((value) => ({ ...fixed, ...value })),
  );
}

const union = (keyword, all) =>
  sort({ [keyword]: all.map(({ schema }) => schema) }, fc.oneof(...all.map(({ values }) => values)));

const { record } = fc.letrec((tie) => {
  const members = (...keys) =>
    fc.dictionary(fc.constantFrom(...keys), fc.tuple(tie("any"), fc.boolean()), { minKeys: 1, maxKeys: 3 });
  return {
    record: members("a", "b", "c d", "e.f", "7", "name").map(objectOf),
    rows: fc
      .oneof(plain, tie("record"), tie("tagged"))
      .map(({ schema, values }) =>
        sort(
          { type: "array", items: schema, "x-partwise": { kind: "rows" } },
          fc.array(values, { maxLength: 2 }),
          false,
        ),
      ),
    tagged: fc.tuple(members("a", "b"), members("b", "c")).map((all) =>
      union(
        "oneOf",
        all.map((each, kind) => objectOf(each, { kind })),
      ),
    ),
    untagged: fc.tuple(members("a", "b"), members("x", "y")).map((all) =>
      union(
        "anyOf",
        all.map((each) => objectOf(each)),
      ),
    ),
    any: fc.oneof(
      { maxDepth: 3, depthSize: "medium" },
      { arbitrary: plain, weight: 2 },
      lists,
      plain.map(nullable),
      tie("record"),
      tie("record").map(nullable),
      tie("rows"),
      tie("tagged"),
      tie("untagged"),
    ),
  };
});

const cases = record.chain(({ schema, values }) => values.map((data) => ({ schema, data })));

test("an untouched record is sent as it came, whatever its schema", async ({ page, show, saving }) => {
  const settings = seeded(16);
  test.setTimeout(settings.numRuns * 10_000);
  await show("<main></main>");
  for (const { schema, data } of fc.sample(cases, settings)) {
    const html = drawn(schema, { data, attributes: 'data-engine="interpreter"' });
    await page.locator("main").evaluate((main, html) => void Object.assign(main, { innerHTML: html }), html);
    await mounted(page);
    const title = JSON.stringify({ schema, data });
    expect.soft(await withApi(page, (api) => api.dirty), title).toBe(false);
    expect.soft(await saved(page, saving).catch(({ message }) => message), title).toEqual(data);
    expect.soft(await idFaults(page), title).toEqual([]);
  }
});
