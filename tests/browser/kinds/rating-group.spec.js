import { expectPosted, fieldForm, part, resetForm, setOption } from "../support/entry.js";
import { command, expect, expectReport, test } from "../support/fixtures.js";
import { press } from "../support/markup.js";
import { centreOf, swipeFrom } from "../support/pointer.js";

test("posts nothing until it is rated, and takes halves by mouse, finger and key", async ({ page, show }) => {
  await show(fieldForm("rating-group", '<input type="number" name="r" max="4" step="0.5" aria-label="Food">'), {
    theme: true,
  });
  await expect(page.getByRole("radiogroup", { name: "Food" }).getByRole("radio")).toHaveCount(4);
  await expectPosted(page, "r=");
  const third = part(page, "item").nth(2);
  await third.hover({ position: { x: 3, y: 9 } });
  await third.click({ position: { x: 5, y: 10 } });
  await expectPosted(page, "r=2.5");
  await expect(page.getByRole("radio", { name: "2.5 of 4" })).toBeFocused();
  await press(page, "ArrowRight");
  await expectPosted(page, "r=3");
  const { x, y } = await centreOf(part(page, "item").last());
  await swipeFrom(page, { x: x - 7, y }, 0, 0, { isQuick: true });
  await expectPosted(page, "r=3.5");
  await part(page, "item").nth(1).press("Space");
  await expectPosted(page, "r=2");
  await command(page.locator("#field"), "rating-group:set-value", { value: 1 });
  await expectPosted(page, "r=1");
  await resetForm(page);
  await expect(page.getByRole("radio", { checked: true })).toHaveCount(0);
});

test("the author's items set the count, and read-only ones stay", async ({ page, show }) => {
  const inner = `<div data-part="control">${'<b data-part="item">*</b>'.repeat(3)}</div>`;
  await show(fieldForm("rating-group", inner, 'data-name="r" data-value="2" data-readonly'));
  await page.getByRole("radio", { name: "3 of 3" }).click();
  await expect(page.locator("[data-highlighted]")).toHaveCount(2);
  await expectPosted(page, "r=2");
});

test("draws an average to the nearest half", async ({ page, show }) => {
  await show(fieldForm("rating-group", "", 'data-value="4.1" data-readonly aria-label="Average"'), { theme: true });
  const filled = page.locator("[data-part=item][data-highlighted]");
  await expect(filled).toHaveCount(4);
  await expect(page.locator("[data-half]")).toHaveCount(0);
  await setOption(page, "data-value", "4.4");
  await expect(filled).toHaveCount(5);
  await expect(filled.last()).toHaveAttribute("data-half");
});

test("leaves a value that it cannot show to the native input", async ({ page, show, errors }) => {
  await show(fieldForm("rating-group", '<input name="r" value="n/a" aria-label="Food">'), { theme: true });
  await expectReport(errors, /"n\/a"; expected a number from 0 to 5/);
  await expect(page.getByRole("textbox", { name: "Food" })).toBeVisible();
  await expectPosted(page, "r=n/a");
});
