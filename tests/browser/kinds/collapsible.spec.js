import { command, expect, expectReport, record, test } from "../support/fixtures.js";
import { button, press } from "../support/markup.js";

const BODY = '<div style="height:200px;width:300px"></div><a href="#">Link</a>';
const collapsible = (attributes = "") =>
  `<div id="host" class="collapsible collapsible-js" ${attributes}><div data-part="root"><button data-part="trigger">More</button>
    <div data-part="content">${BODY}</div></div></div>`;

const content = (page) => page.locator("[data-part=content]");

test("takes Corex's markup, and waits for an exit animation that knows its height", async ({ page, show }) => {
  const head =
    "<style>@keyframes shut{from{height:var(--height)}to{height:0}}[data-part=content][data-state=closed]{animation:shut 99s}</style>";
  await show(collapsible('data-on-value-change="moved"'), { head });
  const log = await record(page, "moved", "collapsible:exit-complete");
  await command(page.locator("#host"), "collapsible:set-open", { value: true });
  await expect(page.getByRole("link")).toBeVisible();
  await button(page, "More").click();
  await expect(button(page, "More")).toHaveAttribute("aria-expanded", "false");
  await expect(content(page)).toHaveAttribute("data-focus");
  await expect(content(page)).toHaveCSS("--height", /^2\d\d/);
  await expect(content(page)).not.toHaveAttribute("hidden");
  await content(page).evaluate((element) => element.getAnimations()[0].finish());
  await expect(content(page)).toHaveAttribute("hidden", "until-found");
  expect((await log()).map(([type]) => type)).toEqual(["moved", "moved", "collapsible:exit-complete"]);
  await content(page).dispatchEvent("beforematch");
  await expect(page.getByRole("link")).toBeVisible();
});

for (const [side, size] of [
  ["height", "40"],
  ["width", "2.5rem"],
]) {
  test(`collapses to a ${side}, and opens when focus enters`, async ({ page, show }) => {
    await show(collapsible(`data-collapsed-${side}="${size}"`), { theme: true });
    await expect(content(page)).toHaveCSS(side, "40px");
    await press(page, "Tab", "Tab");
    await expect(content(page)).toHaveCSS(side, /^[23]\d\d/);
    await button(page, "More").click();
    await expect(content(page)).toHaveCSS(`max-${side}`, "40px");
  });
}

test("stays shut when disabled, and reports a length that is none", async ({ page, show, errors }) => {
  await show(collapsible('data-disabled data-collapsed-height="tall"'));
  await expectReport(errors, /data-collapsed-height is "tall"/);
  await expect(button(page, "More")).toBeDisabled();
  await press(page, "Tab", "Enter");
  await expect(content(page)).toBeHidden();
});
