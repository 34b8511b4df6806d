import { expect, expectReport, frames, record, test } from "../support/fixtures.js";
import { pageLocks } from "../support/leaks.js";
import { button, press } from "../support/markup.js";
import { boxOf, drag, settled, swipe } from "../support/pointer.js";

const TALL = '<p style="height:300px">Text</p>';

const sheet = (attributes = "", body = TALL, kind = "bottom-sheet", tag = "div") =>
  `<input aria-label="Page"><div id="sheet" class="${kind} ${kind}-js" ${attributes}><button data-part="trigger">Open</button>
    <${tag} data-part="content"><h2 data-part="title">Title</h2>${body}</${tag}></div>`;

const content = (page) => page.getByRole("dialog", { name: "Title" });
const grabber = (page) => page.locator("[data-part=grabber]");
const expectBox = (page, box) => expect.poll(() => boxOf(content(page))).toEqual(box);
const set = (page, name, value) =>
  page.locator("#sheet").evaluate((host, pair) => host.setAttribute(...pair), [name, value]);

async function open(page) {
  await button(page, "Open").press("Enter");
  await frames(page);
  await settled(page);
  return boxOf(content(page));
}

for (const [name, move] of Object.entries({ mouse: drag, touch: swipe })) {
  test(`by ${name}, it snaps back short of 100 px and closes past it`, async ({ page, show }) => {
    await show(sheet(), { theme: true });
    const log = await record(page, "bottom-sheet:open-change", "bottom-sheet:close");
    await page.evaluate(() =>
      document.addEventListener("bottom-sheet:close", () => {
        window.wasHidden = document.querySelector("[data-part=content]").hidden;
      }),
    );
    const box = await open(page);
    expect(box[1] + box[3]).toBe(700);
    await move(grabber(page), 0, 92);
    await expectBox(page, box);
    await move(grabber(page), 0, 108);
    await expect(button(page, "Open")).toBeFocused();
    await expect
      .poll(async () => (await log()).map(([, detail]) => detail?.open ?? "closed"))
      .toEqual([true, false, "closed"]);
    expect(await page.evaluate(() => window.wasHidden)).toBe(true);
    expect(await pageLocks(page)).toEqual([]);
    expect(await open(page)).toEqual(box);
    await grabber(page).click();
    await expect(content(page)).toBeHidden();
  });
}

test("scrolling its content does not drag it, and the actions stay in view", async ({ page, show }) => {
  await show(sheet("", '<p style="height:3000px">Long</p><div data-part="actions"><button>Done</button></div>'), {
    theme: true,
  });
  const box = await open(page);
  await expect(button(page, "Done")).toBeInViewport();
  await content(page).evaluate((element) => element.scrollTo(0, 1500));
  await swipe(content(page), 0, 200);
  await expect.poll(() => content(page).evaluate((element) => element.scrollTop)).toBeLessThan(1400);
  await expectBox(page, box);
});

test("has sizes and alignments, and can refuse drags and outside clicks", async ({ page, show }) => {
  await show(
    sheet('data-drag-to-close="false" data-close-on-outside-click="false"', '<p style="height:900px">Long</p>'),
    { theme: true },
  );
  expect(await open(page)).toEqual([180, 175, 640, 525]);
  await expect(grabber(page)).toHaveCount(0);
  await drag(content(page), 0, 200);
  await page.mouse.click(5, 5);
  await set(page, "data-size", "compact");
  await set(page, "data-align", "left");
  await expectBox(page, [0, 385, 640, 315]);
  await set(page, "data-size", "expanded");
  await set(page, "data-align", "right");
  await expectBox(page, [360, 42, 640, 658]);
  await button(page, "Close").click();
  await expect(content(page)).toBeHidden();
});

