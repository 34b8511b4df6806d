/** Schemas as servers print them. */
import { readFileSync } from "node:fs";
import { z } from "zod";
import { expect, mounted, test } from "../support/fixtures.js";
import { dataOf, echoed, field, fill, form, input, object, REQUIRED, STRING, send, shown } from "./support.js";

const fields = (...names) => names.map((name) => field(name, name)).join("");
const box = (name) => field(name, name, 'type="checkbox"');
const expectShown = (page, ...errors) => expect.poll(() => shown(page)).toEqual(errors);

/** What `model_json_schema()` of Pydantic 2.13 printed. */
const PYDANTIC = readFileSync(new URL("fixtures/pydantic-order.json", import.meta.url), "utf8");

for (const engine of ["ajv", "interpreter"]) {
  test(`a Pydantic model asks only for what the visitor must give, with ${engine}`, async ({ page, show }) => {
    const address = (group) =>
      `${fields(`${group}.street`)}${box(`${group}.at_door`)}
      <select name="${group}.country" aria-label="Country"><option>NO</option><option>SE</option></select>`;
    const body = [
      fields("account", "note", "colour", "price", "site", "point[0]", "point[1]", "pet.kind", "pet.lives"),
      fields("pet.tricks", "at") + field("Opens", "opens", 'type="time"'),
      address("billing") + address("delivery") + box("remember"),
    ];
    await show(form(body.join(""), { schema: PYDANTIC, attributes: `data-engine="${engine}"` }));
    await send(page);
    const asked = ["account", "price", "site", "point[0]", "point[1]", "pet.kind", "at", "opens"];
    await expectShown(page, ...asked.map((name) => `${name}: ${REQUIRED}`));
    await expect(page.locator("[data-part=error-summary]")).toHaveCount(0);

    await fill(page, { account: "-1234567890123456789", price: "9.90", site: "https://example.org/wiki/Köln" });
    await fill(page, { "point[0]": "1.5", "pet.kind": "dog", at: "2026-03-05T14:30", opens: "09:00" });
    await input(page, "delivery.at_door").check();
    await input(page, "billing.country").selectOption("SE");
    await send(page);
    const missing = ["point[1]", "pet.tricks", "billing.street", "delivery.street"];
    await expectShown(page, "account: Enter more than 0.", ...missing.map((name) => `${name}: ${REQUIRED}`));

    await fill(page, { account: "1234567890123456789", "point[1]": "2", "pet.tricks": "3", "billing.street": "High" });
    await input(page, "delivery.at_door").uncheck();
    expect((await dataOf(page)).account).toBe("1234567890123456789");
    await send(page);
    expect(await echoed(page)).toEqual(expect.arrayContaining(["account=1234567890123456789", "note="]));
  });
}

const ZOD = z.strictObject({
  at: z.iso.datetime(),
  note: z.string().nullable(),
  source: z.string().default("web"),
  pair: z.tuple([z.number(), z.string()]),
  gift: z.object({ to: z.string(), wrap: z.boolean() }).optional(),
  terms: z.object({ name: z.string(), agreed: z.boolean() }),
  pay: z.discriminatedUnion("by", [
    z.object({ by: z.literal("card"), keep: z.boolean() }),
    z.object({ by: z.literal("bill"), mail: z.email() }),
  ]),
});
const ZOD_FIELDS = [
  field("At", "at", 'type="datetime-local" value="2026-03-05T14:30"') + fields("note", "pair[]", "pair[]", "gift[to]"),
  box("gift[wrap]") + fields("terms[name]") + box("terms[agreed]") + field("By", "pay[by]", 'value="bill"'),
  box("pay[keep]") + fields("pay[mail]") + box("remember"),
].join("");

for (const way of ["printed", "configured"]) {
  test(`a Zod schema that is ${way} asks only for what the visitor must give`, async ({ page, show }) => {
    await show(form(ZOD_FIELDS, { schema: way === "printed" && z.toJSONSchema(ZOD) }));
    if (way === "configured") {
      await page.exposeFunction("validateWithZod", (data) => ZOD["~standard"].validate(data));
      await page.evaluate(
        (json) => {
          const validate = (data) => window.validateWithZod(data);
          Partwise.configure("f", { schema: { "~standard": { validate, jsonSchema: { input: () => json } } } });
        },
        z.toJSONSchema(ZOD, { io: "input" }),
      );
      await mounted(page);
    }
    await input(page, "pair[]").first().fill("007");
    await send(page);
    await expectShown(page, ...["pair[]", "terms[name]", "pay[mail]"].map((name) => `${name}: ${REQUIRED}`));
    await expect(input(page, "pair[]").last()).toHaveAttribute("aria-invalid", "true");
    await input(page, "pair[]").last().fill("007");
    await fill(page, { "terms[name]": "Jo", "pay[mail]": "jo@example.org" });
    expect((await dataOf(page)).pair).toEqual([7, "007"]);
    await send(page);
    expect(await echoed(page)).toContain("terms[name]=Jo");
  });
}

