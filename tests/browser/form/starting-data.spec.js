/** Starting data arrives whole, or the form says that it did not. */
import { expect, expectReport, posted, test } from "../support/fixtures.js";
import { array, dataOf, echoed, field, form, json, object, send, shown } from "./support.js";

test("long numbers keep every digit", async ({ page, show }) => {
  const data = `{"id": 1234567890123456789, "count": -9007199254740993, "rate": 0.12345678901234567891,
    "owner": 9007199254740993, "unposted": 1234567890123456789, "small": 1e-7, "text": "1.00000000000000000001"}`;
  const integer = { type: "integer" };
  const schema = object({ id: integer, count: integer, owner: integer, unposted: integer, rate: { type: "number" } });
  const body = `<input type="hidden" name="id">${field("Count", "count", 'type="number"')}${field("Rate", "rate")}
    <select name="owner" aria-label="Owner"><option>9007199254740992</option><option>9007199254740993</option></select>
    ${field("Small", "small")}${field("Text", "text")}`;
  await show(form(body, { data, schema }));
  await send(page);
  expect(await echoed(page)).toEqual([
    "id=1234567890123456789",
    "count=-9007199254740993",
    "rate=0.12345678901234567891",
    "owner=9007199254740993",
    "small=0.0000001",
    "text=1.00000000000000000001",
  ]);
});

test("a timestamp fills each type of date input, with the day and time as written", async ({ page, show }) => {
  const types = ["datetime-local", "date", "month", "week", "time"];
  const data = Object.fromEntries(types.map((type) => [type, "2024-03-05T14:30:15.123456+09:00"]));
  await show(form(types.map((type) => field(type, type, `type="${type}"`)).join(""), { data }));
  await send(page);
  expect(await echoed(page)).toEqual([
    "datetime-local=2024-03-05T14:30:15.123",
    "date=2024-03-05",
    "month=2024-03",
    "week=2024-W10",
    "time=14:30:15.123",
  ]);
});

test("a timestamp's seconds hold neither a date picker nor an edit of the month", async ({ page, show }) => {
  const at = "2024-03-05T14:30:15Z";
  const body = `<div class="date-picker-js"><input name="a" type="datetime-local" aria-label="A"></div>
    ${field("B", "b", 'type="datetime-local"')}`;
  await show(form(body, { data: { a: at, b: at } }));
  await page.getByLabel("B", { exact: true }).press("ArrowUp");
  await expect(page.locator("[data-part=error]:visible")).toHaveCount(0);
  await send(page);
  expect(await echoed(page)).toEqual(["a=2024-03-05T14:30:15", "b=2024-04-05T14:30:15"]);
});

test("a value that its control cannot hold is reported, and stops the first submit", async ({ page, show, errors }) => {
  const data = { day: "yesterday", count: "many", size: "xl", level: 150, line: "one\ntwo", name: { first: "Jo" } };
  const body = [
    field("Day", "day", 'type="date"') + field("Count", "count", 'type="number"'),
    '<select name="size" aria-label="Size"><option>s</option></select>',
    field("Level", "level", 'type="range"') + field("Line", "line") + field("Name", "name"),
  ];
  await show(form(body.join(""), { data }));
  const names = Object.keys(data);
  expect(errors.splice(0)).toEqual(names.map((name) => expect.stringContaining(`in the starting data, /${name} is`)));
  expect(await shown(page)).toEqual(names.map((name) => expect.stringContaining(`${name}: The saved value “`)));
  await send(page);
  await expect(page.locator("[data-part=error-summary]")).toContainText("send the form again");
  await send(page);
  expect(await echoed(page)).toContain("day=");
});

const ROWS = array("/rows", '<input name="rows[{index}][n]" aria-label="Row">');
const UNUSABLE = {
  "too many rows": [
    { title: "Stock", rows: Array.from({ length: 2001 }, (_, n) => ({ n })) },
    /limit is 2000/,
    "Stock",
  ],
  "broken JSON": ["{'title': 'Stock'}", /not valid/, ""],
};

