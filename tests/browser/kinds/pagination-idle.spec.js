import { expect, mounted, record, test } from "../support/fixtures.js";
import { expectIdleTwins, showWithLateCode } from "../support/idle-twin.js";

test.use({ cold: true });

const nav = (attributes, inner = "") => `<div class="pagination-js" ${attributes}>${inner}</div>`;
const HASHED = nav('data-total-pages="9" data-page-url="#page-{page}"');
const current = (page) => page.locator("[aria-current=page]");
const changeTo = (page) => ["pagination:page-change", { page, pageSize: 10 }];

test("an idle pagination matches a running one", ({ page, show }) =>
  expectIdleTwins(
    page,
    show,
    [
      nav('data-count="0"'),
      nav('data-count="200" data-page="99" lang="ar-EG"'),
      nav('data-total-pages="30" data-default-page="12" data-type="button" data-boundary-count="2"'),
      `<nav>${nav("", '<a rel="prev" href="?p=0">«</a><b aria-current="true">1</b><a href="?p=2">2</a><i data-part="ellipsis">…</i>')}</nav>`,
    ],
    { codeThatRuns: ["pagination-running.js"] },
  ));

test("Next counts each time that it is pressed", async ({ page, show }) => {
  const release = await showWithLateCode(page, show, HASHED);
  await page.getByRole("link", { name: "Next page" }).click();
  await page.keyboard.press("Enter");
  await release();
  await expect(page).toHaveURL(/#page-3$/);
});

test("a link of an idle pagination changes the page, and Back undoes it", async ({ page, show }) => {
  const release = await showWithLateCode(page, show, HASHED);
  const events = await record(page, "pagination:page-change");
  await page.getByRole("link", { name: "Page 3" }).click();
  await expect(page).toHaveURL(/#page-3$/);
  await release();
  await expect(current(page)).toHaveText("3");
  await expect(current(page)).toBeFocused();
  await page.goBack();
  await expect.poll(events).toEqual([changeTo(3), changeTo(1)]);
});

test("so does one that a script takes over", async ({ page, show }) => {
  const release = await showWithLateCode(page, show, nav('data-total-pages="9"'));
  const events = await record(page, "pagination:page-change");
  await page.evaluate(() => addEventListener("click", (event) => event.preventDefault()));
  await page.getByRole("link", { name: "Next page" }).click();
  await release();
  await expect.poll(events).toEqual([changeTo(2)]);
});

test("an idle pagination follows the URL's fragment", async ({ page, show }) => {
  await show(HASHED, { hash: "#page-5" });
  const events = await record(page, "pagination:page-change");
  await page.evaluate(() => location.assign("#page-7"));
  await expect(current(page)).toHaveText("7");
  expect(await events()).toEqual([changeTo(7)]);
});

test("an idle pagination says so when its page has gone", async ({ page, show }) => {
  await show(nav('data-total-pages="9" data-default-page="8"'));
  const events = await record(page, "pagination:page-change");
  await page.locator(".pagination-js").evaluate((host) => host.setAttribute("data-total-pages", "4"));
  await mounted(page);
  await expect(page.locator("[data-part=item]")).toHaveText(["1", "2", "3", "4"]);
  expect(await events()).toEqual([changeTo(4)]);
});
