import { command, expect, expectReport, record, test } from "../support/fixtures.js";
import { press } from "../support/markup.js";

const tab = (page, name) => page.getByRole("tab", { name, exact: true });
const selected = (page) => page.getByRole("tab", { selected: true });
const panel = (page) => page.getByRole("tabpanel");

const labelled = (attributes = "") => `<div id="tabs" class="tabs tabs-js" ${attributes}>
  <div data-label="One" data-value="one">First</div><div data-label="Off" data-disabled>Never</div>
  <div data-label="Two" data-value="två 2">Second <a id="deep" href="#">link</a></div></div>`;

test("makes tabs for labelled panels, and follows keys and new panels", async ({ page, show }) => {
  await show(labelled('data-list-label="Steps"'), { theme: true });
  await expect(page.getByRole("tablist", { name: "Steps" }).getByRole("tab")).toHaveText(["One", "Off", "Two"]);
  await expect(page.getByRole("tabpanel", { name: "One" })).toHaveText("First");
  await press(page, "Tab", "ArrowRight");
  await expect(selected(page)).toHaveText("Two");
  await press(page, "Tab", "Tab");
  await expect(page.locator("#deep")).toBeFocused();
  await expect(page).toHaveURL(/\/page$/);
  await page
    .locator("#tabs")
    .evaluate((host) => host.insertAdjacentHTML("beforeend", '<div data-label="New">Third</div>'));
  await tab(page, "New").click();
  await expect(panel(page)).toHaveText("Third");
  await panel(page).evaluate((each) => each.remove());
  await expect(panel(page)).toHaveText("First");
  await expect(page.getByRole("tab")).toHaveCount(3);
});

test("runs Corex's markup, paired by order, with its commands", async ({ page, show, errors }) => {
  await show(`<div id="tabs" class="tabs-js" data-default-value="gone" data-activation-mode="manual" data-deselectable data-list-label-translation="Views">
    <div data-part="root"><div data-part="list" data-id="bar"><button data-part="trigger" data-value="a">A</button><button data-part="trigger" data-value="b">B</button>
    <i data-part="indicator"></i></div><div data-part="content" data-value="x">First</div><div data-part="content">Second</div></div></div>`);
  await expectReport(errors, /no tab has the value "gone"/);
  const host = page.locator("#tabs");
  await expect(page.getByRole("tablist", { name: "Views" })).toHaveId("bar");
  await expect(selected(page)).toHaveCount(0);
  await press(page, "Tab", "ArrowRight");
  await expect(tab(page, "B")).toBeFocused();
  await expect(selected(page)).toHaveCount(0);
  await press(page, "Enter");
  await expect(panel(page)).toHaveText("Second");
  await expect(page.locator("[data-part=indicator]")).toHaveCSS(
    "left",
    `${await tab(page, "B").evaluate((each) => each.offsetLeft)}px`,
  );
  for (const value of [null, "nothing", "a"]) await command(host, "tabs:set-value", { value });
  await expect(panel(page)).toHaveText("First");
  const read = (each) =>
    new Promise((callback) => each.dispatchEvent(new CustomEvent("tabs:value", { detail: { callback } })));
  expect(await host.evaluate(read)).toBe("a");
  await tab(page, "A").click();
  await expect(panel(page)).toHaveCount(0);
});

test("keeps the tab in the fragment, and follows Back", async ({ page, show }) => {
  await show(labelled('data-hash="push"'), { hash: "#tv%C3%A5%202" });
  await expect(selected(page)).toHaveText("Two");
  await tab(page, "One").click();
  await expect(page).toHaveURL(/#one$/);
  await page.goBack();
  await expect(selected(page)).toHaveText("Two");
  await page.goForward();
  await expect(selected(page)).toHaveText("One");
  await page.evaluate(() => Object.assign(location, { hash: "deep" }) && null);
  await expect(page.locator("#deep")).toBeVisible();
  await expect(page).toHaveURL(/#deep$/);
});

test("takes links to sections for tabs, without a jump or a step in the history", async ({ page, show }) => {
  await show(
    `<div class="tabs tabs-js"><ul><li><a href="#a">A</a></li><li><a href="#b">B</a></li></ul>
    <section id="b">Second</section><section id="a">First</section></div><p style="height: 3000px"></p>`,
    { theme: true },
  );
  const length = await page.evaluate(() => history.length);
  await expect(panel(page)).toHaveText("First");
  await press(page, "Tab", "ArrowRight");
  await expect(panel(page)).toHaveText("Second");
  await expect(page).toHaveURL(/#b$/);
  expect(await page.evaluate(() => [history.length, scrollY])).toEqual([length, 0]);
});

test("follows a link to another page only when it is chosen", async ({ page, show }) => {
  await show(
    `<div class="tabs-js"><div data-part="list"><a data-part="trigger" href="/page?2">Next</a><a data-part="trigger" href="/page">Here</a></div></div>`,
  );
  const events = await record(page, "tabs:navigate");
  await expect(selected(page)).toHaveText("Here");
  await press(page, "Tab", "ArrowLeft");
  await expect(tab(page, "Next")).toBeFocused();
  expect(await events()).toEqual([]);
  await press(page, "Space");
  await expect(page).toHaveURL(/\?2$/);
  await expect(selected(page)).toHaveText("Next");
});
