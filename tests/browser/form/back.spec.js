/** Back, where the browser loads the page anew and restores values by their names. */
import { expectPosted, part, retype } from "../support/entry.js";
import { expect, mounted, test } from "../support/fixtures.js";
import { array, click, field, fill, form, input, item, reload, trigger, withApi } from "./support.js";

const DRAFT = 'data-session-storage-id="draft"';

async function goBack(page) {
  await page.goto("/echo");
  await page.goBack();
  await mounted(page);
}

const plain = (name, value) => field("Size", name, `value="${value}"`);
const hosted = (name, value) =>
  `<div class="number-input-js"><input type="number" name="${name}" value="${value}" aria-label="Size"></div>`;

function lamps(control) {
  const row = (index, id = "", size = "") =>
    `<input type="hidden" name="l[${index}][id]" value="${id}">${control(`l[${index}][size]`, size)}${trigger("remove", "Remove")}`;
  return array("/l", row("{index}"), { printed: [1, 2, 3].map((id) => item(row(id - 1, id, id * 10))).join("") });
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
      await comeBack(page);
      await expect(part(page, "input")).toHaveValue(text);
      await page.locator("#send").click();
      await expect(page.locator("[data-part=error]:visible")).toHaveCount(1);
      await expect(page).toHaveURL(/page$/);
    });
  }
}
