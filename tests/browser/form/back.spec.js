/** Back, where the browser loads the page anew and restores values by their names. */
import { sendJson } from "../../../scripts/server/http.mjs";
import { expectPosted, part, resetForm, retype } from "../support/entry.js";
import { documentOf, expect, mounted, test } from "../support/fixtures.js";
import { jsonScript } from "../support/markup.js";
import { array, click, field, fill, form, hold, input, item, reload, trigger, withApi } from "./support.js";

const DRAFT = 'data-session-storage-id="draft"';

async function goBack(page) {
  await page.goto("/echo");
  await page.goBack();
  await mounted(page);
}

const plain = (name, value) => field("Size", name, `value="${value}"`);
const hosted = (name, value) =>
  `<div class="number-input-js"><input type="number" name="${name}" value="${value}" aria-label="Size"></div>`;

function lamps(control, ids = [1, 2, 3]) {
  const row = (index, id = "", size = "") =>
    `<input type="hidden" name="l[${index}][id]" value="${id}">${control(`l[${index}][size]`, size)}${trigger("remove", "Remove")}`;
  return array("/l", row("{index}"), { printed: ids.map((id, index) => item(row(index, id, id * 10))).join("") });
}

const sizes = (page) => page.locator("[data-part=item] input:not([type=hidden],[aria-hidden])");
const rows = (...pairs) => pairs.flatMap(([id, size], index) => [`l[${index}][id]=${id}`, `l[${index}][size]=${size}`]);

for (const [name, control] of Object.entries({ plain, hosted })) {
  for (const attributes of ["", DRAFT]) {
    const suffix = `in ${name} inputs${attributes && ", with a draft"}`;

    test(`an edit stays with its record after a row was removed, ${suffix}`, async ({ page, show }) => {
      await show(form(lamps(control), { attributes }));
      await click(page, "Remove");
      await retype(sizes(page).nth(1), "35");
      await goBack(page);
      await expectPosted(page, ...rows([2, 20], [3, 35]));
    });

    test(`an edit stays with its record after rows were moved, ${suffix}`, async ({ page, show }) => {
      await show(form(lamps(control), { attributes }));
      await withApi(page, (api) => api.update("/l", (lamps) => lamps.toReversed()));
      await retype(sizes(page).first(), "35");
      await expectPosted(page, ...rows([3, 35], [2, 20], [1, 10]));
      await goBack(page);
      await expectPosted(page, ...rows([3, 35], [2, 20], [1, 10]));
    });
  }
}

test("an edit stays with its record when the server's rows have changed", async ({ page, server }) => {
  const serve = (ids) =>
    server.routes.set("/lamps", (_, response) => {
      response.writeHead(200, { "content-type": "text/html", "cache-control": "no-store" });
      response.end(documentOf(form(lamps(plain, ids))));
    });
  serve([1, 2, 3]);
  await page.goto("/lamps");
  await mounted(page);
  await retype(sizes(page).nth(1), "25");
  serve([2, 3]);
  await goBack(page);
  await expectPosted(page, ...rows([2, 25], [3, 30]));
});

test("what is typed after Back and before the script stays", async ({ page, show }) => {
  await show(form(lamps(plain)));
  await click(page, "Remove", 2);
  await page.goto("/echo");
  const release = await hold(page, "**/chunks/**");
  await page.goBack({ waitUntil: "commit" });
  await retype(sizes(page).first(), "15");
  await release();
  await expectPosted(page, ...rows([1, 15], [2, 20]));
});

const formset = (ticked) => {
  const row = (index) =>
    `<input type="hidden" name="l-${index}-id" value="${index + 1}">
    <input type="checkbox" name="l-${index}-DELETE" aria-label="Delete" ${index === ticked ? "checked" : ""}>${trigger("remove", "Remove")}`;
  const body = array("/l", row("__prefix__"), { printed: item(row(0)) + item(row(1)) });
  return form(body).replace('class="form-js"', 'class="form form-js"');
};

test("a row that was marked for deletion stays so after Back, until a reset", async ({ page, show }) => {
  await show(formset(), { theme: true });
  await click(page, "Remove");
  await goBack(page);
  await expectPosted(page, "l-0-id=1", "l-0-DELETE=on", "l-1-id=2");
  await expect(page.locator("[data-part=item]:visible")).toHaveCount(1);
  await resetForm(page);
  await expectPosted(page, "l-0-id=1", "l-1-id=2");
  await expect(page.locator("[data-part=item]:visible")).toHaveCount(2);
});

test("a row that the server printed as marked for deletion is hidden, also under the theme", async ({ page, show }) => {
  await show(formset(0), { theme: true });
  await expect(page.locator("[data-part=item]:visible")).toHaveCount(1);
  await resetForm(page);
  await expectPosted(page, "l-0-id=1", "l-0-DELETE=on", "l-1-id=2");
});

