import { documentOf, expect, posted } from "../support/fixtures.js";
import { button, menu, menuItem } from "../support/markup.js";

export const field = (checked = "") =>
  `<form><label id="box" class="checkbox-js"><input id="input" type="checkbox" name="box" ${checked}> Box</label></form>`;

/** A menu and a field, with the same ids in every response. */
export const widgets = (label, checked) => `${field(checked)}${menu({ label })}`;

export const pageOf = (body, head) => documentOf(body, { head, theme: true });

/** Uses the menu that has a label, and checks that one selection gives one event. */
export async function expectMenuWorks(page, label) {
  await expect(button(page, label)).toHaveAttribute("aria-expanded", "false");
  await page.evaluate(() => {
    window.selections = 0;
    window.countSelection ??= () => window.selections++;
    document.addEventListener("menu:select", window.countSelection);
  });
  await button(page, label).click();
  await menuItem(page, "Paste").click();
  await expect(page.getByRole("menu")).toBeHidden();
  expect(await page.evaluate(() => window.selections)).toBe(1);
}

export async function expectBox(page, checked) {
  await expect(page.locator("#box")).toHaveAttribute("data-state", checked ? "checked" : "unchecked");
  await expect(page.locator("#box [data-part=control]")).toHaveCount(1);
  expect(await posted(page)).toEqual(checked ? ["box=on"] : []);
}
