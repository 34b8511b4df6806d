import {
  countSubmits,
  expectPosted,
  fieldForm,
  part,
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
  await retype(input, "3.5");
  await press(page, "Enter");
  await expect(input).toHaveAccessibleDescription(/Zahl/);
  await input.blur();
  await expect(input).toHaveValue("3.5");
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
  await press(page, "End");
  await expect(button(page, "Increase")).toBeDisabled();
  await button(page, "Decrease").click();
  await expectPosted(page, "n=0.4");
  await retype(input, "7");
  await press(page, "Enter");
  await expect(part(page, "error")).toHaveText("Enter 0.5 or less");
  expect(await submits()).toBe(0);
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
