import { execFileSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { readDemo } from "../../../scripts/examples.mjs";
import { pageNames } from "../../../scripts/gallery/pages.mjs";
import { kinds } from "../../../scripts/kinds.mjs";
import { inspect } from "../support/debugging.js";
import { axeViolations, expect, mounted, test } from "../support/fixtures.js";
import { button, menuItem } from "../support/markup.js";

async function visit(page, name) {
  await page.goto(`/gallery/${name}.html`);
  await mounted(page);
}

const SAME_FRAME = new Set(kinds.map(({ name }) => name).filter((name) => name !== "code" && name !== "menu"));

for (const name of pageNames()) {
  test(`the gallery's ${name} page has no axe violation or error`, async ({ page }) => {
    await visit(page, name);
    // Highlighted source is thousands of elements in the same few colours, which the code page covers.
    if (name !== "code") await page.locator(".site-source code").evaluateAll((all) => all.map((each) => each.remove()));
    // The conformance suite runs axe on each kind's examples, so two of their pages stand for the frame.
    if (!SAME_FRAME.has(name)) expect(await axeViolations(page)).toEqual([]);
    await inspect(page);
  });
}

test("an example stands beside its source, logs its events and follows the settings", async ({ page }) => {
  await visit(page, "menu");
  expect(await page.locator("#source-basic").textContent()).toBe(readDemo("menu").examples[0].source);
  await button(page, "Order").click();
  await menuItem(page, "Edit").click();
  await expect(page.locator(".site-log").first()).toContainText('menu:select {"value":"edit"');
  for (const [setting, choice] of [
    ["Theme", "Dark"],
    ["Theme", "Paper"],
    ["Direction", "Right to left"],
    ["Language", "Deutsch"],
  ]) {
    await button(page, setting).click();
    await page.getByRole("menuitemradio", { name: choice }).click();
  }
  await page.getByRole("link", { name: "Toolbar" }).click();
  await expect(
    page.locator("html[data-theme=dark][data-partwise-theme=paper] .site-live[dir=rtl][lang=de]").first(),
  ).toBeVisible();
  await button(page, "Theme").click();
  await expect(page.getByRole("menuitemradio", { checked: true })).toHaveText(["Dark", "Paper"]);
  await page.evaluate(() => localStorage.clear());
});

test("the front page's components work, and its search finds a kind by another name", async ({ page }) => {
  await visit(page, "index");
  await page.getByRole("combobox", { name: "Bread" }).fill("rye");
  await page.getByRole("option", { name: "Dark rye" }).click();
  await button(page, "Check the order").click();
  await expect(page.getByRole("textbox", { name: "Customer" })).toHaveAttribute("aria-invalid", "true");
  await page.getByRole("textbox", { name: "Customer" }).fill("Harbour Bakery");
  await button(page, "Check the order").click();
  await expect(page.locator(".toast").getByText("The order is valid").first()).toBeVisible();

  await page.keyboard.press("ControlOrMeta+k");
  await page.getByRole("dialog").getByRole("combobox").fill("autocomplete");
  await page.getByRole("option", { name: "Combobox" }).click();
  await expect(page).toHaveURL(/gallery\/combobox\.html$/);
});

test("the token editor restyles the page and exports CSS", async ({ page }) => {
  await visit(page, "tokens");
  await page.getByRole("slider", { name: "Radius" }).press("End");
  await expect(button(page, "Order")).toHaveCSS("border-radius", "20px");
  await expect(page.locator("#token-css")).toContainText("--partwise-radius: 1.25rem;");
});

test("the static site works from any folder", async ({ page, server }, info) => {
  execFileSync(process.execPath, ["scripts/site.mjs", info.outputPath("site")]);
  await page.route("**/*", (route) => {
    const [, path] = route.request().url().split("/some/folder/");
    return path ? route.fulfill({ path: info.outputPath("site", path) }) : route.abort();
  });
  await page.goto(`${server.url}/some/folder/index.html`);
  await page.getByRole("banner").getByRole("button", { name: "Search" }).click();
  await page.getByRole("dialog").getByRole("combobox").fill("right click");
  await page.getByRole("option", { name: "Menu", exact: true }).click();
  await expect(page).toHaveURL(/some\/folder\/menu\.html$/);
  await button(page, "Order").click();
  await expect(menuItem(page, "Edit")).toBeVisible();

  const index = readFileSync(info.outputPath("site", "llms.txt"), "utf8");
  const linked = [...index.matchAll(/\]\((.*?)\)/g)].map(([, path]) => path);
  expect(linked).toContain("docs/kinds/menu.md");
  expect(linked.filter((path) => !existsSync(info.outputPath("site", path)))).toEqual([]);
});