test("an added row comes back once, also after a post, and not after a reload", async ({ page, show }) => {
  await show(form(lamps(plain) + field("Note", "note")));
  await click(page, "Add");
  await fill(page, { "l[3][size]": "40", note: "Soon" });
  await page.locator("#send").click();
  await page.waitForURL(/echo/);
  await page.goBack();
  await expectPosted(page, ...rows([1, 10], [2, 20], [3, 30], ["", 40]), "note=Soon");
  await reload(page);
  await expectPosted(page, ...rows([1, 10], [2, 20], [3, 30]), "note=");
});

test("starting data does not undo what was emptied or unticked", async ({ page, show }) => {
  const body = field("A", "a") + field("B", "b") + field("C", "c", 'type="checkbox"') + field("D", "d");
  await show(form(body, { data: { a: "one", b: "two", c: true, d: "four" } }));
  await fill(page, { a: "edit", b: "" });
  await input(page, "c").uncheck();
  await goBack(page);
  await expectPosted(page, "a=edit", "b=", "d=four");
});

test("secrets and controls with autocomplete off are not stored", async ({ page, show }) => {
  const body = field("A", "a") + field("B", "b", 'autocomplete="off"') + field("C", "c", 'type="password"');
  await show(form(body, { data: { a: "one" } }));
  await fill(page, { a: "kept", b: "private", c: "staple" });
  await page.goto("/echo");
  const stored = await page.evaluate(() => JSON.stringify(sessionStorage));
  expect(stored).toContain("kept");
  expect(stored).not.toMatch(/private|staple/);
});

const REFUSED = [
  ["an ambiguous number", '<div class="number-input-js" lang="fr"><input name="x" value="5.5"></div>', "1.234"],
  ["no number", '<div class="number-input-js"><input type="number" name="x" value="5"></div>', "12x"],
  ["no date", '<div class="date-picker-js"><input type="date" name="x" value="2026-01-01"></div>', "2/30/2026"],
  [
    "no option",
    '<div class="combobox-js"><select name="x" aria-label="X"><option value="">None<option selected>Ann</select></div>',
    "Zed",
  ],
  ["a tag too many", '<div class="tags-input-js" data-max="1"><input name="x" value="a"></div>', "b"],
];

const RETURNS = [
  ["Back in a plain form", (body) => `<form action="/echo">${body}<button id="send">Send</button></form>`, goBack],
  ["Back with starting data", (body) => form(body, { data: {} }), goBack],
  ["a reload with a draft", (body) => form(body, { attributes: DRAFT }), reload],
];

for (const [what, body, text] of REFUSED) {
  for (const [way, wrap, comeBack] of RETURNS) {
    test(`${what} is still refused after ${way}`, async ({ page, show }) => {
      await show(wrap(body));
      await part(page, "input").fill(text);
      await part(page, "input").press("Tab");
      await comeBack(page);
      await expect(part(page, "input")).toHaveValue(text);
      await page.locator("#send").click();
      await expect(page.locator("[data-part=error]:visible")).toHaveCount(1);
      await expect(page).toHaveURL(/page$/);
    });
  }
}

for (const [way, wrap, comeBack] of RETURNS) {
  test(`a choice from a remote search has its label after ${way}`, async ({ page, show, server }) => {
    server.routes.set("/find", (_, response) => sendJson(response, [{ value: 12, label: "Bea" }]));
    const attributes = 'data-name="x" data-src="/find" data-default-value="7" data-default-input-value="Ann"';
    await show(wrap(`<div class="combobox-js" ${attributes} aria-label="X"></div>`));
    await retype(part(page, "input"), "B");
    await page.getByRole("option", { name: "Bea" }).click();
    await comeBack(page);
    await expectPosted(page, "x=12");
    await expect(part(page, "input")).toHaveValue("Bea");
    await resetForm(page);
    await expectPosted(page, "x=7");
    await expect(part(page, "input")).toHaveValue("Ann");
  });
}

for (const [way, attributes, comeBack] of [
  ["Back", "", goBack],
  ["a reload with a draft", DRAFT, reload],
]) {
  test(`a tree with checkboxes takes starting data, and keeps an edit after ${way}`, async ({ page, show }) => {
    const tree = '<div class="tree-view-js" data-name="x[]" data-json="k" data-checkboxes aria-label="X"></div>';
    await show(form(tree, { data: { x: ["b"] }, attributes }) + jsonScript("k", ["a", "b", "c"]));
    await expectPosted(page, "x[]=b");
    await part(page, "node-checkbox").last().click();
    await comeBack(page);
    await expectPosted(page, "x[]=b", "x[]=c");
  });
}
