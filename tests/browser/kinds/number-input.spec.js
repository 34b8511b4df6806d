import {
  countSubmits,
  expectPosted,
  fieldForm,
  fillAndRead,
  part,
  paste,
  resetForm,
  retype,
  setOption,
  typesOf,
} from "../support/entry.js";
import { command, expect, expectReport, record, test } from "../support/fixtures.js";
import { button, press } from "../support/markup.js";

const number = (own, attributes) =>
  fieldForm("number-input", `<input type="number" name="n" aria-label="N" ${own}>`, attributes);

test("shows German, posts plain, and refuses an ambiguous point", async ({ page, show }) => {
  await show(number('value="1234.50" step="any"'), { lang: "de-DE" });
  const [log, submits] = [await record(page, "change"), await countSubmits(page)];
  const input = page.getByRole("spinbutton", { name: "N" });
  await expect(input).toHaveValue("1.234,5");
  await expectPosted(page, "n=1234.50");
  await retype(input, "3,0625");
  await expectPosted(page, "n=3.0625");
  await input.blur();
  await expect.poll(() => typesOf(log)).toEqual(["change"]);
  await retype(input, "1234.567");
  await press(page, "Enter");
  await expect(input).toHaveAccessibleDescription(/1\.234,567 oder 1\.234\.567/);
  await input.blur();
  await expect(input).toHaveValue("1234.567");
  await expectPosted(page, "n=");
  expect(await submits()).toBe(0);
  await resetForm(page);
  await expect(input).toHaveValue("1.234,5");
  await setOption(page, "data-locale", "en-US");
  await expect(input).toHaveValue("1,234.5");
  await expectPosted(page, "n=1234.50");
});

test("steps and bounds come from the native input", async ({ page, show }) => {
  await show(number('min="0.1" max="0.5" step="0.1"'));
  const submits = await countSubmits(page);
  const input = part(page, "input");
  await expect(input).not.toHaveAttribute("aria-invalid");
  await input.focus();
  await press(page, "ArrowUp", "ArrowUp", "ArrowUp");
  await expectPosted(page, "n=0.3");
  await press(page, "ArrowUp", "ArrowUp", "ArrowUp");
  await expect(button(page, "Increase")).toBeDisabled();
  await button(page, "Decrease").click();
  await expectPosted(page, "n=0.4");
  await retype(input, "7");
  await press(page, "Enter");
  await expect(part(page, "error")).toHaveText("Enter 0.5 or less");
  expect(await submits()).toBe(0);
  await input.blur();
  await expect(input).toHaveValue("7");
  await setOption(page, "data-clamp-value-on-blur", "");
  await retype(input, "8");
  await input.blur();
  await expect(input).toHaveValue("0.5");
  await expectPosted(page, "n=0.5");
});

test("Corex's markup formats money, shares and compact numbers", async ({ page, show, errors }) => {
  const inner = `<div data-part="root"><label data-part="label">Sum</label><div data-part="control"><input data-part="input">
    <button data-part="increment-trigger">+</button><button data-part="decrement-trigger">-</button></div><span data-part="valueText"></span></div>`;
  await show(
    fieldForm(
      "number-input",
      inner,
      'data-name="sum" data-default-value="1234" data-style="currency" data-currency="USD"',
    ),
  );
  const input = page.getByRole("spinbutton", { name: "Sum" });
  await expect(part(page, "valueText")).toHaveText("$1,234.00");
  await input.press("Home");
  await expectPosted(page, "sum=1234");
  await input.blur();
  await setOption(page, "data-notation", "compact");
  await expect(input).toHaveValue("$1.2K");
  await input.focus();
  await expect(input).toHaveValue("$1,234.00");
  await setOption(page, "data-notation", "standard");
  await setOption(page, "data-style", "percent");
  await retype(input, "12.5");
  await input.blur();
  await expect(input).toHaveValue("12.5%");
  await expectPosted(page, "sum=0.125");
  await command(page.locator("#field"), "number-input:set-value", { value: "0.07" });
  await expect(input).toHaveValue("7%");
  await setOption(page, "data-style", "unit");
  await expectReport(errors, /number format is not valid/);
  await expectPosted(page, "sum=0.07");
});

const text = (own, attributes) => fieldForm("number-input", `<input name="n" aria-label="N" ${own}>`, attributes);

test("no typed or pasted character is swallowed, and long integers arrive whole", async ({ page, show }) => {
  await show(number('step="any"'), { lang: "fr" });
  const input = part(page, "input");
  await retype(input, "12.50");
  await expectPosted(page, "n=12.5");
  await retype(input, "1234567890123456789");
  await input.blur();
  await expect(input).toHaveValue(/^1\s234\s567\s890\s123\s456\s789$/);
  await input.press("ArrowUp");
  await expectPosted(page, "n=1234567890123456790");
  await input.press("Control+a");
  await paste(page, "$1,234.56");
  await expectPosted(page, "n=1234.56");
});

