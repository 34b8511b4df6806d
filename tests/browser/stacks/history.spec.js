import { chromium } from "@playwright/test";
import { launchOptions } from "../../../scripts/browsers.mjs";
import { expect, mounted, test } from "../support/fixtures.js";
import { button } from "../support/markup.js";
import { expectBox, expectMenuWorks, pageOf, widgets } from "./app.js";

test("a value that the browser restores on Back is shown", async ({ page, server }) => {
  server.routes.set("/one", pageOf(`${widgets("One")}<a href="/two">Away</a>`));
  server.routes.set("/two", pageOf("Two"));
  await page.goto("/one");
  await mounted(page);
  await page.locator("#box").click();
  await page.getByRole("link").click();
  await page.waitForURL("**/two");
  await page.goBack();
  await expectBox(page, true);
});

test("a page from the back/forward cache goes on working", async ({ server }) => {
  // Playwright turns the cache off, and loses its hold on a page that comes back from it, so this talks to Chromium.
  const { executablePath, args } = launchOptions();
  const browser = await chromium.launch({
    executablePath,
    args: [...args, "--enable-bfcache"],
    ignoreDefaultArgs: ["--disable-back-forward-cache"],
  });
  const page = await browser.newPage();
  const session = await page.context().newCDPSession(page);
  const evaluate = async (expression) =>
    (await session.send("Runtime.evaluate", { expression, returnByValue: true })).result.value;
  server.routes.set("/one", pageOf(`${widgets("One")}<a href="/two">Away</a>`));
  server.routes.set("/two", pageOf("Two"));
  await page.goto(`${server.url}/one`);
  await expectMenuWorks(page, "One");
  await page.locator("#box").click();
  await page.evaluate(() => addEventListener("pageshow", ({ persisted }) => Object.assign(window, { persisted })));
  const { x, y } = await button(page, "One").boundingBox();
  await page.getByRole("link").click();
  await page.waitForURL("**/two");
  await evaluate("history.back()");
  await expect.poll(() => evaluate("window.persisted").catch(() => false)).toBe(true);
  await page.mouse.click(x + 5, y + 5);
  await page.keyboard.press("ArrowDown");
  await page.keyboard.press("Enter");
  await expect.poll(() => evaluate("[selections, box.dataset.state]")).toEqual([2, "checked"]);
  await browser.close();
});
