import {
  compose,
  countSubmits,
  expectPosted,
  fieldForm,
  fillAndRead,
  part,
  paste,
  resetForm,
} from "../support/entry.js";
import { expect, record, test } from "../support/fixtures.js";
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
  await expect(input).toHaveAccessibleDescription(/“x” cannot be added$/);
  expect(await submits()).toBe(0);
  await input.fill("4");
  await page.locator("#send").click();
  await expect.poll(submits).toBe(1);
  await expectPosted(page, "t=1,2,3,4");
  await input.pressSequentially("5,");
  await expect(part(page, "error")).toHaveText(/^“.+” cannot be added. The limit is 4$/);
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

const tagsOf = (page) => part(page, "item-text");

test("a pasted column, row or quoted text gives a tag for each cell", async ({ page, show }) => {
  await show(fieldForm("tags-input", "", 'data-name="t" data-max-length="12"'));
  const input = part(page, "input");
  await input.focus();
  await paste(page, "New York\r\nOslo\tLima\r\n");
  await page.keyboard.type('"Lee, Ann",');
  await paste(page, "Paris, Texas\nRome\n", "<table><tr><td>Paris, Texas<tr><td>Rome</table>");
  await expectPosted(page, "t=New York", "t=Oslo", "t=Lima", "t=Lee, Ann", "t=Paris, Texas", "t=Rome");
  await paste(page, "Bern, Rio de Janeiro");
  await expect(tagsOf(page).last()).toHaveText("Bern");
  await expect(input).toHaveValue("Rio de Janeiro");
  await expect(part(page, "error")).toHaveText(/too long.* 12$/);
  await input.fill('"a, b');
  await press(page, "Enter");
  await expect(part(page, "error")).toHaveText(/^Close the quotation mark/);
});

test("mail recipients give their addresses to a field that takes only those", async ({ page, show }) => {
  await show(fieldForm("tags-input", '<input type="email" multiple name="to">'));
  await part(page, "input").focus();
  await paste(page, "Lee, Ann <ann@example.com>; Bo <bo@example.com>");
  await expectPosted(page, "to=ann@example.com,bo@example.com");
});

test("an edit is taken when the focus leaves, and one that is refused holds the form", async ({ page, show }) => {
  await show(fieldForm("tags-input", SELECT, 'data-pattern="[a-z ]+"'));
  const submits = await countSubmits(page);
  const editor = page.locator("[data-part=item-input]:visible");
  const overtype = async (tag, text) => {
    await tagsOf(page).getByText(tag, { exact: true }).dblclick();
    await expect(editor).toBeFocused();
    await page.keyboard.type(text);
  };
  await overtype("a b", "sky");
  await expectPosted(page, "t=sky", "t=c");
  await page.locator("#send").click();
  await expect(tagsOf(page)).toHaveText(["sky", "c"]);
  await overtype("c", "42");
  await editor.blur();
  await expect(part(page, "error")).toHaveText("“42” cannot be added");
  await page.locator("#send").click();
  await expect(editor).toBeFocused();
  await expect(editor).toHaveValue("42");
  expect(await submits()).toBe(1);
  await press(page, "Escape");
  await expect(part(page, "error")).toBeHidden();
  await overtype("c", "sea");
  await tagsOf(page).first().click();
  await expect(tagsOf(page)).toHaveText(["sky", "sea"]);
});

test("text that is typed, composed or filled in is posted at once, with one change", async ({ page, show }) => {
  await show(fieldForm("tags-input", '<input name="t" value="a, b" required>'));
  const log = await record(page, "change");
  const input = part(page, "input");
  await input.pressSequentially("xy");
  await expectPosted(page, "t=a,b,xy");
  await press(page, "Backspace", "Backspace");
  await expectPosted(page, "t=a, b");
  await compose(page, "とうきょう、", "東京、");
  await expect(tagsOf(page)).toHaveText(["a", "b", "東京"]);
  await expect.poll(log).toHaveLength(1);
  await input.blur();
  expect(await fillAndRead(input, "c,d")).toEqual(["t=a,b,東京,c,d"]);
});

test("tags show their options' labels and post their values, also on a translated page", async ({ page, show }) => {
  const options = `<option value="7" selected>Garden</option><option value="9">Bees, wild</option>
    <option selected>compost</option><option value="3" disabled>Old</option>`;
  await show(fieldForm("tags-input", `<select name="t" multiple>${options}</select>`));
  await expect(tagsOf(page)).toHaveText(["Garden", "compost"]);
  await part(page, "input").focus();
  await paste(page, "bees, wild");
  await page.keyboard.type("new,old,");
  await expect(part(page, "error")).toHaveText("“old” cannot be added");
  await expectPosted(page, "t=7", "t=compost", "t=9", "t=new");
  await page.evaluate(() => {
    const texts = document.createTreeWalker(document.forms[0], NodeFilter.SHOW_TEXT);
    while (texts.nextNode()) {
      const { currentNode: text } = texts;
      if (text.parentElement.translate) text.data = text.data.toUpperCase();
    }
  });
  await button(page, "Remove GARDEN").click();
  await expect(tagsOf(page)).toHaveText(["COMPOST", "BEES, WILD", "new"]);
  await expectPosted(page, "t=compost", "t=9", "t=new");
});

test("two quick clicks on a remove button edit no tag", async ({ page, show }) => {
  const input = '<input name="t" aria-label="Tags" value="a1,a2,a3">';
  await show(fieldForm("tags-input", input, "data-eager"), { theme: true });
  await button(page, "Remove a1").dblclick({ delay: 40 });
  await expectPosted(page, "t=a3");
  await expect(page.getByRole("textbox", { name: "Tags" })).toBeFocused();
  await part(page, "item-text").dblclick();
  await expect(page.getByRole("textbox", { name: "Edit a3" })).toBeFocused();
});
