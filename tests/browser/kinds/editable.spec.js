import { expectPosted, fieldForm, part, resetForm, setOption } from "../support/entry.js";
import { command, expect, record, test } from "../support/fixtures.js";
import { button, press } from "../support/markup.js";

test("Corex's markup edits on focus, commits and reverts", async ({ page, show }) => {
  const inner = `<div data-part="root"><div data-part="area"><input data-part="input"><span data-part="preview"></span></div>
    <div data-part="triggers">${["edit", "submit", "cancel"].map((name) => `<button data-part="${name}-trigger">${name}</button>`).join("")}</div></div>`;
  await show(
    fieldForm(
      "editable",
      inner,
      `data-name="t" data-default-value="Old" data-auto-resize data-placeholder='{"edit":"Type","preview":"Empty"}'`,
    ),
  );
  const log = await record(page, "editable:value-commit", "editable:value-revert");
  await expectPosted(page, "t=Old");
  await button(page, "Old").click();
  await expect(page.getByRole("textbox")).toBeFocused();
  await page.keyboard.type("<b>New");
  await press(page, "Enter");
  await expect(part(page, "preview")).toHaveText("<b>New");
  await expect(button(page, "Edit")).toBeFocused();
  await press(page, "Enter");
  await expect(page.getByRole("textbox")).toBeFocused();
  await page.keyboard.type("Oops");
  await press(page, "Escape");
  await expectPosted(page, "t=<b>New");
  expect((await log()).map(([, { value }]) => value)).toEqual(["<b>New", "<b>New"]);
  await command(page.locator("#field"), "editable:set-value", { value: "" });
  await expect(part(page, "preview")).toHaveText("Empty");
  await setOption(page, "data-edit", "true");
  await expect(page.getByPlaceholder("Type")).toBeFocused();
});

test("a textarea opens by key, commits on a click outside, and resets", async ({ page, show }) => {
  await show(
    fieldForm("editable", '<textarea name="n" aria-label="Notes">One</textarea>', 'data-activation-mode="dblclick"'),
  );
  await button(page, "One").press("Enter");
  await expect(page.getByRole("textbox", { name: "Notes" })).toBeFocused();
  await press(page, "End", "Enter", "2");
  await page.mouse.click(600, 400);
  await expect(part(page, "preview")).toHaveText("One\n2");
  await expectPosted(page, "n=One\n2");
  await resetForm(page);
  await expect(part(page, "preview")).toHaveText("One");
});

test("an edit never cuts the server's text to the length limit", async ({ page, show }) => {
  await show(fieldForm("editable", '<input name="t" value="Spring campaign">', 'data-max-length="6"'));
  await part(page, "preview").click();
  await expect(part(page, "input")).toBeFocused();
  await press(page, "End", "Backspace");
  await expectPosted(page, "t=Spring campaig");
});

test("an input that has the focus as the host starts is being edited, and keeps what was typed", async ({
  page,
  show,
}) => {
  await show('<form><div id="host"><label>Title <input name="t" value="Hello"></label></div></form>');
  await press(page, "Tab", "End", "!");
  await page.evaluate(() => document.getElementById("host").classList.add("editable-js"));
  await expect(button(page, "Save")).toBeVisible();
  await press(page, "?", "Enter");
  await expectPosted(page, "t=Hello!?");
  await expect(button(page, "Edit")).toHaveAttribute("aria-description", "Title: Hello!?");
});
