import { countSubmits, fieldForm } from "../support/entry.js";
import { command, expect, expectReport, posted, record, test } from "../support/fixtures.js";
import { press } from "../support/markup.js";
import { centreOf } from "../support/pointer.js";

test("snaps to the nearest step, marks it, and posts it with one change for a drag", async ({ page, show }) => {
  await show(
    '<form><div class="angle-slider-js" data-markers="0,90,180"><input type="range" name="a" max="360" step="45" value="0" aria-label="A"></div></form>',
  );
  const log = await record(page, "change");
  const { x, y } = await centreOf(page.locator("[data-part=control]"));
  await page.mouse.move(x + 25, y + 3);
  await page.mouse.down();
  await expect.poll(() => posted(page)).toEqual(["a=90"]);
  await expect(page.locator("[data-state=at-value]")).toHaveAttribute("data-value", "90");
  await page.mouse.move(x - 2, y + 60);
  await page.mouse.up();
  await expect(page.getByRole("slider", { name: "A" })).toHaveAttribute("aria-valuetext", "180 degrees");
  await expect.poll(log).toHaveLength(1);
  await page.mouse.click(x - 3, y - 25);
  await expect.poll(() => posted(page)).toEqual(["a=0"]);
  await page.getByRole("slider").press("End");
  await press(page, "ArrowLeft");
  await expect(page.locator("[data-part=value-text]")).toHaveText("270°");
  expect(await posted(page)).toEqual(["a=270"]);
});

test("takes Corex's markup, commands and getters, and resets", async ({ page, show, errors }) => {
  await show(`<form><div id="dial" class="angle-slider-js" data-name="a" data-default-value="12" data-step="0" data-numbering-system="arab" data-read-only>
    <div data-part="root"><label data-part="label">Turn</label><div data-part="control"><div data-part="thumb" data-id="knob">o</div></div>
    <div data-part="value-text"><span data-part="value"></span><span data-part="text">°</span></div><input data-part="hidden-input"></div></div></form>`);
  await expectReport(errors, /data-step is "0"/);
  await expect(page.locator("[data-part=value-text]")).toHaveText("١٢°");
  await page.getByRole("slider", { name: "Turn" }).and(page.locator("#knob")).press("ArrowRight");
  expect(await posted(page)).toEqual(["a=12"]);
  await command(page.locator("#dial"), "angle-slider:set-value", { value: 200 });
  const answers = await page.locator("#dial").evaluate((host) =>
    ["-slider:value", "-slider:get-value", " slider:value-degree", "-slider:get-value-degree"].map((name) => {
      const answers = [];
      host.dispatchEvent(new CustomEvent(`angle${name}`, { detail: { callback: (each) => answers.push(each) } }));
      return answers[0];
    }),
  );
  expect(answers).toEqual([200, 200, "200deg", "200deg"]);
  await page.evaluate(() => document.forms[0].reset());
  await expect.poll(() => posted(page)).toEqual(["a=12"]);
});

test("Enter on a disabled dial sends no form", async ({ page, show }) => {
  await show(fieldForm("angle-slider", '<input type="range" name="a" value="90" max="360" aria-label="A" disabled>'));
  const submits = await countSubmits(page);
  await page.getByRole("slider").press("Enter");
  expect(await submits()).toBe(0);
});
