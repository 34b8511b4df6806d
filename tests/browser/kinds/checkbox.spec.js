import { command, expect, posted, record, test } from "../support/fixtures.js";
import { button, press } from "../support/markup.js";

const corex = (
  attributes,
) => `<form><div id="box" class="checkbox-js" data-name="box" ${attributes}><label data-part="root">
  <span data-part="label">Box</span><input data-part="hidden-input"><div data-part="control"><i data-checked>x</i></div></label></div></form>`;

test("Corex's markup toggles by pointer and key, posts and resets", async ({ page, show }) => {
  await show(corex('data-value="yes" data-default-checked'));
  const log = await record(page, "checkbox:checked-change", "change");
  expect(await posted(page)).toEqual(["box=yes"]);
  await page.getByText("Box").click();
  await expect(page.locator("[data-part=control]")).toHaveAttribute("data-state", "unchecked");
  expect(await posted(page)).toEqual([]);
  await press(page, "Space", "Space");
  expect(await log()).toHaveLength(6);
  expect(await page.evaluate(() => (document.forms[0].reset() ?? new FormData(document.forms[0])).get("box"))).toBe(
    "yes",
  );
  await expect(page.locator("[data-part=control]")).toHaveAttribute("data-state", "checked");
  await expect(page.locator("i")).toHaveAttribute("data-checked");
});

test("a command fires one input and one change", async ({ page, show }) => {
  await show(corex('data-checked="indeterminate"'));
  const log = await record(page, "input", "change", "click");
  await expect(page.getByRole("checkbox")).toBeChecked({ indeterminate: true });
  await command(page.locator("#box"), "checkbox:set-checked", { value: true });
  await expect.poll(async () => (await log()).map(([type]) => type)).toEqual(["input", "change"]);
  await command(page.locator("#box"), "checkbox:toggle-checked");
  expect(await posted(page)).toEqual([]);
});

for (const attribute of ["data-readonly", "data-controlled"]) {
  test(`${attribute} keeps the visitor from changing it`, async ({ page, show }) => {
    await show(corex(`data-checked ${attribute}`));
    await page.getByText("Box").click();
    expect(await posted(page)).toEqual(["box=on"]);
    await page.locator("#box").evaluate((host) => host.removeAttribute("data-checked"));
    await expect.poll(() => posted(page)).toEqual([]);
  });
}

test("short markup is usable without the theme, and follows a silent assignment", async ({ page, show }) => {
  await show(
    '<form><label class="checkbox-js"><input type="hidden" name="a" value="0"><input type="checkbox" name="a" value="1"> A</label></form>',
  );
  expect((await page.getByRole("checkbox").boundingBox()).width).toBeGreaterThan(10);
  await page.getByRole("checkbox").evaluate((input) => {
    input.checked = true;
  });
  await expect(page.locator("label")).toHaveAttribute("data-state", "checked");
  expect(await posted(page)).toEqual(["a=0", "a=1"]);
});

test("a reset button restores it", async ({ page, demo }) => {
  await demo("checkbox");
  await page.locator("#news").click();
  await button(page, "Reset").click();
  await expect(page.locator("#news")).toHaveAttribute("data-state", "checked");
});

test("select all shows and sets the state of its set", async ({ page, demo }) => {
  await demo("checkbox");
  const form = "[data-example=select-all] form";
  const all = page.locator("#all");
  await expect(all).toHaveAttribute("data-state", "indeterminate");
  await all.click();
  expect(await posted(page, form)).toEqual(["files=brief", "files=logo", "files=plan"]);
  await page.getByText("Logo.svg").click();
  await expect(all).toHaveAttribute("data-state", "indeterminate");
  await page.getByText("Logo.svg").evaluate((each) => each.remove());
  await expect(all).toHaveAttribute("data-state", "checked");
  await all.click();
  expect(await posted(page, form)).toEqual([]);
  await page.locator(form).evaluate((each) => each.reset());
  await expect(all).toHaveAttribute("data-state", "indeterminate");
  expect(await posted(page, form)).toEqual(["files=brief"]);
});
