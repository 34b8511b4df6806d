/** The `fields` part: what it draws, and what the server then gets. */
import { readFileSync } from "node:fs";
import { z } from "zod";
import { renderFields } from "../../../dist/schema.js";
import { sendJson } from "../../../scripts/server/http.mjs";
import { idFaults } from "../conformance/subject.js";
import { axeViolations, expect, mounted, posted, STRICT_POLICY } from "../support/fixtures.js";
import { box, choose, drawn, FIELDS, saved, tick } from "./drawn-support.js";
import { test } from "./saving.js";
import { array, click, echoed, field, form, json, object, REQUIRED, STRING, send, shown, withApi } from "./support.js";

const EVENT = JSON.parse(readFileSync(new URL("fixtures/pydantic-event.json", import.meta.url), "utf8"));
const list = (items, more) => ({ type: "array", items, ...more });
const names = (page) => page.locator("#f [name]").evaluateAll((all) => [...new Set(all.map(({ name }) => name))]);

test.describe("from FastAPI's OpenAPI document", () => {
  const attributes = 'data-schema-src="/openapi.json#/components/schemas/Event" data-engine="interpreter"';
  test.beforeEach(({ server, baseURL: _ }) => {
    server.routes.set("/openapi.json", (_, response) => sendJson(response, EVENT.openapi));
  });

  test("a record goes back as it came", async ({ page, show, saving }) => {
    await show(`<main><h1>Event</h1>${drawn(null, { data: EVENT.record, attributes })}</main>`, {
      policy: STRICT_POLICY,
      theme: true,
    });
    await expect(box(page, "Title")).toHaveCount(3);
    expect(await saved(page, saving)).toEqual(EVENT.record);
    expect(await idFaults(page)).toEqual([]);
    expect(await axeViolations(page)).toEqual([]);
  });

  test("a new record has its defaults, and null or an empty list where a key is required", async ({
    page,
    show,
    saving,
  }) => {
    await show(drawn(null, { attributes }));
    await send(page);
    await expect.poll(() => shown(page)).toHaveLength(5);
    await expect(box(page, "Name")).toBeFocused();
    await expect(box(page, "Name")).toHaveAccessibleDescription(`As it stands on the *poster* ${REQUIRED}`);
    await page.keyboard.type("Fair");
    await box(page, "Day").fill("9/4/2027");
    await page.getByRole("spinbutton", { name: "Price" }).fill("0");
    await tick(page, "In person");
    await page.getByRole("spinbutton", { name: "Seats" }).fill("30");
    await box(page, "Street").fill("Mill Lane");
    await tick(page, "Online");
    await box(page, "Link").fill("https://example.org/live");
    expect(await saved(page, saving)).toEqual({
      ...{ key: null, name: "Fair", status: "draft", contact: null, day: "2027-09-04", opens: null, price: 0 },
      ...{ public: true, catered: null, billing: null, position: null, tags: [], diets: [], sessions: [] },
      venue: { kind: "online", link: "https://example.org/live", seats: 30 },
    });
  });

  test("an error inside a union finds its field", async ({ page, show, saving }) => {
    const detail = [{ loc: ["body", "venue", "in_person", "address", "street"], msg: "Closed", type: "value_error" }];
    saving.answer = (response) => sendJson(response, { detail }, 422);
    await show(drawn(null, { data: EVENT.record, attributes }));
    await send(page);
    await expect.poll(() => shown(page)).toEqual(["venue[address][street]: Closed"]);
  });

  test("what the visitor clears or turns off is sent as null", async ({ page, show, saving }) => {
    await show(drawn(null, { data: EVENT.record, attributes }));
    await box(page, "Contact").clear();
    await tick(page, "Billing");
    expect(await saved(page, saving)).toMatchObject({ contact: null, billing: null });
  });
});

