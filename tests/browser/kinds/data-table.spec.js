import { send } from "../../../scripts/server/http.mjs";
import {
  command,
  documentOf,
  expect,
  expectReport,
  frames,
  mounted,
  posted,
  record,
  test,
} from "../support/fixtures.js";
import { MORPH_SCRIPTS, MORPHS } from "../support/morphs.js";

const PEOPLE = { 1: ["Zoë", "$9"], 2: ["Émile", "$1,200"], 3: ["Ada", ""], 4: ["Łukasz", "$80"], 5: ["Bo", "$80"] };

const MENU = `<div class="menu-js"><button type="button" data-part="trigger">⋯</button>
  <div data-part="content"><div data-part="item">Refund</div></div></div>`;

function row(id, { extra = "", hasId = true, box = "" } = {}) {
  const [name, total] = PEOPLE[id];
  return `<tr ${hasId ? `id="row${id}"` : ""}><td><input type="checkbox" name="id" value="${id}" aria-label="Select ${name}" ${box}></td>
    <th scope="row">${name}</th><td>${total}</td><td>${extra}</td></tr>`;
}

const rows = (ids, options) => ids.map((id) => row(id, options)).join("");

const HEAD = `<thead><tr><td data-select></td><th data-sort>Name</th><th data-sort data-column="total">Total</th><th>More</th></tr></thead>`;
const tableOf = (body, head = HEAD) =>
  `<table id="table" class="pw-table">${head}<tbody id="rows">${body}</tbody></table>`;

const orders = (table = tableOf(rows([1, 2, 3, 4])), { host = "", toolbar = "" } = {}) =>
  `<form id="form" action="/echo"><div id="orders" class="pw-data-table data-table-js" ${host}><div data-part="toolbar">
    <input data-part="filter"><button data-bulk name="do" value="delete">Delete</button>${toolbar}<div data-part="columns"></div>
  </div>${table}</div></form>`;

const names = (page) => page.getByRole("rowheader");
const button = (page, name) => page.getByRole("button", { name, exact: true });
const box = (page, name) => page.getByLabel(`Select ${name}`, { exact: true });
const filter = (page) => page.getByLabel("Filter rows");
const count = (page) => page.locator("[data-part=count]");
const news = (page) => page.locator("[data-live-announcer]");
const host = (page) => page.locator("#orders");

async function hideColumn(page, name) {
  await button(page, "Columns").click();
  await page.getByRole("checkbox", { name }).uncheck();
  await page.keyboard.press("Escape");
}

test("data-table sorts with empty cells last and ties in the server's order, and rows keep their state", async ({
  page,
  show,
  errors,
}) => {
  await show(orders(tableOf(rows([1, 2, 3, 4, 5], { extra: `<input aria-label="Note">${MENU}` }))));
  const events = await record(page, "data-table:sort-change");
  await page.locator("#row1").getByLabel("Note").fill("kept");
  await button(page, "Total").click();
  await expect(names(page)).toHaveText(["Zoë", "Łukasz", "Bo", "Émile", "Ada"]);
  await button(page, "Total").click();
  await expect(names(page)).toHaveText(["Émile", "Łukasz", "Bo", "Zoë", "Ada"]);
  await expect(news(page)).toHaveText("Sorted by Total, descending");
  expect((await events()).at(-1)[1]).toEqual({ sort: "-total", column: "total", direction: "descending" });

  await page.locator("#row2 button").click();
  await expect(page.getByRole("menu")).toBeFocused();
  await command(host(page), "data-table:set-sort", { value: "Name" });
  await expect(names(page)).toHaveText(["Ada", "Bo", "Émile", "Łukasz", "Zoë"]);
  await expect(page.getByRole("menu")).toBeFocused();
  await expect(page.locator("[aria-sort$=scending]")).toHaveText("Name");
  await command(host(page), "data-table:set-sort", { value: null });
  await expect(names(page)).toHaveText(["Zoë", "Émile", "Ada", "Łukasz", "Bo"]);
  await expect(page.locator("#row1").getByLabel("Note")).toHaveValue("kept");

  await command(host(page), "data-table:set-sort", { value: "price" });
  await expectReport(errors, /no column "price"/);
});