test("OpenAPI's discriminator chooses the branch, and nullable holds beside a reference", async ({ page, show }) => {
  const kind = (...names) => ({ allOf: [{ $ref: "#/$defs/Party" }], required: names });
  const schema = {
    oneOf: [{ $ref: "#/$defs/Firm" }, { $ref: "#/$defs/Person" }, { $ref: "#/$defs/Club" }],
    discriminator: { propertyName: "kind", mapping: { firm: "#/$defs/Firm", person: "Person" } },
    $defs: {
      Size: { ...STRING, enum: ["s"] },
      Party: object({ kind: STRING, size: { nullable: true, allOf: [{ $ref: "#/$defs/Size" }] } }, "kind", "size"),
      Firm: kind("company"),
      Person: kind("given", "family"),
      Club: kind(),
    },
  };
  await show(form(fields("kind", "size", "company", "given", "family"), { schema }));
  await fill(page, { kind: "person", company: "Acme" });
  await send(page);
  await expectShown(page, `given: ${REQUIRED}`, `family: ${REQUIRED}`);
  await fill(page, { kind: "robot" });
  await send(page);
  await expectShown(page, "kind: Choose one of the allowed values.");
  await fill(page, { kind: "Club" });
  await send(page);
  expect(await echoed(page)).toContain("kind=Club");
});

test("the parts of a bundle give their fields types and rules", async ({ page, show }) => {
  const part = ($id, rule) => ({ $id, ...object({ n: { $ref: "#/$defs/n" } }), $defs: { n: rule } });
  const schema = {
    $id: "https://example.org/schemas/order",
    ...object({ a: { $ref: "count" }, b: { $ref: "/schemas/code" } }),
    $defs: { a: part("count", { type: "integer", minimum: 10 }), b: part("code", STRING) },
  };
  await show(form(fields("a.n", "b.n"), { schema }));
  await fill(page, { "a.n": "007", "b.n": "007" });
  expect(await dataOf(page)).toEqual({ a: { n: 7 }, b: { n: "007" } });
  await send(page);
  await expectShown(page, "a.n: Enter 10 or more.");
});

test("spaces that a schema would refuse are dropped, but not from a password or free text", async ({ page, show }) => {
  const schema = object({
    zip: { ...STRING, pattern: "^\\d{5}$" },
    mail: { ...STRING, format: "email" },
    word: { ...STRING, pattern: "^\\S+$" },
    note: STRING,
  });
  await show(form(fields("zip", "mail", "note") + field("Word", "word", 'type="password"'), { schema }));
  await fill(page, { zip: "01234 ", mail: "\u200b jo@köln.example ", note: " a ", word: "secret " });
  await send(page);
  await expectShown(page, "word: Enter this in the expected format.");
  await fill(page, { word: "secret" });
  await send(page);
  expect(await echoed(page)).toEqual(["zip=01234", "mail=jo@köln.example", "note= a ", "word=secret"]);
});

test("a printed decimal is posted as it was printed, and read as the schema allows", async ({ page, show }) => {
  const schema = object({ kg: { type: "number", maximum: 100 } });
  await show(form(field("Weight", "kg", 'value="1.500"'), { schema }), { lang: "de" });
  expect(await dataOf(page)).toEqual({ kg: 1.5 });
  await send(page);
  expect(await echoed(page)).toEqual(["kg=1.500"]);
});

test("a control is not asked for what it cannot hold", async ({ page, show }) => {
  const schema = z.toJSONSchema(z.object({ at: z.iso.datetime(), month: z.iso.date(), meta: z.object({}) }));
  const body = `${field("At", "at", 'type="date"')}${field("Month", "month", 'type="month"')}${field("Meta", "meta")}`;
  await show(form(body, { schema }));
  await send(page);
  await expectShown(page, ...["at", "month", "meta"].map((name) => `${name}: ${REQUIRED}`));
  await fill(page, { at: "2026-03-05", month: "2026-03", meta: "{}" });
  await send(page);
  expect(await echoed(page)).toEqual(["at=2026-03-05", "month=2026-03", "meta={}"]);
});

test("a text is not read as a date where another branch takes any text", async ({ page, show }) => {
  const schema = {
    oneOf: [
      object({ kind: { const: "due" }, text: { ...STRING, format: "date" } }),
      object({ kind: { const: "note" }, text: STRING }),
    ],
  };
  await show(form(fields("kind", "text"), { schema }));
  await fill(page, { kind: "note", text: "May 5" });
  await send(page);
  expect(await echoed(page)).toEqual(["kind=note", "text=May 5"]);
});

test("a printed default does not make an optional group count as filled in", async ({ page, show }) => {
  const gift = object({ to: STRING, count: { type: "integer", default: 0 } }, "to");
  const html = form(fields("gift.to") + field("Count", "gift.count", 'value="0"'), { schema: object({ gift }) });
  await show(html);
  await send(page);
  expect(await echoed(page)).toEqual(["gift.to=", "gift.count=0"]);
  await show(html);
  await fill(page, { "gift.count": "2" });
  await send(page);
  await expectShown(page, `gift.to: ${REQUIRED}`);
});

test("Django's pattern for a user name takes the letters of any script", async ({ page, show }) => {
  await show(form(fields("user"), { schema: object({ user: { ...STRING, pattern: "^[\\w.@+-]+$" } }) }));
  await fill(page, { user: "jür gen" });
  await send(page);
  await expect.poll(() => shown(page)).toHaveLength(1);
  await fill(page, { user: "jürgen" });
  await send(page);
  expect(await echoed(page)).toEqual(["user=jürgen"]);
});
