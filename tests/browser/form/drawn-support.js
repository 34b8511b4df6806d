import { expect } from "../support/fixtures.js";
import { form, send } from "./support.js";

export const FIELDS = '<div data-part="fields"></div>';

/** The form `#f`, which draws its fields and sends JSON to `/save`. */
export const drawn = (schema, { body = FIELDS, data, attributes = "" } = {}) =>
  form(body, { schema, data, attributes: `data-submit="json" ${attributes}` }).replace("/echo", "/save");

/** Sends the form, and gives the JSON that the server got. */
export async function saved(page, saving) {
  saving.posts.length = 0;
  await send(page);
  const errors = () => page.locator("[data-part=error]:visible, [data-part=error-summary] li").allTextContents();
  await expect.poll(async () => saving.posts.length || (await errors())).toBe(1);
  await expect(page.locator("#f")).not.toHaveAttribute("aria-busy");
  return JSON.parse(saving.posts[0].body);
}

export const box = (scope, name) => scope.getByRole("textbox", { name, exact: true });

/** Ticks a checkbox or a radio button by its label. */
export const tick = (scope, label) => scope.getByText(label, { exact: true }).click();

export async function choose(page, label, option) {
  await page.getByRole("combobox", { name: label, exact: true }).click();
  await page.getByRole("option", { name: option, exact: true }).click();
}