test.describe("from Zod", () => {
  test.use({ timezoneId: "Europe/Oslo" });

  test("what is sent passes the schema that it was drawn from", async ({ page, show, saving }) => {
    const Booking = z.strictObject({
      guestName: z.string().min(1),
      nights: z.int().positive().default(2),
      arrives: z.iso.datetime(),
      leaves: z.iso.datetime({ offset: true }),
      terms: z.literal(true),
      version: z.literal(3),
      extras: z.array(z.enum(["cot", "parking"])),
      contact: z.union([z.strictObject({ phone: z.string() }), z.strictObject({ email: z.email() })]),
      guests: z.array(z.string()).min(1).optional(),
    });
    await show(drawn(z.toJSONSchema(Booking, { io: "input" })));
    await box(page, "Guest name").fill("Odile");
    await box(page, "Arrives (UTC)").fill("7/1/2027 2:30 PM");
    await box(page, "Leaves").fill("7/3/2027 11:00 AM");
    await tick(page, "Terms");
    await choose(page, "Type", "Email");
    await box(page, "Email").fill("odile@example.org");
    const body = await saved(page, saving);
    expect(Booking.parse(body)).toEqual(body);
    expect(body).toEqual({
      ...{
        guestName: "Odile",
        nights: 2,
        terms: true,
        version: 3,
        extras: [],
        contact: { email: "odile@example.org" },
      },
      ...{ arrives: "2027-07-01T14:30:00Z", leaves: "2027-07-03T11:00:00+02:00" },
    });
  });
});

const ORDER = object(
  {
    note: { type: "string", default: "None" },
    rush: { type: "boolean" },
    colours: list({ enum: ["red", "green"] }, { default: ["green"] }),
    "a.b": { type: "integer", default: 7 },
    lines: list(object({ id: { type: "integer", readOnly: true }, sku: { type: "string", default: "X" } }), {
      minItems: 1,
    }),
  },
  "lines",
);

for (const [style, expected] of Object.entries({
  brackets: [
    "o[note]=None",
    "o[rush]=false",
    "o[colours][]=green",
    "o[a.b]=7",
    "o[lines][0][id]=",
    "o[lines][0][sku]=X",
  ],
  dots: ["o.note=None", "o.rush=false", "o.colours=green", "o.a.b=7", "o.lines.0.id=", "o.lines.0.sku=X"],
  indexed: ["o.note=None", "o.rush=false", "o.colours=green", "o.a.b=7", "o.lines[0].id=", "o.lines[0].sku=X"],
})) {
  test(`names in the style ${style} follow the prefix, and are posted the same without the script`, async ({
    page,
    show,
  }) => {
    const options = { schema: ORDER, attributes: 'data-prefix="o"' };
    await show(form(`<div data-part="fields" data-names="${style}"></div>`, options));
    expect(await posted(page)).toEqual(expected);
    await click(page, "Add row");
    expect(await withApi(page, (api) => api.data)).toEqual({
      ...{ note: "None", rush: false, colours: ["green"], "a.b": 7 },
      lines: [{ sku: "X" }, { sku: "X" }],
    });
    await show(form(renderFields(ORDER, { prefix: "o", names: style }), options), { script: false });
    await send(page);
    expect(await echoed(page)).toEqual(expected);
  });
}

test("the browser draws the very markup that renderFields gives, and adds nothing to a pasted copy", async ({
  page,
  show,
}) => {
  const html = renderFields(EVENT.openapi, { pointer: "#/components/schemas/Event", idPrefix: "f" });
  const schema = { ...EVENT.openapi, $ref: "#/components/schemas/Event" };
  const outline = () => page.locator("#f").ariaSnapshot();
  await show(form(FIELDS, { schema }));
  const [tree, values] = [await outline(), await posted(page)];
  await show(form(html + FIELDS, { schema }));
  expect([await outline(), await posted(page)]).toEqual([tree, values]);
});