test("data-table keeps groups, details, spans and nested tables together", async ({ page, show, errors }) => {
  const head = `<thead><tr><th rowspan="2" data-sort>Name</th><th colspan="2">Stock</th></tr><tr><th>Site</th><th data-sort>Due</th></tr></thead>`;
  await show(`<div class="data-table-js" id="orders"><input data-part="filter"><div data-part="columns"></div><table>${head}<tbody>
      <tr><th colspan="3">Fruit</th></tr>
      <tr><td rowspan="2">Pear</td><td>North</td><td>1/2/2026</td></tr><tr><td>South</td><td>1/1/2026</td></tr>
      <tr><td>Fig</td><td>West</td><td>2/1/2026</td></tr>
      <tr><td colspan="3"><table><tr><td>z</td></tr><tr><td>a</td></tr></table></td></tr>
      <tr data-fixed><td colspan="2">All fruit</td><td></td></tr>
    </tbody><tbody>
      <tr><td>Leek</td><td>East</td><td></td></tr><tr><td colspan="2">Bean</td><td></td></tr>
    </tbody><tfoot><tr><td colspan="2">Sum</td><td>0</td></tr></tfoot></table></div>
    <div class="data-table-js" data-default-sort="N"><table id="bodies"><thead><tr><th data-sort>N</th></tr></thead>
      <tbody><tr><td>10</td></tr><tr data-detail><td>1</td></tr></tbody><tbody><tr><td>9</td></tr></tbody></table></div>`);
  await expect(page.locator("#bodies td")).toHaveText(["9", "10", "1"]);
  const firstCells = page.locator("#orders > table > :not(thead) > tr:visible > :first-child");
  await button(page, "Name").click();
  await expect(firstCells).toHaveText(["Fruit", "Fig", "za", "Pear", "South", "All fruit", "Bean", "Leek", "Sum"]);

  await hideColumn(page, "Site");
  await expect(page.getByText(/North|South|East/).filter({ visible: true })).toHaveCount(0);
  const left = async (text) =>
    (
      await page
        .getByText(text, { exact: true })
        .locator("xpath=ancestor-or-self::*[self::td or self::th]")
        .boundingBox()
    ).x;
  expect([await left("0"), await left("1/1/2026"), await left("Stock")]).toEqual(Array(3).fill(await left("Due")));
  await filter(page).fill("leek");
  await expect(firstCells).toHaveText(["All fruit", "Leek", "Sum"]);

  await button(page, "Due").click();
  await expectReport(errors, /"Due" may be sorted wrongly: dates such as "1\/2\/2026"/);
});

test("data-table selects ranges, wakes its bulk controls, and follows a reset", async ({ page, show }) => {
  const table = tableOf(row(1) + row(2) + row(3, { box: "disabled" }) + row(4) + row(5, { box: "checked" }));
  const toolbar = `${MENU.replace("<button", "<button data-bulk")}<button data-part="clear-trigger">Clear</button>`;
  await show(
    `${orders(table, { toolbar })}<button form="form" data-bulk="orders">Export</button><input type="reset" form="form">`,
  );
  await expect(count(page)).toHaveText("1 of 4 selected");
  await button(page, "Clear").click();
  await expect(box(page, "all")).toBeFocused();
  for (const name of ["Delete", "Export", "⋯"]) {
    await expect(button(page, name)).toBeDisabled();
    await button(page, name).click({ force: true });
    await page.keyboard.press("Enter");
  }
  await box(page, "Zoë").press("Enter");
  await frames(page);
  await expect(page.getByRole("menu")).toBeHidden();
  await expect(page).toHaveURL(/page$/);

  const events = await record(page, "data-table:selection-change");
  // The table is read again in the middle of each click.
  await page.locator("#rows").evaluate((body) => body.addEventListener("click", () => body.append(" ")));
  await box(page, "Zoë").click();
  await box(page, "Łukasz").click({ modifiers: ["Shift"] });
  expect(await posted(page)).toEqual(["id=1", "id=2", "id=4"]);
  expect((await events()).map(([, { selection }]) => `${selection}`)).toEqual(["1", "1,2,4"]);
  await expect(news(page)).toHaveText("3 of 4 selected");
  await button(page, "⋯").click();
  await expect(page.getByRole("menu")).toBeFocused();
  await page.keyboard.press("Escape");

  await box(page, "all").click();
  await expect(count(page)).toHaveText("4 of 4 selected");
  await filter(page).fill("zoe");
  await page.locator("[type=reset]").click();
  await expect(names(page)).toHaveCount(5);
  await expect(box(page, "all")).toBeChecked({ indeterminate: true });
  await button(page, "Export").click();
  await expect(page).toHaveURL(/echo\?id=5$/);
});

