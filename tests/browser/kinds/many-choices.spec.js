/** The limit on choices and the select-all control, in each kind that has them. */
import { around, crates, options, values, withJson, withParts } from "../patterns/lists.js";
import { countSubmits, expectPosted, part, resetForm } from "../support/entry.js";
import { axeViolations, expect, expectReport, record, test } from "../support/fixtures.js";
import { press } from "../support/markup.js";

const inForm = (html) => `<main><h1>Many</h1><form><button id="send">Send</button>${html}</form></main>`;
const many = (kind, host, ...labels) => inForm(around(kind, options(...labels), { host, select: "multiple" }));
const option = (page, name) => page.getByRole("option", { name, exact: true });
const field = (page, kind) => page.getByRole(kind === "listbox" ? kind : "combobox", { name: "Fruit", exact: true });
const open = (page, kind) => (kind === "listbox" ? field(page, kind).focus() : part(page, "trigger").click());

for (const kind of ["select", "listbox", "combobox"]) {
  test(`${kind}: a choice past the limit is refused, until another is given up`, async ({ page, show }) => {
    await show(many(kind, 'data-max-selected="2"', "Apple*", "Fig", "Plum"), { theme: true });
    await expect(field(page, kind)).toHaveAccessibleDescription(/Choose at most 2/);
    await open(page, kind);
    await option(page, "Fig").click();
    await expectPosted(page, ...values("Apple", "Fig"));
    const log = await record(page, `${kind}:select`, `${kind}:value-change`, "change");
    await option(page, "Plum").click();
    await expect(part(page, "limit-text")).toHaveAttribute("data-refused");
    await expect(page.locator("[data-live-announcer]")).toContainText("Choose at most 2");
    await expectPosted(page, ...values("Apple", "Fig"));
    expect(await log()).toEqual([]);
    await option(page, "Apple").click();
    await option(page, "Plum").click();
    await expectPosted(page, ...values("Fig", "Plum"));
    await expect(part(page, "limit-text")).not.toHaveAttribute("data-refused");
  });

  test(`${kind}: too many choices post while they are the server's, and else stop the submit`, async ({
    page,
    show,
  }) => {
    await show(many(kind, 'data-max-selected="1"', "Apple*", "Fig*", "Plum*"));
    const submits = await countSubmits(page);
    await page.click("#send");
    await expectPosted(page, ...values("Apple", "Fig", "Plum"));
    await open(page, kind);
    await option(page, "Plum").click();
    await expect(part(page, "error")).toHaveText("Choose at most 1");
    await page.evaluate(() => document.forms[0].requestSubmit());
    expect(await submits()).toBe(1);
    await resetForm(page);
    await expect(part(page, "error")).toBeHidden();
    await expectPosted(page, ...values("Apple", "Fig", "Plum"));
  });

  test(`${kind}: select-all chooses and gives up the enabled items, by key and by click`, async ({ page, show }) => {
    await show(many(kind, "data-select-all", "Apple*", "Fig", "Plum!"), { theme: true });
    const all = page.getByRole("checkbox", { name: "Fruit: Select all" });
    const log = await record(page, "change");
    await expect(all).toHaveAttribute("data-state", "indeterminate");
    await press(page, "Tab", "Tab", "Space");
    await expectPosted(page, ...values("Apple", "Fig"));
    await expect(all).toBeChecked();
    await expect(all).toBeFocused();
    await open(page, kind);
    await all.click();
    await expectPosted(page);
    await expect(all).toHaveAttribute("aria-checked", "false");
    expect(await log()).toHaveLength(2);
  });
}

test("a range, Control+A and select-all are refused whole where they would pass the limit", async ({ page, show }) => {
  await show(many("listbox", 'data-max-selected="2" data-select-all', "Apple*", "Fig", "Plum"), { theme: true });
  expect(await axeViolations(page)).toEqual([]);
  await page.getByRole("checkbox").press("Space");
  await expect(part(page, "limit-text")).toHaveAttribute("data-refused");
  await press(page, "Tab", "Control+a", "Shift+End");
  await expectPosted(page, ...values("Apple"));
  await press(page, "Shift+ArrowUp");
  await expectPosted(page, ...values("Apple", "Fig"));
});

test("a combobox keeps a typed choice that is past the limit, and stops the submit", async ({ page, show }) => {
  await show(many("combobox", 'data-max-selected="1" data-allow-custom-value', "Apple*", "Fig"));
  const submits = await countSubmits(page);
  await part(page, "input").pressSequentially("Quince");
  await page.click("#send");
  await expect(part(page, "error")).toHaveText("Choose at most 1");
  await expect(part(page, "input")).toHaveValue("Quince");
  await expectPosted(page, ...values("Apple"));
  expect(await submits()).toBe(0);
});

test("select-all follows a listbox's filter, and takes the rows that are not drawn", async ({ page, show }) => {
  const html = withJson("listbox", crates(150), "data-multiple data-select-all");
  await show(inForm(html.replace("</label>", '$&<input data-part="input" aria-label="Filter">')));
  await part(page, "input").fill("Crate 15");
  await page.getByRole("checkbox").click();
  await expectPosted(page, ...values("Crate 15", "Crate 150"));
  await part(page, "input").fill("");
  await page.getByRole("checkbox").click();
  await expectPosted(page, ...values(...crates(150)));
});

test("select-all changes no read-only field, and is refused for a server's list", async ({ page, show, errors }) => {
  await show(many("select", "data-select-all data-read-only", "Apple*", "Fig"));
  await page.getByRole("checkbox").press("Space");
  await expectPosted(page, ...values("Apple"));
  await show(inForm(withParts("select", "", 'data-multiple data-select-all data-src="/search/regions"')));
  await expectReport(errors, /data-select-all and data-src/);
  await expect(page.getByRole("checkbox")).toHaveCount(0);
});
