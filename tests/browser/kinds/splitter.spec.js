import { command, expect, expectReport, record, STRICT_POLICY, test } from "../support/fixtures.js";
import { press } from "../support/markup.js";
import { drag } from "../support/pointer.js";

const handles = (page) => page.getByRole("separator");
const expectSizes = (page, sizes) =>
  expect
    .poll(() => page.evaluate(async () => (await window.Partwise.get("host")).getSizes().map(Math.round)))
    .toEqual(sizes);

test("drags within its limits under a strict policy, and collapses by key", async ({ page, show }) => {
  await show(
    `<div id="host" class="splitter splitter-js"><div data-id="side" data-size="30" data-min-size="20%" data-max-size="50" data-collapsible><a href="#">Link</a></div>
    <div id="main">Main</div></div>`,
    { theme: true, policy: STRICT_POLICY },
  );
  const log = await record(page, "splitter:collapse", "splitter:expand");
  await drag(handles(page), 400, 0);
  await expectSizes(page, [50, 50]);
  await press(page, "Shift+ArrowLeft", "ArrowLeft");
  await expect(handles(page)).toHaveAttribute("aria-valuenow", "39");
  await expect(handles(page)).toHaveAttribute("aria-controls", /side main$/);
  await press(page, "Enter");
  await expectSizes(page, [0, 100]);
  await expect(page.locator("[data-id=side]")).toHaveAttribute("inert");
  await command(page.locator("#host"), "splitter:expand-panel", { value: "side" });
  await expect(page.getByRole("link")).toBeInViewport();
  expect((await log()).map(([type]) => type).slice(-2)).toEqual(["splitter:collapse", "splitter:expand"]);
  expect(await page.evaluate(() => window.violations)).toEqual([]);
});

test("follows data-size and panels that come and go, one above the other", async ({ page, show, errors }) => {
  const panel = '<div data-part="panel">Text</div>';
  await show(
    `<div id="host" class="splitter-js" style="height:400px" data-orientation="vertical" data-size="[25, 75]" data-default-size="wide">${panel}${panel}</div>`,
  );
  await expectReport(errors, /data-default-size is "wide"/);
  await drag(handles(page), 0, 100);
  await expectSizes(page, [50, 50]);
  await page.locator("#host").evaluate((host, panel) => {
    host.insertAdjacentHTML("beforeend", panel);
    host.dataset.size = "20, 30, 50";
  }, panel);
  await expectSizes(page, [20, 30, 50]);
  await handles(page).last().press("ArrowDown");
  await expectSizes(page, [20, 31, 49]);
  await page
    .locator("[data-part=panel]")
    .first()
    .evaluate((element) => element.remove());
  await expect(handles(page)).toHaveCount(1);
});