test("it leaves out the author's own fields, wherever they are, and each part draws its path once", async ({
  page,
  show,
}) => {
  const schema = object({
    name: STRING,
    far: STRING,
    size: STRING,
    secret: STRING,
    home: object({ street: STRING, town: STRING, zip: STRING }),
    pets: list(object({ name: STRING, age: { type: "integer" } })),
    note: STRING,
  });
  const row = `${field("Pet", "pets[{index}][name]")}${FIELDS}`;
  const body = `<div data-part="fields" data-skip="/secret"></div>${field("Who", "name")}${field("Where", "home.town")}
    <div class="select-js" data-name="size" data-json="sizes"></div>${json("select", "sizes", ["S"])}
    <div data-part="fields" data-path="/home"></div>${array("/pets", row)}`;
  await show(
    `${form(body, { schema, data: { pets: [{ name: "Rex", age: 3 }, { age: 9 }] } })}<input form="f" name="far">`,
  );
  const pet = (index) => [`pets[${index}][name]`, `pets[${index}][age]`];
  expect(await names(page)).toEqual([
    "note",
    "name",
    "home.town",
    "size",
    "home[street]",
    "home[zip]",
    ...pet(0),
    ...pet(1),
  ]);
  await withApi(page, (api) => api.remove("/pets/0"));
  expect((await posted(page)).filter((each) => each.startsWith("pets"))).toEqual(["pets[0][name]=", "pets[0][age]=9"]);
  expect(await idFaults(page)).toEqual([]);
});

test("texts stay text, and keys of the catalogue are translated", async ({ page, show }) => {
  const hostile = '<img src=x onerror="log.push(1)"> **a** {b}';
  const schema = object({
    a: { type: "string", title: hostile, description: hostile, default: hostile },
    b: {
      title: "shop.size",
      oneOf: [
        { const: "s", title: "shop.small" },
        { const: "l", title: hostile },
      ],
      default: "s",
    },
    c: list(STRING, { title: "shop.notes" }),
  });
  const messages = json("translations", "t", { de: { shop: { size: "Größe", small: "Klein", notes: "Notiz" } } });
  for (const body of [FIELDS, renderFields(schema)]) {
    await show(messages + form(body, { schema, attributes: 'data-translations="t"' }), { lang: "de" });
    await expect(box(page, hostile)).toHaveValue(hostile);
    await expect(box(page, hostile)).toHaveAccessibleDescription(hostile);
    await expect(page.getByRole("combobox", { name: "Größe" })).toHaveText("Klein");
    await click(page, "Zeile hinzufügen");
    await expect(box(page, "Notiz 1")).toBeFocused();
    await expect(page.getByRole("button", { name: "Zeile 1 entfernen" })).toBeVisible();
    await expect(page.locator("img")).toHaveCount(0);
  }
});

test("x-partwise sets a field's kind, options, order and width", async ({ page, show, saving }) => {
  const hinted = (schema, hints) => ({ ...schema, "x-partwise": hints });
  const schema = object({
    town: hinted(STRING, { width: "two-thirds" }),
    zip: hinted(STRING, { width: "third", order: -1, options: { autocomplete: "postal-code" } }),
    volume: hinted({ type: "integer", minimum: 1, maximum: 11, default: 4 }, { kind: "slider" }),
    alerts: hinted({ type: "boolean" }, { kind: "switch" }),
    size: hinted(
      { enum: [1, 2] },
      { kind: "radio-group", labels: { 1: "Small" }, options: { orientation: "horizontal" } },
    ),
    internal: hinted({ type: "object" }, { kind: "none" }),
  });
  await show(drawn(schema).replace("form-js", "form form-js"), { theme: true });
  const [zip, town] = [await box(page, "Zip").boundingBox(), await box(page, "Town").boundingBox()];
  expect([zip.y, Math.round(town.width / zip.width), zip.x < town.x]).toEqual([town.y, 2, true]);
  await expect(box(page, "Zip")).toHaveAttribute("autocomplete", "postal-code");
  await expect(page.getByRole("radiogroup", { name: "Size" })).toHaveAttribute("aria-orientation", "horizontal");
  await page.getByRole("slider", { name: "Volume" }).press("End");
  await page.getByRole("switch", { name: "Alerts" }).press("Space");
  await tick(page, "Small");
  expect(await saved(page, saving)).toEqual({ volume: 11, alerts: true, size: 1 });
});