test("refused text stays, with a message that names the cause", async ({ page, show }) => {
  await show(number("", 'data-style="currency" data-currency="EUR"'));
  const submits = await countSubmits(page);
  const input = part(page, "input");
  for (const [entered, message] of [
    ["£5", "Enter the amount in EUR"],
    ["5k", /unit or abbreviation/],
    ["10-20", "Enter only one number"],
    ["1.2.3", /separator is out of place/],
    ["1.005", "Round the number, for example to €1.01"],
    ["9".repeat(400), /^Enter a number/],
  ]) {
    await input.fill(entered);
    await page.locator("#send").click();
    await expect(part(page, "error")).toHaveText(message);
    await expect(input).toHaveValue(entered);
  }
  await input.fill("abc");
  await press(page, "ArrowUp");
  await expect(part(page, "error")).toHaveText(/^Enter a number/);
  await expect(input).toHaveValue("abc");
  expect(await submits()).toBe(0);
});

test("separators and labels that the field wrote never spoil an edit", async ({ page, show }) => {
  await show(number('value="1200" step="any"'));
  const input = part(page, "input");
  await input.focus();
  await press(page, "End", "Backspace");
  await expectPosted(page, "n=120");
  await press(page, "Control+z");
  await expectPosted(page, "n=1200");
  await press(page, "End", "0", "Tab");
  await expect(input).toHaveValue("12,000");
  await input.press("Control+a");
  await paste(page, "12,05");
  await expectPosted(page, "n=12.05");
  await setOption(page, "data-style", "percent");
  await expect(input).toHaveValue("1,205%");
  await press(page, "End", "7");
  await expectPosted(page, "n=120.57");
});

test("Home and End move the caret and select", async ({ page, show }) => {
  await show(number('value="25" min="1" max="500"'));
  await part(page, "input").focus();
  await press(page, "Home", "1");
  await expectPosted(page, "n=125");
  await press(page, "End", "Shift+Home", "7");
  await expectPosted(page, "n=7");
});

test("the arrows reach the numbers that they reach in a native input", async ({ page, show }) => {
  const cases = ['min="1" step="2" value="4"', 'value="0.25"', 'min="5" max="9" step="3"', 'step="any" value="1.5"'];
  const pair = (own) => `<input type="number" name="native" ${own}>
    <div class="number-input-js"><input type="number" name="ours" ${own}></div>`;
  await show(`<form>${cases.map(pair).join("")}</form>`);
  for (const key of ["ArrowUp", "ArrowUp", "ArrowUp", "ArrowDown"]) {
    for (const input of await page.locator("[name=native],[data-part=input]").all()) await input.press(key);
    const all = (name) => page.evaluate((name) => new FormData(document.forms[0]).getAll(name), name);
    expect(await all("ours")).toEqual(await all("native"));
  }
});

test("a change of format never changes the number", async ({ page, show }) => {
  await show(number('step="0.01" value="226.55"', 'data-style="currency" data-currency="EUR"'));
  await setOption(page, "data-currency", "JPY");
  await expect(part(page, "input")).toHaveValue("¥226.55");
  await setOption(page, "data-currency", "EUR");
  await expect(part(page, "input")).toHaveValue("€226.55");
  await expectPosted(page, "n=226.55");
  await retype(part(page, "input"), "1,234");
  await setOption(page, "data-locale", "de");
  await expect(part(page, "input")).toHaveValue(/^1\.234,00/);
  await expectPosted(page, "n=1234");
});

test("a text input is read as the server printed it, and posts an edit in that format", async ({ page, show }) => {
  await show(text('value="1234,50" pattern="\\d+,\\d\\d"'), { lang: "de" });
  const submits = await countSubmits(page);
  const input = part(page, "input");
  await expect(input).toHaveValue("1.234,5");
  await input.focus();
  await input.blur();
  await expectPosted(page, "n=1234,50");
  await retype(input, "2.500,10");
  await press(page, "Enter");
  await expectPosted(page, "n=2500,10");
  expect(await submits()).toBe(1);
  await resetForm(page);
  await expectPosted(page, "n=1234,50");
});

test("text that reads two ways is left native, unless the format is named", async ({ page, show, errors }) => {
  await show(text('value="1.200"'), { lang: "de" });
  await expectReport(errors, /"1.200", which can be read two ways; expected data-value-format/);
  await expect(page.getByRole("textbox", { name: "N" })).toHaveValue("1.200");
  await show(text('value="1.200"', 'data-value-format="1.234,5"'), { lang: "de" });
  await expectPosted(page, "n=1.200");
  await part(page, "input").press("ArrowUp");
  await expectPosted(page, "n=1.201");
  await show(text("", 'data-value-format="1234,5"'));
  await retype(part(page, "input"), "1,234.5");
  await expectPosted(page, "n=1234,5");
});

test("text that is filled in without the focus is posted at once", async ({ page, show }) => {
  await show(number(""));
  expect(await fillAndRead(part(page, "input"), "1,042")).toEqual(["n=1042"]);
});

test("two cells of a column are not glued into one number", async ({ page, show }) => {
  await show(number('value="1200"'), { lang: "fr" });
  await part(page, "input").press("Control+a");
  await paste(page, "12\r\n500\r\n");
  await expectPosted(page, "n=");
  await press(page, "Control+a");
  await paste(page, "500\r\n");
  await expectPosted(page, "n=500");
});
