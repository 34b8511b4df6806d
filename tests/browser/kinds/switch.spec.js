import { expectPosted, fieldForm, part } from "../support/entry.js";
import { command, expect, record, test } from "../support/fixtures.js";
import { press } from "../support/markup.js";

test("Corex's markup is a switch for pointer, key and command", async ({ page, show }) => {
  const inner = `<label data-part="root"><span data-part="label">Wi-Fi</span><input data-part="hidden-input">
    <span data-part="control"><span data-part="thumb"></span></span></label>`;
  await show(
    fieldForm(
      "switch",
      inner,
      'data-name="wifi" data-value="1" data-checked="indeterminate" data-on-open-change="flip"',
    ),
  );
  const log = await record(page, "flip");
  await page.getByText("Wi-Fi").click();
  await expect(page.getByRole("switch", { name: "Wi-Fi" })).toBeChecked();
  await expectPosted(page, "wifi=1");
  await press(page, "Space");
  await expect(part(page, "thumb")).toHaveAttribute("data-state", "unchecked");
  await command(page.locator("#field"), "switch:toggle-checked");
  await expectPosted(page, "wifi=1");
  expect((await log()).map(([, { checked }]) => checked)).toEqual([true, false, true]);
});

test("a read-only switch posts and does not change", async ({ page, show }) => {
  await show(
    fieldForm("switch", '<input type="checkbox" name="a" value="yes" checked>', 'data-readonly data-label="Lock"'),
  );
  await page.getByRole("switch", { name: "Lock" }).click();
  await expectPosted(page, "a=yes");
});
