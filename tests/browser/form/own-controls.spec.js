/** Starting data and drafts in components that make their own controls, some time after the form has started. */
import { send as answer } from "../../../scripts/server/http.mjs";
import { expectPosted, part, resetForm, retype } from "../support/entry.js";
import { documentOf, expect, expectReport, mounted, test } from "../support/fixtures.js";
import { jsonScript } from "../support/markup.js";
import { array, click, echoed, field, fill, form, item, reload, send, withApi } from "./support.js";

const DRAFT = 'data-session-storage-id="draft"';
const ITEMS = 'data-json="k"';

const host = (kind, attributes = "", name = "v") =>
  `<div class="${kind} ${kind}-js" data-name="${name}" aria-label="V" ${attributes}></div>`;
const withItems = (body, options) => form(body, options) + jsonScript("k", ["a", "b", "c"]);

for (const [kind, attributes, given, edit] of [
  ["slider", "", 40, 7],
  ["slider", 'data-default-value="1"', 40, 7],
  ["angle-slider", "", 90, 7],
  ["color-picker", "", "rgba(255, 0, 0, 1)", "rgba(0, 255, 0, 1)"],
  ["rating-group", "", 3, 2],
  ["number-input", "", 3, 2],
  ["date-picker", "", "2026-04-03", "2026-05-06"],
  ["pin-input", 'data-count="4"', "1234", "4321"],
  ["editable", "", "one", "two"],
  ["tags-input", "", ["a", "b"], ["c", "d"]],
  ["select", ITEMS, "b", "c"],
  ["select", `${ITEMS} data-multiple`, ["a", "b"], ["b", "c"]],
  ["combobox", ITEMS, "b", "c"],
  ["listbox", ITEMS, "b", "c"],
  ["cascade-select", ITEMS, "b", "c"],
  ["tree-view", ITEMS, "b", "c"],
]) {
  test(`starting data is no edit, and an edit is drafted: ${kind} ${attributes}`, async ({ page, show }) => {
    const expectValue = (value, note) => expectPosted(page, ...[value].flat().map((each) => `v=${each}`), note);
    const body = host(kind, attributes) + field("Note", "note");
    await show(withItems(body, { data: { v: given }, attributes: DRAFT }));
    await expectValue(given, "note=");
    await fill(page, { note: "x" });
    const { drafts } = await page.evaluate(() => JSON.parse(sessionStorage.draft));
    expect(Object.values(drafts)).toEqual([{ fields: { "/note": ["x"] } }]);
    await withApi(page, (api, value) => api.update("/v", value), edit);
    await expectValue(edit, "note=x");
    await reload(page);
    await expectValue(edit, "note=x");
    await resetForm(page);
    await expectValue(given, "note=");
  });
}

for (const [kind, attributes, given] of [
  ["select", ITEMS, "zz"],
  ["select", `${ITEMS} data-multiple`, ["a", "zz"]],
  ["combobox", ITEMS, "zz"],
  ["listbox", ITEMS, "zz"],
  ["tree-view", ITEMS, "zz"],
  ["slider", "", 150],
]) {
  test(`starting data that does not fit stops the first submit: ${kind} ${attributes}`, async ({
    page,
    show,
    errors,
  }) => {
    await show(withItems(host(kind, attributes), { data: { v: given } }));
    await expectReport(errors, /in the starting data, \/v is/);
    await send(page);
    await expect(page.locator("[data-part=error]:visible")).toContainText("cannot be shown here");
    await expect(page).toHaveURL(/page$/);
  });
}

test("a colour in another notation fits", async ({ page, show }) => {
  await show(form(host("color-picker"), { data: { v: "#ff0000" } }));
  await send(page);
  expect(await echoed(page)).toEqual(["v=rgba(255, 0, 0, 1)"]);
});

test.describe("far from Greenwich", () => {
  test.use({ timezoneId: "America/Los_Angeles" });

  test("a timestamp posts untouched, and an edit keeps its zone", async ({ page, show }) => {
    const html = form(host("date-picker", "data-time"), { data: { v: "2026-04-03T23:45:00Z" } });
    await show(html);
    await expect(part(page, "input").first()).toHaveValue(/^04\/03\/2026,? 11:45\sPM$/);
    await send(page);
    expect(await echoed(page)).toEqual(["v=2026-04-03T23:45:00Z"]);
    await show(html);
    await retype(part(page, "input").first(), "5/6/2026 9:30 AM");
    await send(page);
    expect(await echoed(page)).toEqual(["v=2026-05-06T09:30:00Z"]);
  });
});

for (const [what, control, printed] of [
  ["a component", (name, value) => host("number-input", `data-default-value="${value}"`, name), "7"],
  ["a text that the server tidies", (name, value) => field("Q", name, `value="${value}"`), "7.00"],
]) {
  test(`a row with ${what} is there once after a failed Turbo submit`, async ({ page, show, server, errors }) => {
    const head = '<script src="/node_modules/@hotwired/turbo/dist/turbo.es2017-umd.js"></script>';
    const rows = (printed) => array("/r", control("r[{index}][q]", ""), { printed });
    const html = (printed) => form(rows(printed), { attributes: DRAFT }).replace("/echo", "/save");
    const again = documentOf(`<h1>Errors</h1>${html(item(control("r[0][q]", printed)))}`, { head });
    server.routes.set("/save", (_, response) => answer(response, again, { status: 422 }));
    await show(html(""), { head });
    await click(page, "Add");
    await page.locator("[data-part=item] input:not([aria-hidden])").fill("7");
    await send(page);
    await expect(page.getByRole("heading")).toBeVisible();
    await expectReport(errors, /status of 422/);
    await mounted(page);
    await expect(page.locator("[data-part=item]")).toHaveCount(1);
    await expectPosted(page, "r[0][q]=7");
  });
}
