import { expect, record, test } from "../support/fixtures.js";
import { button, press } from "../support/markup.js";
import { boxOf, drag, isOnTop } from "../support/pointer.js";

const panel = (name, attributes = "") =>
  `<div id="${name}" class="floating-panel floating-panel-js" ${attributes}><button data-part="trigger">Open ${name}</button>
    <div data-part="content"><h2>${name}</h2><div data-part="body">Body</div></div></div>`;

const named = (page, name) => page.getByRole("dialog", { name });
const expectBox = (page, box) => expect.poll(() => boxOf(named(page, "one"))).toEqual(box);

test("moves and resizes by pointer and key, also right to left, and has stages", async ({ page, show }) => {
  await show(panel("one", 'data-close-on-escape data-max-size-width="400" data-max-size-height="400"'), {
    theme: true,
    dir: "rtl",
  });
  await button(page, "Open one").click();
  await expect(named(page, "one")).toBeFocused();
  await expectBox(page, [340, 230, 320, 240]);
  await press(page, "ArrowRight", "Shift+ArrowUp", "Alt+Shift+ArrowDown");
  await expectBox(page, [341, 220, 320, 250]);
  await drag(page.locator("h2"), -100, 30);
  await drag(page.locator("[data-axis=e]"), 200, 0);
  await expectBox(page, [241, 250, 400, 250]);
  await button(page, "Maximise").press("Enter");
  await expectBox(page, [0, 0, 1000, 700]);
  await expect(button(page, "Restore")).toBeFocused();
  await press(page, "Enter");
  await expectBox(page, [241, 250, 400, 250]);
  await button(page, "Minimise").click();
  await expect(page.getByText("Body")).toBeHidden();
  await press(page, "Escape");
  await expect(button(page, "Open one")).toBeFocused();
});

test("the panel in use comes to the front, and a controlled one stays open", async ({ page, show }) => {
  await show(
    panel("one", 'data-default-open data-default-position-x="100" data-default-position-y="100"') +
      panel("two", 'data-open data-controlled data-default-position-x="160" data-default-position-y="160"'),
    { theme: true },
  );
  const log = await record(page, "floating-panel:open-change");
  await expect.poll(() => isOnTop(named(page, "one"))).toBe(false);
  await drag(page.locator("#one h2"), 10, 10);
  await expectBox(page, [110, 110, 320, 240]);
  expect(await isOnTop(named(page, "one"))).toBe(true);
  await named(page, "two").getByLabel("Close").click();
  expect(await log()).toEqual([["floating-panel:open-change", { open: false }]]);
  await expect(named(page, "two")).toBeVisible();
});

test("takes Corex's markup and its pairs of numbers", async ({ page, show }) => {
  await show(`<div id="one" class="floating-panel-js" data-size-width="200" data-size-height="120" data-position-x="50" data-position-y="60"
    data-min-size-width="900" data-x="junk" data-grid-size="20" data-on-position-change-end="moved"><button data-part="trigger">Open</button>
    <div data-part="positioner"><div data-part="content"><div data-part="drag-trigger"><div data-part="header"><p data-part="title">one</p>
    <div data-part="control"><button data-part="stage-trigger" data-stage="minimized"></button><button data-part="close-trigger"></button></div>
    </div></div><div data-part="body"></div><div data-part="resize-trigger" data-axis="se"></div></div></div></div>`);
  const log = await record(page, "moved");
  await button(page, "Open").click();
  await expectBox(page, [50, 60, 200, 120]);
  await drag(page.locator("p"), 43, 0);
  expect(await log()).toEqual([["moved", { position: { x: 90, y: 60 } }]]);
  await page.locator("#one").evaluate((host) => host.setAttribute("data-size-width", "260"));
  await expectBox(page, [90, 60, 260, 120]);
  await expect(page.locator("[data-partwise-made]")).toHaveCount(0);
});
