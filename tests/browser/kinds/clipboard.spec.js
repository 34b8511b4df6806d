import { command, expect, record, test } from "../support/fixtures.js";

/** Reads the clipboard as a visitor would. */
async function pasted(page) {
  await page.evaluate(() => document.body.appendChild(document.createElement("textarea")).focus());
  await page.keyboard.press("ControlOrMeta+v");
  return page.locator("body > textarea").last().inputValue();
}

test("it copies an input, a value and another element, and says so for a while", async ({ page, demo }) => {
  await demo("clipboard");
  await page.locator("#invite button").click();
  await expect(page.locator("#invite").getByRole("status")).toHaveText("Copied");
  expect(await pasted(page)).toBe("https://example.org/join/7Q2M");
  const events = await record(page, "clipboard:status-change", "clipboard:value-change");
  await command(page.locator("#token"), "clipboard:set-value", { value: "PEAR-1" });
  await expect(page.getByLabel("Voucher")).toHaveValue("PEAR-1");
  await page.locator("#token").getByRole("button", { name: "Copy" }).press("Enter");
  await expect
    .poll(async () => (await events()).map(([, detail]) => detail))
    .toEqual([{ value: "PEAR-1" }, { copied: true }]);
  expect(await pasted(page)).toBe("PEAR-1");
  await expect(page.locator("#token [data-part=indicator]:visible")).toHaveText("Copy");
  await page.locator("#copy-command button").click();
  await expect.poll(events).toHaveLength(3);
  expect(await pasted(page)).toBe("npm install partwise");
});

test("with no Clipboard API it uses the old command, and a refusal is never called a copy", async ({ page, show }) => {
  await show(
    `<div class="clipboard-js" data-value="old way" data-on-status-change="done"><div data-part="root"><label data-part="label">Text</label>
    <div data-part="control"><input data-part="input"><button data-part="trigger"></button></div></div></div>`,
    { head: "<script>delete Navigator.prototype.clipboard</script>" },
  );
  const events = await record(page, "done", "clipboard:copy-error");
  await page.evaluate(() => Object.assign(document, { execCommand: () => false }).title);
  await page.getByRole("button", { name: "Copy" }).click();
  await expect(page.getByRole("status")).toContainText("Could not copy");
  await expect(page.getByLabel("Text")).toBeFocused();
  await page.evaluate(() => delete document.execCommand);
  await page.getByRole("button", { name: "Copy" }).click();
  await expect.poll(events).toEqual([
    ["clipboard:copy-error", { value: "old way" }],
    ["done", { copied: true }],
  ]);
  expect(await pasted(page)).toBe("old way");
});