test("data-table filters by what shows, and never posts a hidden row unawares", async ({ page, show }) => {
  const required = '<input name="note" aria-label="Note" required>';
  await show(orders(tableOf(rows([1, 2, 4], { extra: MENU }) + row(5, { extra: required }))));
  await box(page, "Zoë").click();
  await filter(page).fill("refund");
  await expect(page.getByText("No results").first()).toBeVisible();
  await expect(button(page, "Delete")).toBeDisabled();
  await filter(page).fill(" 80 LUK");
  await expect(names(page)).toHaveText(["Łukasz"]);
  await box(page, "all").click();
  await expect(count(page)).toHaveText("1 of 1 selected. Hidden and left out: 1");
  expect(await posted(page)).toEqual(["id=4", "note="]);
  await filter(page).press("Enter");
  await expect(names(page)).toHaveCount(1);

  await host(page).evaluate((element) => element.setAttribute("data-keep-hidden", ""));
  await expect(count(page)).toHaveText("2 of 2 selected. Hidden but included: 1");
  expect(await posted(page)).toEqual(["id=1", "id=4", "note="]);
  await host(page).evaluate((element) => element.removeAttribute("data-keep-hidden"));

  await hideColumn(page, "More");
  await button(page, "Delete").click();
  await expect(page.getByLabel("Note")).toBeFocused();
  expect(await posted(page)).toEqual(["id=1", "id=4", "note="]);
  await page.locator("#rows").evaluate((body) => body.replaceChildren());
  await expect(page.getByText("No entries")).toBeVisible();
});

/** Leaves Łukasz and Zoë in sight, in that order, with Zoë ticked and focused, and Ada ticked but hidden. */
async function arrangeView(page) {
  await button(page, "Name").click();
  await box(page, "Ada").click();
  await hideColumn(page, "More");
  await filter(page).fill("z");
  await box(page, "Zoë").click();
}

async function expectView(page, how) {
  await expect(names(page), how).toHaveText(["Łukasz", "Zoë"]);
  await expect(page.locator("#row1, tr:has([value='1'])").getByRole("cell"), how).toHaveCount(2);
  await expect(page.locator("[aria-sort=ascending]"), how).toHaveText("Name");
  await expect(filter(page), how).toHaveValue("z");
  await expect(count(page), how).toHaveText("1 of 2 selected. Hidden and left out: 1");
  expect(await posted(page), how).toEqual(["id=1"]);
}

for (const hasId of [true, false]) {
  test(`data-table keeps its view and the focus through morphs of rows ${hasId ? "with" : "without"} ids`, async ({
    page,
    show,
  }) => {
    const html = (ids) => orders(tableOf(rows(ids, { hasId })));
    await show(`<main>${html([1, 2, 3, 4])}</main>`, { head: MORPH_SCRIPTS, theme: true });
    await arrangeView(page);
    for (const [library, morph] of Object.entries(MORPHS)) {
      await page.evaluate(morph, html([5, 1, 2, 3, 4]));
      await expectView(page, library);
      await expect(box(page, "Zoë"), library).toBeFocused();
    }
    for (const control of [filter(page), button(page, "Name"), button(page, "Columns")]) {
      await control.focus();
      await page.evaluate(MORPHS.Idiomorph, html([1, 2, 3, 4]));
      await expect(control).toBeFocused();
    }
    await box(page, "Łukasz").focus();
    await page.evaluate(MORPHS.Idiomorph, html([1, 2, 3]));
    await expect(box(page, "Zoë")).toBeFocused();
    await page.evaluate(MORPHS.Idiomorph, html([2, 3]));
    await expect(filter(page)).toBeFocused();
    expect(await posted(page)).toEqual([]);
  });
}

const htmx = (version) => ({
  head: `<script src="/node_modules/htmx${version}/dist/htmx.js"></script>`,
  link: 'hx-get="/sorted" hx-target="#table" hx-swap="outerHTML"',
  async swap(page, server, id, html) {
    server.routes.set("/swap", html);
    await page.evaluate((id) => window.htmx.ajax("GET", "/swap", { target: `#${id}`, swap: "outerHTML" }), id);
    await expect(page.locator(".htmx-settling, .htmx-added, .htmx-request")).toHaveCount(0);
  },
});

const CLIENTS = {
  "htmx 2": htmx(2),
  "htmx 4": htmx(4),
  Turbo: {
    head: '<script src="/node_modules/@hotwired/turbo/dist/turbo.es2017-umd.js"></script>',
    link: "data-turbo-stream",
    async swap(page, _, id, html) {
      await page.evaluate((stream) => window.Turbo.renderStreamMessage(stream), streamOf(id, html));
      await expect(page.locator("turbo-stream")).toHaveCount(0);
    },
  },
};