test("formats get the fields that post them as a server wants them", async ({ page, show, saving }) => {
  const text = (format, more) => ({ type: "string", format, ...more });
  const schema = object({
    account: text("iban"),
    mobile: text("e164"),
    opens: text("time"),
    note: text(undefined, { maxLength: 300 }),
  });
  await show(drawn(schema), { lang: "en-GB" });
  await box(page, "Account").pressSequentially("gb82west12345698765432");
  await box(page, "Mobile").pressSequentially("020 7946 0958");
  await box(page, "Opens").fill("2:30 pm");
  await box(page, "Note").fill("👍");
  await expect(page.locator("[data-part=count]")).toContainText("299");
  expect(await saved(page, saving)).toEqual({
    account: "GB82WEST12345698765432",
    mobile: "+442079460958",
    opens: "14:30",
    note: "👍",
  });
});

test("what a control cannot show goes back as it came, and a blank as the schema wants it", async ({
  page,
  show,
  saving,
}) => {
  const slider = { type: "number", minimum: 0, maximum: 1, "x-partwise": { kind: "slider" } };
  const properties = {
    clock: { type: "string", format: "time" },
    stamps: list({ type: "string", format: "date-time" }),
    order: list({ enum: ["a", "b", "c"] }),
    notify: list({ enum: ["mail", "text"] }, { default: ["mail"] }),
    motto: { type: "string", default: "Hello" },
    mail: z.toJSONSchema(z.email().or(z.literal(""))),
    counts: list({ type: ["integer", "null"] }),
    filters: object({ q: STRING }),
    scores: z.toJSONSchema(z.record(z.enum(["x", "y"]), z.number())),
    reach: { anyOf: [object({ email: STRING }, "email"), object({ phone: STRING }, "phone")] },
    volume: slider,
  };
  const data = {
    ...{
      clock: "10:00:00+02:00",
      stamps: ["2026-03-01T10:00:05.123456Z", "2026-03-01T10:00:05"],
      order: ["c", "a", "c"],
    },
    ...{ notify: [], motto: "", mail: "", counts: [1, null], filters: {}, scores: { x: 1, y: 2 } },
    ...{ reach: { email: "a", phone: "1" }, volume: 0.35 },
  };
  await show(
    drawn(object({ ...properties, level: { ...slider, type: "integer", maximum: 4 } }, "mail", "filters"), { data }),
  );
  expect(await saved(page, saving)).toEqual({ ...data, level: 2 });
  await page.getByRole("slider", { name: "Volume" }).focus();
  await tick(page, "b");
  expect(await saved(page, saving)).toMatchObject({ order: ["a", "b", "c"], volume: 0.35 });
  expect(await posted(page)).toContain("volume=0.35");
});

test("a default of a whole object or list never mixes with starting data", async ({ page, show, saving }) => {
  const place = object({ town: STRING, zip: STRING });
  const start = { town: "Oslo", zip: "0150" };
  const schema = object({
    from: { ...place, default: start },
    to: { ...place, default: start },
    via: list(place, { default: [start] }),
  });
  await show(drawn(schema, { data: { from: { town: "Rome" }, via: [{ town: "Bern" }] } }));
  expect(await saved(page, saving)).toEqual({ from: { town: "Rome" }, to: start, via: [{ town: "Bern" }] });
});

test("every example of the demo page is accessible, and fits a phone", async ({ page, demo }) => {
  await page.setViewportSize({ width: 320, height: 700 });
  await demo("form-fields");
  await tick(page, "Billing address");
  await tick(page, "Transfer");
  await mounted(page);
  expect(await axeViolations(page)).toEqual([]);
  expect(await idFaults(page)).toEqual([]);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(320);
});
