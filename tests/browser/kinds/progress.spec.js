import { command, expect, expectReport, record, test } from "../support/fixtures.js";

const setValue = (host, value) =>
  host.evaluate(
    (each, value) => (value ? each.setAttribute("data-value", value) : each.removeAttribute("data-value")),
    value,
  );

test("a native element supplies the value, and follows scripts and commands", async ({ page, demo }) => {
  await demo("progress");
  const events = await record(page, "progress:value-change");
  const bar = page.getByRole("progressbar", { name: "Uploading photos" });
  const text = page.locator("#upload [data-part=value-text]");
  await expect(text).toHaveText("35%");
  await command(page.locator("#upload"), "progress:set-value", { value: 500 });
  await expect(bar).toHaveJSProperty("value", 100);
  await bar.evaluate((each) => Object.assign(each, { value: 35 }).id);
  await expect(text).toHaveText("35%");
  await command(page.locator("#upload"), "progress:set-value", { value: null });
  await expect(bar).toHaveJSProperty("position", -1);
  expect((await events()).map(([, { value }]) => value)).toEqual([100, 35, null]);
});

test("parts show the value in its format, its state, and as a ring", async ({ page, demo }) => {
  await demo("progress");
  const disk = page.locator("#disk");
  await expect(page.getByRole("progressbar", { name: "Copied" })).toHaveAttribute("aria-valuetext", "48 GB");
  await expect(disk.locator("[data-part=range]")).toHaveAttribute("style", "width: 75%;");
  await expect(page.getByText("All done.")).toBeHidden();
  await setValue(disk, "64");
  await expect(page.getByText("All done.")).toBeVisible();
  await setValue(disk);
  await expect(disk.getByRole("progressbar")).toHaveAttribute("aria-valuetext", "Loading…");
  await expect(page.getByRole("progressbar", { name: "Battery" })).toHaveAttribute("aria-valuenow", "70");
});

test("values are clamped and written in the locale, and a bad range is reported", async ({ page, show, errors }) => {
  const text = '<span data-part="value-text"></span>';
  await show(
    `<div class="progress-js" data-value="-5" data-min="-10" data-max="10">${text}</div><div class="progress-js" data-value="140">${text}</div>
    <div class="progress-js" data-value="5" data-max="0">${text}</div>`,
    { lang: "de" },
  );
  await expectReport(errors, /the maximum is 0/);
  await expect(page.locator("span")).toHaveText(["25 %", "100 %", "5 %"]);
  await expect(page.getByRole("progressbar", { name: "Fortschritt" }).first()).toHaveJSProperty("position", 0.25);
});
