import { countSubmits, expectPosted, fieldForm, part } from "../support/entry.js";
import { expect, test } from "../support/fixtures.js";
import { button, press } from "../support/markup.js";

test("shows the password on demand, hides it on submit, and keeps it out of the HTML", async ({ page, show }) => {
  await show(
    fieldForm(
      "password-input",
      '<label>Word <input type="password" name="word" autocomplete="new-password" required></label>',
    ),
  );
  const submits = await countSubmits(page);
  const input = page.getByLabel("Word", { exact: true });
  await input.pressSequentially("staple");
  await press(page, "Tab", "Enter");
  await expect(input).toHaveAttribute("type", "text");
  await expect(button(page, "Hide password")).toBeFocused();
  expect(await page.locator("form").innerHTML()).not.toContain("staple");
  await page.locator("#send").click();
  await expect(input).toHaveAttribute("type", "password");
  await expect(input).toHaveAttribute("autocomplete", "new-password");
  await expectPosted(page, "word=staple");
  expect(await submits()).toBe(1);
});

test("Corex's markup takes its options", async ({ page, show }) => {
  const inner = `<div data-part="root"><label data-part="label">Key</label><div data-part="control"><input data-part="input">
    <button data-part="visibility-trigger"><span data-part="indicator">o</span></button></div></div>`;
  await show(fieldForm("password-input", inner, 'data-name="key" data-default-visible data-ignore-password-managers'), {
    lang: "fr",
  });
  await page.getByLabel("Key").fill("abc");
  await button(page, "Masquer le mot de passe").click();
  await expect(part(page, "indicator")).toHaveAttribute("data-state", "hidden");
  await expect(page.getByLabel("Key")).toHaveAttribute("data-1p-ignore");
  await expectPosted(page, "key=abc");
});

test("the browser still refuses a password that is too short", async ({ page, show }) => {
  await show(fieldForm("password-input", '<input type="password" name="word" minlength="8" aria-label="Word">'));
  const submits = await countSubmits(page);
  await part(page, "input").pressSequentially("abc");
  await button(page, "Show password").click();
  await page.locator("#send").click();
  await expect(part(page, "input")).toBeFocused();
  expect(await submits()).toBe(0);
});
