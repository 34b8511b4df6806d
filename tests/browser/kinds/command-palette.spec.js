import { send, sendJson } from "../../../scripts/server/http.mjs";
import { axeViolations, documentOf, expect, frames, mounted, record, test } from "../support/fixtures.js";
import { delayChunks } from "../support/loading.js";
import { button, press } from "../support/markup.js";

const group = (name, items) => `<div data-part="item-group"><h2>${name}</h2>${items}</div>`;
const PLACES = group(
  "Go to",
  `<ul><li><a href="#reorder">Reorder stock</a></li><li><a href="#orders" data-keywords="sales, invoices">Orders</a></li>
  <li><a href="#lodz">Łódź café</a></li><li hidden><a href="#admin">Admin</a></li></ul>`,
);
const palette = (items = PLACES, attributes = "") => `<main><h1>Shop</h1><button id="start">Start</button>
  <div id="palette" class="pw-command-palette command-palette-js" ${attributes}>
    <div data-part="content"><div data-part="list">${items}</div></div></div></main>`;

/** The page's heading is behind the modal. */
const MODAL = { rules: { "page-has-heading-one": { enabled: false } } };

const input = (page) => page.getByRole("combobox");
const options = (page) => page.getByRole("option");
const highlighted = (page) => page.getByRole("option", { selected: true });
const news = (page) => page.locator("[data-live-announcer]");

async function openWith(page, text) {
  await press(page, "Control+k");
  await expect(input(page)).toBeFocused();
  await page.keyboard.type(text);
}

test("it filters by words, keywords and plain letters, and starts afresh each time", async ({ page, show }) => {
  await show(palette(PLACES + group("Actions", "<button>Sign out <kbd>q</kbd></button>")), { theme: true });
  await openWith(page, "");
  await expect(options(page)).toHaveText(["Reorder stock", "Orders", "Łódź café", /Sign out/]);
  expect(await axeViolations(page, MODAL)).toEqual([]);
  await page.keyboard.type("order");
  await expect(options(page)).toHaveText(["Reorder stock", "Orders"]);
  await expect(highlighted(page)).toHaveText("Orders");
  await expect(input(page)).toHaveAttribute("aria-activedescendant", await highlighted(page).getAttribute("id"));
  await expect(page.getByText("Actions")).toBeHidden();
  await expect(news(page)).toHaveText("2 results");
  for (const [text, found] of [
    ["CAFE lodz", ["Łódź café"]],
    ["invoice", ["Orders"]],
    ["q", []],
  ]) {
    await input(page).fill(text);
    await expect(options(page)).toHaveText(found);
  }
  await expect(page.locator("[data-part=empty]")).toBeVisible();
  await expect(news(page)).toHaveText("No results");
  expect(await axeViolations(page, MODAL)).toEqual([]);
  await press(page, "Enter", "Escape");
  await openWith(page, "s");
  await expect(input(page)).toHaveValue("s");
  await options(page).first().hover();
  await expect(highlighted(page)).toHaveText("Reorder stock");
  await page.locator("ul").evaluate((list) => list.insertAdjacentHTML("beforeend", '<li><a href="#s">Stock</a></li>'));
  await expect(options(page).filter({ hasText: "Stock" }).last()).toHaveText("Stock");
});

