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
import { expect, expectReport, record, test } from "../support/fixtures.js";
import { press } from "../support/markup.js";

const NATIVE = '<input name="code" maxlength="4" autocomplete="one-time-code" aria-label="Code">';
const boxes = (page) => part(page, "input").evaluateAll((inputs) => inputs.map(({ value }) => value).join());

test("takes typed digits, and blocks a code that is not whole", async ({ page, show }) => {
  await show(fieldForm("pin-input", NATIVE));
  const submits = await countSubmits(page);
  await page.getByRole("textbox", { name: "Code Character 1 of 4" }).focus();
  await page.keyboard.type("11x2");
  await expectPosted(page, "code=112");
  await expect(part(page, "error")).toBeHidden();
  await press(page, "Enter");
  await expect(part(page, "error")).toHaveText("Enter all 4 characters");
  await part(page, "input").last().focus();
  await page.keyboard.type("9");
  await press(page, "Enter");
  await expect.poll(submits).toBe(1);
  await press(page, "Backspace", "Backspace");
  await expectPosted(page, "code=11");
  await resetForm(page);
  await expect.poll(() => boxes(page)).toBe(",,,");
  await expect(part(page, "input").first()).toBeFocused();
});

test("takes a pasted or autofilled code in any box", async ({ page, show }) => {
  await show(fieldForm("pin-input", NATIVE, 'data-default-value="1,2"'));
  const log = await record(page, "pin-input:value-invalid");
  await part(page, "input").nth(1).focus();
  await paste(page, " 98-76\n");
  await expectPosted(page, "code=9876");
  await expect(part(page, "input").last()).toBeFocused();
  await paste(page, "soon");
  await expect.poll(log).toHaveLength(1);
  await page.keyboard.insertText("٤٣ ٢١");
  await expect.poll(() => boxes(page)).toBe("4,3,2,1");
  await page.locator("#send").focus();
  for (const [selector, code] of [
    ["[data-part=input]", "5555"],
    ["[name=code]", "2468"],
  ]) {
    await page
      .locator(selector)
      .first()
      .evaluate((input, code) => {
        input.value = code;
        input.dispatchEvent(new Event("input", { bubbles: true }));
      }, code);
    await expect.poll(() => boxes(page)).toBe([...code].join());
    await expectPosted(page, `code=${code}`);
  }
});

test("Corex's markup posts, submits itself, and keeps a masked code out of the HTML", async ({ page, show }) => {
  const inner = `<div data-part="root"><label data-part="label">PIN</label><div data-part="control">${'<input data-part="input">'.repeat(3)}</div></div>`;
  await show(fieldForm("pin-input", inner, 'data-name="pin" data-mask data-type="alphabetic" data-auto-submit'));
  const submits = await countSubmits(page);
  await page.getByText("PIN").click();
  await page.keyboard.type("qzj");
  await expect.poll(submits).toBe(1);
  await expectPosted(page, "pin=qzj");
  expect(await page.locator("form").innerHTML()).not.toMatch(/qzj|value="[qzj]"/);
});

test("a character in the middle is mended in its own box", async ({ page, show }) => {
  await show(fieldForm("pin-input", NATIVE));
  await part(page, "input").first().focus();
  await page.keyboard.type("1934");
  await part(page, "input").nth(1).click();
  await press(page, "Backspace");
  await expect.poll(() => boxes(page)).toBe("1,,3,4");
  await press(page, "Tab", "Shift+Tab", "2");
  await expectPosted(page, "code=1234");
});

test("typed and composed characters arrive once, in any script's digits", async ({ page, show }) => {
  await show(fieldForm("pin-input", NATIVE, 'data-type="alphanumeric"'));
  await part(page, "input").first().focus();
  for (const character of "ab") await compose(page, character);
  await page.keyboard.type("١ ");
  await compose(page, "２");
  await expectPosted(page, "code=ab12");
  await expect.poll(() => boxes(page)).toBe("a,b,1,2");
});

test("a code is found in a message, and text that is not taken says why", async ({ page, show }) => {
  await show(fieldForm("pin-input", NATIVE));
  const submits = await countSubmits(page);
  await part(page, "input").first().focus();
  await paste(page, "Your code is 4711.\nIt is valid for 10 minutes.");
  await expectPosted(page, "code=4711");
  await press(page, "5");
  await expect(part(page, "error")).toHaveText("That is too long. The code has 4 characters");
  await press(page, "x");
  await expect(part(page, "error")).toHaveText("The code has only digits");
  await paste(page, "1234 or 5678");
  await expect(part(page, "error")).toHaveText(/several codes/);
  await press(page, "Enter");
  await expect.poll(submits).toBe(1);
  await expectPosted(page, "code=4711");
  expect(await fillAndRead(part(page, "input").nth(1), "0")).toEqual(["code=4011"]);
  await expect(part(page, "error")).toBeHidden();
});

test("a code that is too long for the boxes is never cut short", async ({ page, show, errors }) => {
  await show(fieldForm("pin-input", NATIVE));
  await fillAndRead(page.locator("[name=code]"), "123456");
  await expect(part(page, "error")).toHaveText(/too long/);
  await expect.poll(() => boxes(page)).toBe("1,2,3,456");
  await expectPosted(page, "code=123456");
  await show(fieldForm("pin-input", '<input name="code" value="12345678" aria-label="Code">'));
  await expectReport(errors, /value has 8 characters; expected 6/);
  await expect(page.getByRole("textbox")).toHaveValue("12345678");
});

test("a password manager can go through the boxes in one task", async ({ page, show }) => {
  await show(fieldForm("pin-input", NATIVE));
  await part(page, "input").evaluateAll((inputs) => {
    for (const [index, input] of inputs.entries()) {
      input.focus();
      input.value = index;
      input.dispatchEvent(new InputEvent("input", { bubbles: true, inputType: "insertText", data: input.value }));
    }
  });
  await expectPosted(page, "code=0123");
  await expect(part(page, "error")).toBeHidden();
  await press(page, "Control+a", "7");
  await expectPosted(page, "code=0127");
});

test("follows a reset that also clears its message", async ({ page, show }) => {
  await show(
    '<form><div class="pin-input-js"><input name="v" maxlength="4"></div><button type="reset">Reset</button></form>',
  );
  await part(page, "input").first().click();
  await page.keyboard.type("12345", { delay: 20 });
  await expect(part(page, "error")).toBeVisible();
  await page.getByRole("button", { name: "Reset" }).click();
  await expectPosted(page, "v=");
  await part(page, "input").first().click();
  await paste(page, "1234");
  await expectPosted(page, "v=1234");
});

test("takes a code that is as long as minlength asks", async ({ page, show }) => {
  await show(fieldForm("pin-input", '<input name="v" minlength="4" maxlength="6" value="1234">'));
  const isValid = () => page.evaluate(() => document.forms[0].checkValidity());
  expect(await isValid()).toBe(true);
  await part(page, "input").nth(3).press("Backspace");
  await expect.poll(isValid).toBe(false);
});
