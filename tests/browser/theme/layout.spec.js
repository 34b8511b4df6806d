import { expect, test } from "../support/fixtures.js";

const boxes = (locator) => locator.evaluateAll((all) => all.map((each) => each.getBoundingClientRect().toJSON()));
const distinct = (list, key) => new Set(list.map((box) => Math.round(box[key]))).size;

test("a grid's fields line up, in two columns or in one where there is no room", async ({ page, demo }) => {
  await demo("layout");
  const controls = page.locator("[data-example=grid] :is(input.input, [data-part=control]):visible");
  const wide = await boxes(controls);
  expect([wide.length, ...["left", "top", "width", "height"].map((key) => distinct(wide, key))]).toEqual([
    4, 2, 2, 1, 1,
  ]);
  await page.setViewportSize({ width: 360, height: 640 });
  const narrow = await boxes(controls);
  expect(["left", "top", "width"].map((key) => distinct(narrow, key))).toEqual([1, 4, 1]);
  await page.evaluate(() => document.documentElement.style.setProperty("font-size", "200%"));
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
});

for (const dir of ["ltr", "rtl"]) {
  test(`a group is round only at its ends, ${dir}`, async ({ page, demo }) => {
    await demo("layout");
    await page.evaluate((dir) => Object.assign(document, { dir }), dir);
    for (const group of await page.locator(".pw-button-group, .pw-input-group").all()) {
      const corners = await group.locator(":is(.button, .input, .pw-addon, [data-part=trigger])").evaluateAll((all) =>
        all
          .sort((a, b) => a.getBoundingClientRect().x - b.getBoundingClientRect().x)
          .map((each) => getComputedStyle(each))
          .flatMap((style) => [style.borderTopLeftRadius, style.borderTopRightRadius]),
      );
      expect(corners.join()).toMatch(/^8px(,0px)+,8px$/);
    }
  });
}

test("a piece that is hidden takes no room", async ({ page, show }) => {
  const names = ["stack", "row", "grid", "card", "alert", "spinner", "skeleton", "button-group", "input-group"];
  await show(names.map((name) => `<div class="pw-${name}" hidden>Text</div>`).join(""), { theme: true });
  await expect(page.locator("div:visible")).toHaveCount(0);
});