test("Enter does what a click does, and the focus ends up right", async ({ page, show, server }) => {
  server.routes.set("/part", "Swapped");
  const items = `<button hx-get="/part" hx-target="h1" data-value="load">Load</button>
    <button commandfor="sheet" command="--open">Sheet</button><button commandfor="native" command="show-modal">Native</button>
    <a href="#never" aria-disabled="true">Never</a><a href="#keys" class="hotkey-js" data-keys="g k">Keys</a>
    <form action="/echo" method="post"><button name="do" value="leave">Leave</button></form>`;
  await show(
    `${palette(items)}<div id="sheet" class="drawer drawer-js"><div data-part="content"><h2>Sheet</h2><input id="in-sheet"></div></div>
    <dialog id="native"><input id="in-native"></dialog>`,
    { theme: true, head: '<script src="/node_modules/htmx2/dist/htmx.js"></script>' },
  );
  const log = await record(page, "command-palette:select");
  await page.locator("#start").focus();
  await press(page, "g", "k");
  await expect(page).toHaveURL(/#keys/);
  await page.locator("#start").focus();
  await openWith(page, "load\n");
  await expect(page.getByRole("heading", { name: "Swapped" })).toBeVisible();
  await expect(page.locator("#start")).toBeFocused();
  for (const [name, way] of [
    ["sheet", "key"],
    ["sheet", "click"],
    ["native", "key"],
    ["native", "click"],
  ]) {
    await openWith(page, way === "key" ? `${name}\n` : name);
    if (way === "click") await options(page).click();
    await expect(page.locator("#palette [data-part=content]")).toBeHidden();
    await expect(page.locator(`#in-${name}`)).toBeFocused();
    await frames(page);
    await press(page, "Control+k", "Escape");
    await expect(page.locator("#start"), `after ${name} by ${way}`).toBeFocused();
  }
  await openWith(page, "never\n");
  await options(page).click({ force: true });
  await expect(input(page)).toBeFocused();
  expect((await log()).map(([, { value }]) => value)).toEqual(["Keys", "load", "Sheet", "Sheet", "Native", "Native"]);
  await expect(page).toHaveURL(/#keys/);
  await input(page).fill("leave");
  await press(page, "Enter");
  await expect(page.locator("#posted")).toHaveText("do=leave");
});

test("it stays open behind a link that opens elsewhere, and behind a question", async ({ page, show, context }) => {
  await show(palette('<a href="/echo?a=1">Report</a><a href="#deleted" class="confirm-js">Delete</a>'), {
    theme: true,
  });
  await openWith(page, "r");
  for (const follow of [
    () => press(page, "Control+Enter"),
    () =>
      options(page)
        .first()
        .click({ modifiers: ["Control"] }),
  ]) {
    const [tab] = await Promise.all([context.waitForEvent("page"), follow()]);
    await tab.close();
  }
  await press(page, "Backspace", "d", "Enter");
  await expect(page.getByRole("alertdialog")).toBeVisible();
  await press(page, "Escape");
  await expect(input(page)).toBeFocused();
  await expect(page).not.toHaveURL(/#deleted/);
  await press(page, "Enter");
  await page.locator("[data-part=confirm-trigger]").click();
  await expect(page).toHaveURL(/#deleted/);
  await expect(input(page)).toBeHidden();
});

test.describe("while its code loads", () => {
  test.use({ cold: true });

  test("what is typed after the shortcut is not lost, nor typed into the page", async ({ page, show }) => {
    const release = await delayChunks(page, "command-palette-running.js");
    await show(`${palette()}<input id="note" autofocus>`);
    await press(page, "Control+k");
    await page.keyboard.type("lodx");
    await press(page, "Backspace", "z", "Space", "c");
    release();
    await page.keyboard.type("af");
    await expect(input(page)).toHaveValue("lodz caf");
    await expect(page.locator("#note")).toHaveValue("");
    await press(page, "Enter");
    await expect(page).toHaveURL(/#lodz/);
  });
});

test("the server's items follow the page's, and a late or failed answer does no harm", async ({
  page,
  show,
  server,
  errors,
}) => {
  const waiting = new Map();
  server.routes.set("/find", (_, response, url) => waiting.set(url.searchParams.get("q"), response));
  server.routes.set("/order", documentOf("<h1>Order page</h1>"));
  async function asked(query) {
    await expect.poll(() => waiting.has(query)).toBe(true);
    const response = waiting.get(query);
    waiting.delete(query);
    return response;
  }
  const found = (name) => [{ name: "Found", children: [{ id: 1, name, href: "/order" }] }];
  await show(
    `<div hx-boost="true">${palette(PLACES, 'data-src="/find" data-debounce="0" data-min-length="2"')}</div>`,
    {
      head: '<script src="/node_modules/htmx2/dist/htmx.js"></script>',
    },
  );
  await page.evaluate(() => window.log.push("same document"));
  await openWith(page, "or");
  const late = await asked("or");
  await page.keyboard.type("d");
  sendJson(await asked("ord"), found("<b>No. 17</b>"));
  sendJson(late, found("Late"));
  await expect(options(page)).toHaveText(["Reorder stock", "Orders", "<b>No. 17</b>"]);
  await expect(news(page)).toHaveText("3 results");
  await page.keyboard.type("x\n");
  await expect(highlighted(page)).toHaveCount(0);
  send(await asked("ordx"), "", { status: 500 });
  await expect(button(page, "Try again")).toBeVisible();
  await expect(news(page)).toHaveText("The results could not be loaded.");
  expect(errors.splice(0)).toEqual([expect.stringMatching(/500/)]);
  await press(page, "Enter");
  sendJson(await asked("ordx"), found("No. 18"));
  await expect(highlighted(page)).toHaveText("No. 18");
  await press(page, "Enter");
  await expect(page.getByRole("heading", { name: "Order page" })).toBeVisible();
  expect(await page.evaluate(() => window.log)).toEqual(["same document"]);
});

test("Turbo follows an item, and Back brings a palette that is closed and works", async ({ page, server }) => {
  const head = '<script src="/node_modules/@hotwired/turbo/dist/turbo.es2017-umd.js"></script>';
  server.routes.set("/one", documentOf(palette(`${PLACES}<a href="/two">Two</a>`), { head, theme: true }));
  server.routes.set("/two", documentOf("<h1>Page two</h1>", { head, theme: true }));
  await page.goto("/one");
  await mounted(page);
  await page.evaluate(() => window.log.push("same document"));
  await openWith(page, "two\n");
  await expect(page.getByRole("heading", { name: "Page two" })).toBeVisible();
  await page.goBack();
  await page.locator("#start").click();
  await openWith(page, "");
  await expect(options(page)).toHaveCount(4);
  expect(await page.evaluate(() => window.log)).toEqual(["same document"]);
});
