import { countSubmits, expectPosted, fieldForm, part, paste, resetForm, setOption } from "../support/entry.js";
import { expect, expectReport, test } from "../support/fixtures.js";

const counted = (control, options) => fieldForm("character-count", control, options);
const AREA = '<textarea name="t" aria-label="Text"></textarea>';
const count = (page) => part(page, "count");
const field = (page) => page.getByRole("textbox");

test("reaches nothing left just where the browser takes no more", async ({ page, show }) => {
  await show(counted('<textarea name="t" aria-label="Text" maxlength="5"></textarea>'));
  await field(page).pressSequentially("😀\na");
  await expect(count(page)).toHaveText("1 character left");
  await field(page).pressSequentially("bc");
  await expect(count(page)).toHaveText("0 characters left");
  await expect(field(page)).toHaveValue("😀\nab");
});

test("a soft limit keeps a pasted text whole, and stops the submit until it is short enough", async ({
  page,
  show,
}) => {
  await show(counted(AREA, 'data-max-length="5"'));
  const submits = await countSubmits(page);
  await field(page).focus();
  await paste(page, "abcdefg");
  await expect(count(page)).toHaveText("2 characters too many");
  await page.locator("#send").click();
  await expect(field(page)).toBeFocused();
  await expect(field(page)).toHaveJSProperty("validationMessage", "Enter at most 5 characters.");
  await expectPosted(page, "t=abcdefg");
  expect(await submits()).toBe(0);
  await page.keyboard.press("Control+z");
  await expect(count(page)).toHaveText("5 characters left");
  await page.locator("#send").click();
  expect(await submits()).toBe(1);
});

test("a script cannot send a text that is too long in its next statement", async ({ page, show }) => {
  await show(counted(AREA, 'data-max-length="5"'));
  const submits = await countSubmits(page);
  for (const text of ["abcdefg", "abc", "abcdef"]) {
    await field(page).evaluate((control, text) => {
      control.value = text;
      control.form.requestSubmit();
    }, text);
  }
  expect(await submits()).toBe(1);
  await resetForm(page);
  await page.locator("#send").click();
  expect(await submits()).toBe(2);
});

test("counts in the unit and with the line breaks that the server has", async ({ page, show }) => {
  await show(counted(AREA, 'data-max-length="2000"'));
  await field(page).fill("👍🏽\n");
  for (const [unit, left] of Object.entries({
    "utf-16": "1,995",
    grapheme: "1,998",
    byte: "1,991",
    "code-point": "1,997",
  })) {
    await setOption(page, "data-unit", unit);
    await expect(count(page)).toHaveText(`${left} characters left`);
  }
  await setOption(page, "data-line-break", "crlf");
  await expect(count(page)).toHaveText("1,996 characters left");
});

test("describes the field beside its hint, and speaks once in a pause", async ({ page, show }) => {
  await page.clock.install();
  await show(counted('<label>Text <input maxlength="9" aria-describedby="h"></label><p id="h">Hint</p>'));
  await expect(field(page)).toHaveAccessibleName("Text");
  await expect(field(page)).toHaveAccessibleDescription("Hint 9 characters left");
  await page.clock.pauseAt(Date.now() + 60_000);
  const spoken = page.locator("[data-live-announcer]");
  for (const key of "abc") {
    await field(page).press(key);
    await page.clock.runFor(600);
  }
  await expect(count(page)).toHaveText("6 characters left");
  await expect(spoken).toHaveCount(0);
  await page.clock.runFor(1500);
  await expect(spoken).toHaveText("6 characters left");
  await expect(field(page)).toHaveAccessibleDescription("Hint 9 characters left");
  await field(page).blur();
  await expect(field(page)).toHaveAccessibleDescription("Hint 6 characters left");
});

test("a form shows the message as its own error, and takes it away again", async ({ page, show }) => {
  await show(counted(AREA, 'data-max-length="5"').replace("<form", '<form class="form form-js"'));
  await field(page).fill("abcdefg");
  await page.locator("#send").click();
  await expect(field(page)).toHaveAccessibleDescription("2 characters too many Enter at most 5 characters.");
  await field(page).fill("abc");
  await field(page).blur();
  await expect(field(page)).toHaveAccessibleDescription("2 characters left");
  await expect(field(page)).not.toHaveAttribute("aria-invalid");
});

test("leaves a control native that it cannot count, and says why", async ({ page, show, errors }) => {
  const faults = [
    [AREA, /it has no limit/],
    ['<input type="password" maxlength="5">', /expected a text input or a textarea/],
    [AREA + AREA, /it holds 2 controls/],
  ];
  for (const [control, report] of faults) {
    await show(counted(control));
    await expectReport(errors, report);
    expect(await page.locator("#field").innerHTML()).toBe(control);
  }
});
