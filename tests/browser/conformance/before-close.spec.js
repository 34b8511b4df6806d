/** Every popup asks before it closes. `core/before-close.spec.js` has the overlays and their further ways to close. */
import { command, expect, frames, posted, record, test } from "../support/fixtures.js";
import { button, item, menu, menuItem, press, submenu, triggerItem } from "../support/markup.js";
import { open, openContent, subjects } from "./subject.js";

const click = (selector) => (page) => page.locator(selector).filter({ visible: true }).first().click();

const COMMON = {
  escape: (page) => press(page, "Escape"),
  script: (page, name) => command(page.locator(`.${name}-js`).first(), `${name}:set-open`, { value: false }),
};
const outside = (page) => page.mouse.click(990, 690);
const trigger = click("[data-part=trigger]");
const select = click("[data-part=item][aria-selected=false]:not([data-disabled])");

async function leave(page) {
  await page.locator("a,button").first().hover();
  await page.mouse.move(990, 690);
}

const KINDS = {
  menu: { ...COMMON, select: click("[data-part=item]"), trigger, outside },
  select: { ...COMMON, select, trigger, outside },
  combobox: { ...COMMON, select, trigger, outside },
  "site-search": { ...COMMON, outside },
  "command-palette": { ...COMMON, select, outside },
  "cascade-select": { ...COMMON, trigger, outside },
  "date-picker": { ...COMMON, select: click("td:not([aria-selected=true]) > [data-selectable]"), trigger, outside },
  "color-picker": { ...COMMON, trigger, outside },
  tooltip: { ...COMMON, leave },
  "hover-card": { ...COMMON, leave },
  "navigation-menu": {
    escape: COMMON.escape,
    script: (page, name) => command(page.locator(`.${name}-js`).first(), `${name}:set-value`, { value: "" }),
    outside,
  },
};

const refuse = (page, name) =>
  page.evaluate((name) => {
    window.refuses = true;
    document.addEventListener(`${name}:before-close`, (event) => window.refuses && event.preventDefault());
  }, name);

test("every kind that opens is tried here or among the overlays", () => {
  const overlays = /^(dialog|drawer|bottom-sheet|popover|floating-panel)$/;
  const popups = subjects.filter(({ name, openSteps }) => openSteps && !overlays.test(name));
  expect(popups.map(({ name }) => name).sort()).toEqual(Object.keys(KINDS).sort());
});

for (const [name, ways] of Object.entries(KINDS)) {
  test(`a ${name} tells why it is about to close, and stays when the page refuses`, async ({ page, show }) => {
    const subject = subjects.find((each) => each.name === name);
    await show(subject.example, { theme: true });
    await open(page, subject);
    await refuse(page, name);
    const log = await record(page, `${name}:before-close`, `${name}:open-change`);
    for (const [reason, close] of Object.entries(ways)) {
      await page.evaluate("window.log.length = 0");
      const before = subject.isField && (await posted(page));
      await close(page, name);
      await expect.poll(log).toEqual([[`${name}:before-close`, { reason }]]);
      await frames(page);
      await expect(openContent(page, name)).toBeVisible();
      if (reason === "select" && before) expect(await posted(page)).not.toEqual(before);
    }
    await page.evaluate("window.refuses = false");
    await press(page, "Escape");
    await expect(openContent(page, name)).toBeHidden();
  });
}

test("of a menu and its submenus, only the top menu asks", async ({ page, show }) => {
  await show(menu({ items: triggerItem("share") + item("Print") }) + submenu("share", item("Mail")));
  await refuse(page, "menu");
  const log = await record(page, "menu:before-close", "menu:select");
  await button(page, "Open").click();
  await menuItem(page, "share").click();
  await menuItem(page, "Mail").click();
  await expect(menuItem(page, "Mail")).toBeHidden();
  await expect(menuItem(page, "Print")).toBeVisible();
  expect(await log()).toEqual([
    ["menu:select", expect.objectContaining({ value: "mail" })],
    ["menu:before-close", { reason: "select" }],
  ]);
});

test("a popup cannot outstay the dialog that holds it", async ({ page, show }) => {
  await show(`<div id="edit" class="dialog-js" data-default-open><div data-part="content"><h2>Edit</h2>
    <div class="select-js"><select aria-label="Size"><option>S</option></select></div></div></div>`);
  await refuse(page, "select");
  await page.getByRole("combobox").click();
  await expect(page.getByRole("listbox")).toBeVisible();
  await frames(page);
  await command(page.locator("#edit"), "dialog:set-open", { value: false });
  await expect(page.locator(".select-js [data-part=content]")).toHaveAttribute("data-state", "closed");
});
