/** A field that stops a submit is brought into sight. */
import { containers } from "../conformance/containers.js";
import { countSubmits } from "../support/entry.js";
import { expect, frames, mounted, test } from "../support/fixtures.js";
import { button } from "../support/markup.js";

test.use({ reducedMotion: "reduce" });

const CITY = '<label>City <input name="city" required></label>';
const COUNTRY = `<div class="select select-js"><label for="country">Country</label>
  <select id="country" name="country" required><option value=""></option><option>Peru</option></select></div>`;

const form = (inner, attributes = "") => `<form ${attributes}><button>Send</button>${inner}</form>`;
const withoutIds = (html) => html.replace(/ id="\w+"/g, "");
const wrapIn = (kind, inner) => containers.find(({ name }) => name === kind).wrap(inner);

for (const { name, wrap } of containers) {
  test(`${name} shows the field that stops a plain form, and one that stops form-js`, async ({ page, show }) => {
    // The last of several may be waiting without a machine.
    await show(form(withoutIds(wrap("Other").repeat(3) + wrap(CITY))), { theme: true });
    await button(page, "Send").click();
    await expect(page.getByLabel("City")).toBeFocused();
    await expect(page.getByLabel("City")).toBeInViewport();

    await show(form(wrap(COUNTRY), 'class="form form-js"'), { theme: true });
    await button(page, "Send").click();
    await expect(page.getByRole("combobox", { name: "Country" })).toBeFocused();
    await expect(page.getByRole("combobox", { name: "Country" })).toBeInViewport();
  });
}

test("containers open one inside the other, for the first refused field only", async ({ page, show }) => {
  const nested = wrapIn("tabs", wrapIn("accordion", `<details><summary>More</summary>${CITY}</details>`));
  await show(form(withoutIds(nested + wrapIn("collapsible", '<input name="later" required>'))));
  await button(page, "Send").click();
  await expect(page.getByLabel("City")).toBeFocused();
  await expect(page.locator("[name=later]")).toBeHidden();
});

test("a page that checks its form on each key opens nothing", async ({ page, show }) => {
  await show(form(`<input aria-label="Name" oninput="this.form.checkValidity()">${wrapIn("tabs", CITY)}`));
  await page.getByLabel("Name").pressSequentially("Ab");
  await frames(page);
  await expect(page.getByLabel("Name")).toBeFocused();
  await expect(page.getByLabel("City")).toBeHidden();
});

test("a page that checks its form from a timer or a plain button opens nothing", async ({ page, show }) => {
  const check = '<button type="button" onclick="this.form.checkValidity()">Check</button>';
  await show(form(check + wrapIn("dialog", CITY)));
  await page.evaluate(() => document.forms[0].checkValidity());
  await button(page, "Check").click();
  await mounted(page);
  await expect(page.getByLabel("City")).toBeHidden();
});

test("Enter in a form without a button shows the field that stops it", async ({ page, show }) => {
  await show(`<form><input aria-label="Name">${wrapIn("tabs", COUNTRY)}</form>`, { theme: true });
  await page.getByLabel("Name").press("Enter");
  await expect(page.getByRole("combobox", { name: "Country" })).toBeFocused();
});

for (const kind of ["dialog", "drawer", "popover"]) {
  test(`a ${kind} closes on Save only when its form is sent`, async ({ page, show }) => {
    for (const attributes of ["", 'class="form-js"']) {
      await show(
        wrapIn(kind, `<form ${attributes}>${CITY}<button data-part="close-trigger" type="submit">Save</button></form>`),
      );
      const submits = await countSubmits(page);
      await page.locator("#opener").click();
      await button(page, "Save").click();
      await expect(page.getByLabel("City")).toBeFocused();
      await page.keyboard.type("Lima");
      await button(page, "Save").click();
      await expect(page.getByLabel("City")).toBeHidden();
      expect(await submits()).toBe(1);
    }
  });
}
