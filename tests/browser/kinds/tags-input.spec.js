import { countSubmits, expectPosted, fieldForm, part, paste, resetForm } from "../support/entry.js";
import { expect, test } from "../support/fixtures.js";
import { button, press } from "../support/markup.js";

const SELECT =
  '<select name="t" multiple aria-label="Tags"><option selected>a b</option><option selected>c</option></select>';

test("adds, edits and removes by key, one entry each and in order", async ({ page, show }) => {
  await show(fieldForm("tags-input", SELECT));
  await page.getByRole("textbox", { name: "Tags" }).pressSequentially('<i>"x,c,');
  await expectPosted(page, "t=a b", "t=c", 't=<i>"x');
  await button(page, "Remove a b").click();
  await expect(part(page, "input")).toBeFocused();
  await page.keyboard.type("a b");
  await press(page, "Enter");
  await expectPosted(page, "t=c", 't=<i>"x', "t=a b");
  await press(page, "Backspace", "Backspace");
  await expect(page.locator("[data-part=item-preview][data-highlighted]")).toHaveText('<i>"x');
  await press(page, "Enter");
  await expect(page.getByRole("textbox", { name: 'Edit <i>"x' })).toBeFocused();
  await page.keyboard.type(" y ");
  await press(page, "Enter");
  await expectPosted(page, "t=c", "t=y");
  await expect(page.getByRole("status")).not.toBeEmpty();
  await resetForm(page);
  await expect(part(page, "item-text")).toHaveText(["a b", "c"]);
  await expectPosted(page, "t=a b", "t=c");
});

test("a text input posts one entry, and refused text blocks submit", async ({ page, show }) => {
  await show(fieldForm("tags-input", '<input name="t" value="1, 2">', 'data-max="4" data-pattern="\\d+"'));
  const submits = await countSubmits(page);
  const input = part(page, "input");
  await expectPosted(page, "t=1, 2");
  await input.focus();
  await paste(page, "3,, x");
  await expectPosted(page, "t=1,2,3");
  await expect(input).toHaveValue("x");
  await page.locator("#send").click();
  await expect(input).toHaveAccessibleDescription("“x” cannot be added");
  expect(await submits()).toBe(0);
  await input.fill("4");
  await page.locator("#send").click();
  await expect.poll(submits).toBe(1);
  await expectPosted(page, "t=1,2,3,4");
  await input.pressSequentially("5,");
  await expect(part(page, "error")).toHaveText("The limit is 4");
});

test("an empty host follows a template, and clears", async ({ page, show }) => {
  const inner = `<template><span data-part="item"><b data-part="item-preview">#<i data-part="item-text"></i></b></span></template>
    <button data-part="clear-trigger">x</button>`;
  await show(
    fieldForm(
      "tags-input",
      inner,
      'data-name="t" data-default-value="b,b" data-allow-duplicates data-editable="false"',
    ),
  );
  await expect(page.locator("b")).toHaveText(["#b", "#b"]);
  await expectPosted(page, "t=b", "t=b");
  await button(page, "Remove all").click();
  await expectPosted(page);
  await resetForm(page);
  await expectPosted(page, "t=b", "t=b");
});