test("moves between snap points by drag, click and key", async ({ page, show, errors }) => {
  await show(sheet('data-size="expanded" data-snap-points="50%, 1" data-snap-point="half"'), { theme: true });
  await expectReport(errors, /data-snap-point is "half"; expected a share/);
  await open(page);
  const expectTop = (top) => expectBox(page, [180, top, 640, 658]);
  await expectTop(350);
  await drag(grabber(page), 0, -250);
  await expectTop(42);
  await button(page, "Change size").click();
  await expectTop(350);
  await button(page, "Change size").press("Enter");
  await expectTop(42);
  await drag(grabber(page), 0, 430);
  await expect(content(page)).toBeHidden();
});

test("at a low snap point the actions stay in view, and a key raises it to a hidden control", async ({
  page,
  show,
}) => {
  const body = `<input aria-label="First"><p style="height:450px">Long</p><input aria-label="Last">
    <div data-part="actions"><button>Done</button></div>`;
  await show(sheet('data-size="expanded" data-snap-points="50%, 1"', body), { theme: true });
  await open(page);
  await expect(button(page, "Done")).toBeInViewport({ ratio: 1 });
  await expect(page.getByLabel("Last")).not.toBeInViewport();
  await press(page, "Tab");
  await expectBox(page, [180, 42, 640, 658]);
});

test("a non-modal native dialog leaves the page alone, and hears Escape only from inside", async ({ page, show }) => {
  await show(sheet("data-non-modal", TALL, "bottom-sheet", "dialog"));
  await page.locator("dialog").evaluate((element) => element.addEventListener("close", () => window.log.push("close")));
  await open(page);
  await expect(page.locator("dialog")).toHaveJSProperty("open", true);
  await expect(page.locator("body")).toHaveCSS("overflow", "visible");
  await page.getByLabel("Page").click();
  await press(page, "Escape");
  await frames(page);
  await button(page, "Close").press("Escape");
  await expect(button(page, "Open")).toBeFocused();
  await expect.poll(() => page.evaluate(() => window.log)).toEqual(["close"]);
});

test("a controlled one asks to close and goes back to its place", async ({ page, show }) => {
  await show(sheet("data-controlled data-open"), { theme: true });
  const log = await record(page, "bottom-sheet:open-change");
  await settled(page);
  const box = await boxOf(content(page));
  await drag(grabber(page), 0, 150);
  await expectBox(page, box);
  await set(page, "data-open", "false");
  await expect(content(page)).toBeHidden();
  expect(await log()).toEqual([["bottom-sheet:open-change", { open: false }]]);
});

test("a drawer comes from any edge, is dragged back to it, and can be swiped open", async ({ page, show }) => {
  await show(sheet("", TALL, "drawer").replace("<button", '<div data-part="swipe-area"></div><button'), {
    theme: true,
    dir: "rtl",
  });
  for (const [edge, x, dx, dy] of [
    ["end", 0, -1, 0],
    ["right", 616, 1, 0],
    ["top", 180, 0, -1],
  ]) {
    await set(page, "data-edge", edge);
    expect((await open(page)).slice(0, 2)).toEqual([x, 0]);
    await drag(grabber(page), dx * 120, dy * 120);
    await expect(content(page)).toBeHidden();
  }
  await drag(page.locator("[data-part=swipe-area]"), 0, 380);
  await expect(button(page, "Close")).toBeFocused();
  await press(page, "Escape");
  await expect.poll(() => pageLocks(page)).toEqual([]);
});

test("the mouse selects a drawer's text, and drags the drawer from where there is none", async ({ page, show }) => {
  await show(sheet("", "<p>Reference 2026-000123-ABCDEF-XYZ</p>", "drawer"), { theme: true });
  const box = await open(page);
  const { x, y, height } = await page.getByText("Reference").boundingBox();
  await page.mouse.move(x + 1, y + height / 2);
  await page.mouse.down();
  await page.mouse.move(x + 320, y + height / 2, { steps: 8 });
  await page.mouse.up();
  expect(await page.evaluate(() => `${getSelection()}`)).toContain("2026-000123-ABCDEF-XYZ");
  await expectBox(page, box);
  await page.evaluate(() => getSelection().empty());
  await drag(content(page), 150, 0);
  await expect(content(page)).toBeHidden();
});
