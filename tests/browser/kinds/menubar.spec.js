import { command, expect, frames, record, test } from "../support/fixtures.js";
import { highlighted, item, menu, menuItem, press } from "../support/markup.js";

const bar = (attributes = "") => `<div id="bar" class="pw-menubar menubar-js" aria-label="Editor" ${attributes}>
  ${menu({ id: "file", label: "File", items: item("New") })}${menu({ id: "edit", label: "Edit", items: item("Undo") })}
  <a href="#help">Help</a></div>`;
const openMenu = (page) => page.locator("[role=menu][data-state=open]");

test("the pointer switches menus only once one is open, and a second click closes it", async ({ page, show }) => {
  await show(bar(), { theme: true });
  await menuItem(page, "Edit").hover();
  await frames(page);
  await expect(openMenu(page)).toHaveCount(0);
  await menuItem(page, "File").click();
  await menuItem(page, "Edit").hover();
  await expect(openMenu(page)).toHaveText(["Undo"]);
  await expect(openMenu(page)).toBeFocused();
  await menuItem(page, "Help").hover();
  await frames(page);
  await expect(openMenu(page)).toHaveText(["Undo"]);
  await menuItem(page, "Edit").click();
  await expect(openMenu(page)).toHaveCount(0);
});

test("a menu that the page keeps open keeps the focus, and is asked once", async ({ page, show }) => {
  await show(bar());
  await page.evaluate(() => addEventListener("menu:before-close", (event) => event.preventDefault(), { once: true }));
  const log = await record(page, "menu:before-close");
  await command(page.locator("#bar"), "menubar:focus");
  await press(page, "Enter", "ArrowRight");
  await frames(page);
  await expect(highlighted(page)).toHaveText("New");
  await press(page, "ArrowRight");
  await expect(highlighted(page)).toHaveText("Undo");
  expect(await log()).toHaveLength(2);
});

test("a bar that is turned upright opens its menus to the side", async ({ page, show }) => {
  await show(bar("data-eager"), { theme: true });
  await page.locator("#bar").evaluate((host) => host.setAttribute("data-orientation", "vertical"));
  await menuItem(page, "File").click();
  await expect(openMenu(page)).toHaveAttribute("data-placement", "right-start");
});
