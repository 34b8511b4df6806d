import { command, expect, expectReport, mounted, record, test } from "../support/fixtures.js";
import { press } from "../support/markup.js";

const current = (page) => page.locator("[aria-current=page]");
const numbers = (page) => page.locator("[data-part=item], [data-part=ellipsis]");
const link = (page, name) => page.getByRole("link", { name, exact: true });
const nav = (attributes, inner = "") => `<div id="pages" class="pagination pagination-js" ${attributes}>${inner}</div>`;

test("links to the next page and no further, keeping the other parameters", async ({ page, show }) => {
  await show(nav('data-count="200"'), { hash: "?q=a%26b&page=7" });
  await expect(page.getByRole("navigation", { name: "Pagination" })).toBeVisible();
  await expect(numbers(page)).toHaveText(["1", "…", "6", "7", "8", "…", "20"]);
  await expect(link(page, "Next page")).toHaveAttribute("rel", "next");
  await link(page, "Next page").click();
  await expect(page).toHaveURL(/\?q=a%26b&page=8$/);
  await mounted(page);
  await link(page, "Page 20").click();
  await expect(page).toHaveURL(/page=20$/);
  await expect(link(page, "Next page")).toBeDisabled();
  await expect(link(page, "Next page")).not.toHaveAttribute("href");
  await page.goBack();
  await expect(current(page)).toHaveText("8");
});

test("fills a URL template, and follows a click that a script takes over", async ({ page, show }) => {
  await show(nav('data-total-pages="3" data-page-size="25" data-page-url="/p/{page}?n={pageSize}"'), { lang: "de" });
  const events = await record(page, "pagination:page-change");
  await page.evaluate(() => document.addEventListener("click", (event) => event.preventDefault()));
  await expect(link(page, "Seite 2")).toHaveAttribute("href", "/p/2?n=25");
  await link(page, "Seite 3").click({ modifiers: ["Control"] });
  await link(page, "Seite 2").click();
  await expect(current(page)).toHaveText("2");
  expect(await events()).toEqual([["pagination:page-change", { page: 2, pageSize: 25 }]]);
});

test("works with buttons, keeps the focus at the end, and follows its count", async ({ page, show }) => {
  await show(nav('data-count="30" data-page="2"', '<button data-part="next-trigger">Onward</button>'));
  await page.getByRole("button", { name: "Onward" }).focus();
  await press(page, "Enter");
  await expect(current(page)).toHaveText("3");
  await expect(current(page)).toBeFocused();
  await page.locator("#pages").evaluate((host) => host.setAttribute("data-count", "15"));
  await expect(current(page)).toHaveText("2");
  await command(page.locator("#pages"), "pagination:set-page-size", { value: 5 });
  await expect(numbers(page)).toHaveText(["1", "2", "3"]);
  await expect(page.getByRole("link")).toHaveCount(0);
});

test("keeps the links that the server printed", async ({ page, show }) => {
  await show(
    nav("", '<a href="/a">1</a><span aria-current="page">2</span><a href="/c">3</a><a rel="next" href="/c">Older</a>'),
  );
  await expect(current(page)).toHaveAttribute("data-selected");
  await expect(link(page, "Page 3")).toHaveAttribute("href", "/c");
  await expect(link(page, "Older")).toHaveAttribute("href", "/c");
  await expect(page.locator("#pages > *")).toHaveCount(4);
});

test("refuses a script URL", async ({ page, show, errors }) => {
  await show(nav('data-count="20" data-page-url="javascript:go({page})"'));
  await expectReport(errors, /data-page-url is "javascript/);
  await expect(link(page, "Page 2")).toHaveAttribute("href", "/page?page=2");
});
