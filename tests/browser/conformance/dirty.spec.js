/** A form around any field kind is dirty only by what the visitor does. */
import { dataOf, json, withApi } from "../form/support.js";
import { expect, frames, mounted, test } from "../support/fixtures.js";
import { perform, subjects, wakeAll } from "./subject.js";

const LOG = '<script>addEventListener("form:dirty-change", ({ detail }) => log.push(detail.dirty))</script>';

const inOneForm = (html, attributes = "") =>
  `${LOG}<form id="f" class="form-js" ${attributes}>${html.replace(/<\/?form\b[^>]*>/g, "")}</form>`;

async function expectChanges(page, changes) {
  await frames(page);
  expect(await withApi(page, (api) => api.dirty)).toBe(changes.at(-1) ?? false);
  expect(await page.evaluate(() => window.log)).toEqual(changes);
}

for (const { name, example, examples, steps } of subjects.filter(({ isField }) => isField)) {
  test(`${name}: leaves its form clean until it is used, also with starting data`, async ({ page, show }) => {
    await show(inOneForm(examples), { theme: true });
    await wakeAll(page);
    await mounted(page);
    await expectChanges(page, []);
    await perform(page, steps);
    await expect(page.locator("#f")).toHaveAttribute("data-dirty");
    const data = await dataOf(page);
    await page.evaluate(() => HTMLFormElement.prototype.reset.call(document.forms.f));
    await expect(page.locator("#f")).not.toHaveAttribute("data-dirty");

    await show(json("form", "d", data) + inOneForm(example, 'data-json="d"'), { theme: true });
    await wakeAll(page);
    await mounted(page);
    await expectChanges(page, []);
  });
}
