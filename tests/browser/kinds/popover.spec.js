import { expect, frames, test } from "../support/fixtures.js";
import { pageLocks } from "../support/leaks.js";
import { button, press } from "../support/markup.js";
import { boxOf, isOnTop } from "../support/pointer.js";

const popover = (attributes = "", trigger = '<button data-part="trigger">Open</button>') =>
  `<div id="pop" class="popover-js" ${attributes}>${trigger}<div data-part="content"><h2>Title</h2><input aria-label="In">
    <button data-part="close-trigger"></button></div></div><input aria-label="After">`;

test("takes focus, gives it back, and closes when focus moves on", async ({ page, show }) => {
  await show(popover(), { lang: "de" });
  await press(page, "Tab", "Enter");
  await expect(page.getByLabel("In", { exact: true })).toBeFocused();
  await button(page, "Schließen").click();
  await expect(button(page, "Open")).toBeFocused();
  await press(page, "Enter");
  await expect(page.getByRole("dialog", { name: "Title" })).toBeVisible();
  await frames(page);
  await press(page, "Tab", "Tab");
  await expect(page.getByRole("dialog")).toBeHidden();
  await expect(page.getByLabel("After")).toBeFocused();
});

test("a modal one opens at its invoker, inside a native modal dialog", async ({ page, show }) => {
  await show(
    `<dialog style="overflow:hidden"><button commandfor="pop" command="--toggle">Open</button>${popover('data-modal data-gutter="10"', "")}</dialog>`,
  );
  await page.locator("dialog").evaluate((element) => element.showModal());
  const [, y, , height] = await boxOf(button(page, "Open"));
  await button(page, "Open").click();
  await expect
    .poll(async () => Math.abs((await boxOf(page.locator("[data-part=positioner]")))[1] - y - height - 10))
    .toBeLessThan(2);
  expect(await isOnTop(button(page, "Close"))).toBe(true);
  await press(page, "Tab", "Tab");
  await expect(page.getByLabel("In", { exact: true })).toBeFocused();
  await press(page, "Escape");
  await expect(button(page, "Open")).toBeFocused();
  expect(await pageLocks(page)).toEqual([]);
});
