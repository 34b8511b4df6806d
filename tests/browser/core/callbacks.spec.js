import { expect, mounted, posted, test } from "../support/fixtures.js";
import { button, item, jsonScript, menu, menuItem, press } from "../support/markup.js";

/** Configures a callback that logs its details' value, with what the page's form would post just then. */
const logCalls = (page, name) =>
  page.evaluate((name) => {
    const data = () => [...new FormData(document.forms[0])].map((entry) => entry.join("="));
    window.Partwise.configure("host", { [name]: (details) => window.log.push([`${details?.value}`, ...data()]) });
  }, name);

const expectCalls = (page, ...calls) => expect.poll(() => page.evaluate(() => window.log)).toEqual(calls);

test("a menu's callback gets the value as it was written", async ({ page, show }) => {
  await show(menu({ id: "host", items: item("Same") + item("Same").replace(">Same", ">Twin") }));
  await logCalls(page, "onSelect");
  await button(page, "Open").click();
  await menuItem(page, "Twin").click();
  await expectCalls(page, ["same"]);
});

test("a menu's callback hears of a choice in a submenu", async ({ page, show }) => {
  await show(
    jsonScript("k", [{ id: "More", children: ["Deep"] }]) +
      menu({ id: "host", attributes: 'data-json="k"', items: "" }),
  );
  await logCalls(page, "onSelect");
  await button(page, "Open").click();
  await menuItem(page, "More").click();
  await menuItem(page, "Deep").click();
  await expectCalls(page, ["Deep"]);
});

test("a field's callback comes once for a typed date, and finds the form current", async ({ page, show }) => {
  await show(
    '<form><div id="host" class="date-picker-js"><input type="date" name="due" aria-label="Due"></div></form>',
  );
  await logCalls(page, "onValueChange");
  await page.getByRole("textbox").pressSequentially("4/3/2026");
  await press(page, "Tab");
  await expectCalls(page, ["2026-04-03", "due=2026-04-03"]);
  expect(await posted(page)).toEqual(["due=2026-04-03"]);
});

test("a callback that Zag does not have is called too", async ({ page, show }) => {
  await show('<div id="host" class="dialog-js" data-open><div data-part="content"><h2>Hello</h2></div></div>');
  await logCalls(page, "onClose");
  await button(page, "Close").click();
  await expectCalls(page, ["undefined"]);
});

test("a configured navigate takes the place of following a link", async ({ page, show }) => {
  await show(
    jsonScript("k", [{ id: "a", name: "Away", href: "#away" }], "combobox") +
      '<div id="host" class="combobox-js" data-json="k" data-aria-label="Go"></div>',
  );
  await logCalls(page, "navigate");
  await page.getByRole("combobox").press("ArrowDown");
  await expect(page.getByRole("option")).toHaveAttribute("data-highlighted");
  await press(page, "Enter");
  await expectCalls(page, ["a"]);
  await mounted(page);
  expect(page.url()).not.toContain("#away");
});

test("a callback that is asked for leave refuses by returning false", async ({ page, show }) => {
  await show(`${jsonScript("k", ["Old"])}<div id="host" class="tree-view-js" data-json="k" data-can-rename></div>`);
  await page.evaluate(() =>
    window.Partwise.configure("host", { onBeforeRename: ({ label }) => window.log.push(label) < 0 }),
  );
  await page.getByRole("treeitem").press("F2");
  await page.getByRole("textbox").fill("New");
  await press(page, "Enter");
  await expectCalls(page, "New");
  await mounted(page);
  await expect(page.locator("[data-part=item-text]")).toHaveText("Old");
});
