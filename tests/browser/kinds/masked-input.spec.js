import {
  compose,
  countSubmits,
  expectPosted,
  fieldForm,
  fillAndRead,
  part,
  paste,
  setOption,
} from "../support/entry.js";
import { expect, expectReport, test } from "../support/fixtures.js";
import { press } from "../support/markup.js";

const masked = (mask, own = "", host = "") =>
  fieldForm("masked-input", `<input name="m" aria-label="M" ${own}>`, `data-mask="${mask}" ${host}`);

test("an edit in the middle keeps its caret, and Undo takes it back", async ({ page, show }) => {
  await show(masked("99/99/9999"));
  const input = part(page, "input");
  await input.pressSequentially("032026");
  await expect(input).toHaveValue("03/20/26");
  await press(page, "Home", "ArrowRight", "ArrowRight", "0", "4");
  await expect(input).toHaveValue("03/04/2026");
  await press(page, "Control+z");
  await expect(input).toHaveValue("03/02/026");
  await press(page, "Control+Shift+z");
  await expectPosted(page, "m=03/04/2026");
});

test("what does not fit stays whole, with a message, and stops the submit", async ({ page, show }) => {
  await show(masked("999.99", 'maxlength="6"'));
  const [input, submits] = [part(page, "input"), await countSubmits(page)];
  for (const text of ["1234567890", "12.345", "12x45"]) {
    await input.selectText();
    await paste(page, text);
    await expect(input).toHaveValue(text);
    await expect(input).toHaveAccessibleDescription("Use the format 000.00");
    await press(page, "Enter");
  }
  expect(await submits()).toBe(0);
  await press(page, "ArrowLeft", "ArrowLeft", "Backspace", "3", "Enter");
  await expectPosted(page, "m=123.45");
  expect(await submits()).toBe(1);
});

test("an incomplete text is no mistake until the visitor leaves it", async ({ page, show }) => {
  await show(masked("99-99"));
  await part(page, "input").pressSequentially("123");
  await expect(part(page, "input")).not.toHaveAttribute("aria-invalid");
  await press(page, "Tab");
  await expect(part(page, "error")).toHaveText("Use the format 00-00");
});

test("composed and filled-in text is laid out", async ({ page, show }) => {
  await show(masked("99-99-99", 'value="12-34"'));
  await part(page, "input").press("Home");
  await compose(page, "５６");
  await expect(part(page, "input")).toHaveValue("56-12-34");
  await part(page, "input").blur();
  expect(await fillAndRead(part(page, "input"), "٩٨٧٦٥٤")).toEqual(["m=98-76-54"]);
});

test("the field's own separators break no pattern or maxlength", async ({ page, show }) => {
  await show(masked("card", 'maxlength="16" pattern="\\d+"'));
  await part(page, "input").pressSequentially("4111111111111111");
  await expect(part(page, "input")).toHaveValue("4111 1111 1111 1111");
  await expectPosted(page, "m=4111111111111111");
  await press(page, "Tab");
  expect(await page.evaluate(() => document.forms[0].checkValidity())).toBe(true);
  expect(await page.content()).not.toContain("4111");
});

test("a new mask lays the text out anew, and a bad one leaves the input native", async ({ page, show, errors }) => {
  await show(masked("99-99"));
  await part(page, "input").fill("1234");
  await setOption(page, "data-mask", "9/999");
  await expectPosted(page, "m=1/234");
  await show(masked("date"));
  await expectReport(errors, /data-mask is "date"; expected iban, card, or a pattern/);
  await expect(part(page, "input")).toHaveCount(0);
});

test("a schema form shows the field's refusal, and checks what is posted", async ({ page, show }) => {
  const schema = { type: "object", properties: { m: { type: "string", pattern: "^DE\\d+$" } } };
  const form = masked("iban", "", "data-unmask").replace("<form>", '<form class="form-js" data-schema="s">');
  await show(`<script type="application/json" data-schema="s">${JSON.stringify(schema)}</script>${form}`);
  await page.evaluate(() =>
    addEventListener("submit", (event) => {
      if (!event.defaultPrevented) window.log.push(new FormData(event.target).get("m"));
      event.preventDefault();
    }),
  );
  await part(page, "input").pressSequentially("de89370400440532013001");
  await page.click("#send");
  await expect(page.getByText("Check the IBAN").filter({ visible: true })).toHaveCount(1);
  await expect(part(page, "input")).toBeFocused();
  await press(page, "End", "Backspace", "0", "Enter");
  await expect.poll(() => page.evaluate(() => window.log)).toEqual(["DE89370400440532013000"]);
});