for (const [cause, [data, report, title]] of Object.entries(UNUSABLE)) {
  test(`with ${cause}, the form says that it was not filled, and is not sent`, async ({ page, show, errors }) => {
    await show(form(`${field("Title", "title")}${ROWS}<button formnovalidate>Skip</button>`, { data }));
    await expectReport(errors, report);
    expect(await posted(page)).toEqual([`title=${title}`]);
    const summary = page.locator("[data-part=error-summary]");
    await expect(summary).toContainText("The saved values could not be loaded");
    for (const name of ["Send", "Send", "Skip"]) {
      await page.getByRole("button", { name }).click();
      await expect(summary).toBeFocused();
    }
    const replace = (text) =>
      page.locator("script[data-form]").evaluate((each, text) => each.replaceChildren(text), text);
    await replace('{"title": "Mended"}');
    await expect(summary).toHaveCount(0);
    await replace("{");
    await expectReport(errors, /not valid/);
    await send(page);
    expect(await echoed(page)).toEqual(["title=Mended"]);
  });
}

test("what a template prints for a new record is no error", async ({ page, show }) => {
  for (const data of [" ", "None", "null", "[]"]) {
    await show(form(field("Title", "title", 'value="Printed"'), { data }));
    expect(await dataOf(page)).toEqual({ title: "Printed" });
  }
});

test("translations that could not be decoded are reported, and the form works", async ({ page, show, errors }) => {
  const messages = json("translations", "t", { en: { hello: "Gr\ufffd\ufffde" } });
  const attributes = 'data-translations="t"';
  await show(messages + form(`<p data-t="hello"></p>${field("Title", "title")}`, { data: { title: "A" }, attributes }));
  await expectReport(errors, /"t" has characters that could not be decoded/);
  await send(page);
  expect(await echoed(page)).toEqual(["title=A"]);
});

test("a decimal that is given as a string is posted in its field's format", async ({ page, show }) => {
  const body = '<div class="number-input-js" data-value-format="1.234,5"><input name="price"></div>';
  const schema = object({ price: { type: "string", pattern: "^\\d+(\\.\\d+)?$" } });
  await show(form(body, { schema, data: { price: "12.500" } }));
  await expect(page.getByRole("spinbutton")).toHaveValue("12.5");
  expect(await dataOf(page)).toEqual({ price: "12.500" });
  await send(page);
  expect(await echoed(page)).toEqual(["price=12,500"]);
});

test("a timestamp keeps its offset in a format that has one, also through an edit", async ({ page, show }) => {
  const body = '<div class="date-picker-js" data-value-format="%Y-%m-%dT%H:%M:%S%:z"><input name="at"></div>';
  await show(form(body, { data: { at: "2026-04-03T18:45:00+05:30" } }));
  await expect.poll(() => posted(page)).toEqual(["at=2026-04-03T18:45:00+05:30"]);
  await page.locator("[data-part=input]").fill("5/3/2026 18:45");
  await expect.poll(() => posted(page)).toEqual(["at=2026-05-03T18:45:00+05:30"]);
});

test("a mask, a phone number and a soft limit take starting data as the server's, which posts unchanged", async ({
  page,
  show,
}) => {
  const host = (kind, name, options) =>
    `<div class="${kind}-js" ${options}><label>${name} <input name="${name}" ${kind === "phone-input" ? 'type="tel"' : ""}></label></div>`;
  const body = [
    host("phone-input", "local", 'data-country="DE"'),
    host("masked-input", "bare", 'data-mask="99-99-99" data-eager'),
    host("masked-input", "old", 'data-mask="99-99-99"'),
    host("character-count", "long", 'data-max-length="2"'),
  ];
  const data = { local: "0612345678", bare: "204577", old: "legacy", long: "longer" };
  await show(form(body.join(""), { data }));
  for (const name of Object.keys(data)) await page.getByRole("textbox", { name }).focus();
  await send(page);
  expect(await echoed(page)).toEqual(Object.entries(data).map((entry) => entry.join("=")));
});