const streamOf = (id, html) =>
  `<turbo-stream action="replace" target="${id}"><template>${html}</template></turbo-stream>`;

for (const [name, { head, link, swap }] of Object.entries(CLIENTS)) {
  test(`data-table survives swaps by ${name}, and leaves a header's link to it`, async ({ page, show, server }) => {
    const linked = (order = "") => HEAD.replace(">Total<", ` ${order}><a href="/sorted" ${link}>Total</a><`);
    const table = tableOf(rows([1, 2, 3, 4]), linked());
    await show(orders(table), { head, theme: true });
    const sorted = tableOf(rows([1, 4, 2, 3]), linked('aria-sort="ascending"'));
    server.routes.set("/sorted", (_, response) =>
      name === "Turbo"
        ? send(response, streamOf("table", sorted), { type: "text/vnd.turbo-stream.html" })
        : send(response, sorted),
    );
    await button(page, "Name").click();
    await page.getByRole("link").press("Enter");
    await expect(page.locator("[aria-sort=ascending]")).toHaveText("Total");
    await expect(names(page)).toHaveText(["Zoë", "Łukasz", "Émile", "Ada"]);
    await expect(page.getByRole("link")).toBeFocused();
    await expect(news(page)).toContainText("Sorted by Total, ascending");

    await arrangeView(page);
    for (const [id, html] of [
      ["row1", row(1)],
      ["rows", `<tbody id="rows">${rows([1, 2, 3, 4, 5])}</tbody>`],
      ["table", table],
    ]) {
      await swap(page, server, id, html);
      await expectView(page, id);
      await expect(box(page, "Zoë"), id).toBeFocused();
    }
  });
}

test("data-table comes back from a snapshot and from Back with each value in its own row", async ({ page, server }) => {
  const extra = '<input name="note" aria-label="Note">';
  server.routes.set("/list", documentOf(`<main>${orders(tableOf(rows([1, 2, 3, 4], { extra })))}</main>`));
  await page.goto("/list");
  await mounted(page);
  await page.locator("#row3").getByLabel("Note").fill("for Ada");
  await arrangeView(page);
  await page.goto("/echo");
  await page.goBack();
  await expect(count(page)).toHaveText("1 of 2 selected. Hidden and left out: 1");
  const expected = ["note=for Ada", "note=", "note=", "id=1", "note="];
  expect(await posted(page)).toEqual(expected);

  await page.locator("main").evaluate((main) => main.replaceWith(main.cloneNode(true)));
  await mounted(page);
  await expect(names(page)).toHaveText(["Łukasz", "Zoë"]);
  await expect(page.getByRole("columnheader")).toHaveText(["Name", "Total"]);
  await expect(page.locator("[aria-sort=ascending] button")).toHaveText("Name");
  expect(await posted(page)).toEqual(expected);
});

test("data-table's header sticks and never covers the focus, on a desktop and on a phone", async ({ page, show }) => {
  const extra = '<span style="white-space: nowrap">A note that is too long for a phone</span>';
  const body = rows(Array(40).fill(1), { extra, hasId: false });
  await show(`${orders(tableOf(body))}<div style="height: 100vh"></div>`, { theme: true });
  const boxes = box(page, "Zoë");
  for (const [width, layout] of [
    [1000, "plain"],
    [360, "scrolling"],
  ]) {
    await page.setViewportSize({ width, height: 600 });
    await expect(host(page)).toHaveAttribute("data-layout", layout);
    await boxes.nth(30).focus();
    await expect(box(page, "all")).toBeInViewport();
    for (let step = 0; step < 12; step++) {
      await page.keyboard.press("Shift+Tab");
      await frames(page);
      const [head, focused] = [await page.locator("thead").boundingBox(), await page.locator(":focus").boundingBox()];
      expect(focused.y).toBeGreaterThanOrEqual(head.y + head.height);
    }
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(width);
  }
  await host(page).evaluate((element) => element.setAttribute("data-stack", ""));
  await expect(host(page)).toHaveAttribute("data-layout", "stacked");
  await box(page, "all").click();
  await expect(button(page, "Total")).toBeInViewport({ ratio: 1 });
  await page.setViewportSize({ width: 1000, height: 600 });
  await expect(host(page)).toHaveAttribute("data-layout", "plain");
});
