/** Every kind on a phone's screen, under a finger. */
import { expect, frames, mounted, test } from "../support/fixtures.js";
import { centreOf, swipe, swipeFrom } from "../support/pointer.js";
import { DRAGGED, oneOfEach, SURFACES } from "./dragged.js";
import { EXAMPLE, openContent, perform, refill, scopeOf, stepsOf, subjects, targetOf, wakeAll } from "./subject.js";

test.use({ hasTouch: true, viewport: { width: 360, height: 640 } });

const TEXT_INPUT = ":is(input:read-write:not([type=range],[type=color]),textarea:read-write):not([inputmode=none])";
/** A tap on one of these asks to type. */
const ASKS_TO_TYPE = `${TEXT_INPUT},label,[data-part=edit-trigger],.command-palette-js>[data-part=trigger]`;

const raisesKeyboard = (page) => page.evaluate((selector) => document.activeElement.matches(selector), TEXT_INPUT);

async function tap(page, target) {
  const [mayType, name] = await target.evaluate(
    (element, selector) => [element.matches(selector), element.dataset.part ?? element.localName],
    ASKS_TO_TYPE,
  );
  const wasRaised = await raisesKeyboard(page);
  await target.tap();
  await mounted(page);
  if (!mayType && !wasRaised)
    expect.soft(await raisesKeyboard(page), `a tap on ${name} raises the keyboard`).toBe(false);
}

/** Takes the steps of a demo by finger. What the keyboard would focus and move is dragged, and keys need a text input. */
async function performByTouch(page, steps) {
  for (const [action, argument] of stepsOf(steps)) {
    const target = /click|focus|drag/.test(action) && targetOf(page, argument);
    if (!target) {
      if (action === "upload" || (await raisesKeyboard(page))) await perform(page, `${action} ${argument}`);
    } else if (await target.evaluate((element, selector) => !!element.closest(selector), DRAGGED)) {
      await target.scrollIntoViewIfNeeded();
      await swipe(target, -50, 10);
      await mounted(page);
    } else await tap(page, target);
  }
}

/** Notes in `window.heard` the events by which a kind says that something has changed, and each scroll. */
const listen = (page, name) =>
  page.evaluate((name) => {
    window.heard = [];
    const { dispatchEvent } = EventTarget.prototype;
    EventTarget.prototype.dispatchEvent = function (event) {
      if (event.type.startsWith(`${name}:`)) window.heard.push(event.type);
      return dispatchEvent.call(this, event);
    };
    for (const type of ["input", "change", "scroll"]) addEventListener(type, () => window.heard.push(type), true);
  }, name);

/** Events that come by themselves, or tell of no change to a value. */
const HARMLESS = /^scroll$|:(focus-change|highlight-change|tick|status-change|page-change)$/;

async function scrollFromEachPart(page, name, root, { mustScroll }) {
  for (const [sort, part] of await oneOfEach(root, `[data-scope=${scopeOf(name)}]`)) {
    const point = await part.evaluateAll(
      async ([element], [surfaces, mustScroll]) => {
        if (!element?.checkVisibility()) return;
        if (mustScroll) element.scrollIntoView({ block: "center", behavior: "instant" });
        for (let frame = 0; frame < 2; frame++) await new Promise(requestAnimationFrame);
        const box = element.getBoundingClientRect();
        const [x, y] = [box.x + box.width / 2, box.y + box.height / 2];
        const hit = document.elementFromPoint(x, y);
        window.heard = [];
        window.touched ??= new WeakSet();
        if (!element.contains(hit) || hit.closest(surfaces) || window.touched.has(hit) || y < 60) return;
        window.touched.add(hit);
        return { x, y };
      },
      [SURFACES, mustScroll],
    );
    if (!point) continue;
    await swipeFrom(page, point, 6, -50, { steps: 2, isQuick: true });
    await mounted(page);
    const heard = () => page.evaluate(() => window.heard);
    if (mustScroll)
      await expect.configure({ soft: true }).poll(heard, `a swipe on ${sort} scrolls`).toContain("scroll");
    const changes = (await heard()).filter((type) => !HARMLESS.test(type));
    expect.soft(changes, `what a scroll from ${sort} changes`).toEqual([]);
  }
}

/** The inputs whose keyboard lacks a key that they take. The keypads of iOS have no minus, and one has only digits. A mask writes its own separators. */
const lackingKeys = (page) =>
  page
    .locator(
      "main input:is([inputmode=numeric],[inputmode=decimal],[inputmode=tel]):not([data-scope=masked-input]):visible",
    )
    .evaluateAll((inputs) =>
      inputs
        .filter(({ role, ariaValueMin, ariaValueNow, inputMode, value, placeholder }) =>
          role === "spinbutton"
            ? !(Number(ariaValueMin ?? -1) >= 0) || (inputMode !== "decimal" && ariaValueNow?.includes("."))
            : /[\p{L}/:.,#-]/u.test(value + placeholder),
        )
        .map(({ outerHTML }) => outerHTML),
    );

const SHEETS = [
  ["bottom-sheet", 0, 160],
  ["drawer", 160, 0],
];

async function dragInSheets(page, { example, openSteps }) {
  for (const [sheet, dx, dy] of SHEETS) {
    const content = `<div id="sheet" data-part="content" aria-label="Sheet">${example}</div>`;
    await refill(page, `<div class="${sheet} ${sheet}-js" data-size="expanded" data-default-open>${content}</div>`);
    await performByTouch(page, openSteps);
    for (const [sort, part] of await oneOfEach(page.locator("#sheet"), DRAGGED)) {
      await swipeFrom(page, await centreOf(part), dx, dy, { steps: 4 });
      await frames(page);
      expect(await page.locator("#sheet").getAttribute("data-state"), `a ${sheet} after a drag on ${sort}`).toBe(
        "open",
      );
    }
  }
}

for (const subject of subjects) {
  const { name, example, steps, openSteps, event } = subject;
  // A touch screen has no hover and no shortcuts.
  const isForDesk = !!steps?.startsWith("hover") || name === "hotkey";

  test(`${name} conforms under a finger`, async ({ page, demo }) => {
    await page.emulateMedia({ reducedMotion: "reduce" });
    await demo(name);
    await page.addStyleTag({ content: "main { padding-block: 100vh }" });
    await listen(page, name);
    const main = page.locator("main");
    await scrollFromEachPart(page, name, main, { mustScroll: true });
    expect.soft(await lackingKeys(page), "inputs whose keyboard lacks a key").toEqual([]);
    await wakeAll(page);
    expect.soft(await lackingKeys(page), "running inputs whose keyboard lacks a key").toEqual([]);
    if (!steps || isForDesk) return;

    let isDragged = !!(await page.locator(EXAMPLE).first().locator(DRAGGED).count());
    if (openSteps) {
      await refill(page, example);
      await performByTouch(page, openSteps);
      const content = openContent(page, name);
      await expect(content).toBeInViewport({ ratio: 0.99 });
      isDragged ||= !!(await content.locator(DRAGGED).count());
      await scrollFromEachPart(page, name, content, { mustScroll: false });
    }

    await refill(page, example);
    await page.evaluate(() => window.heard.splice(0));
    await performByTouch(page, steps);
    await expect.poll(() => page.evaluate(() => window.heard)).toContain(event);

    if (await main.locator(TEXT_INPUT).count()) {
      await refill(page, example);
      for (const [, button] of await oneOfEach(main, "button[data-scope]:enabled")) {
        await page.evaluate(() => document.activeElement.blur());
        if (await button.isVisible()) await tap(page, button);
      }
    }
    if (isDragged) await dragInSheets(page, subject);
  });
}

test("popups that open to the side stay on the screen", async ({ page, show }) => {
  await page.emulateMedia({ reducedMotion: "reduce" });
  const item = '<div data-part="item" data-value="sheet">Spreadsheet without totals</div>';
  await show(
    `<div style="margin-inline:70px"><div class="menu menu-js"><button data-part="trigger">Report</button>
      <div data-part="content"><div data-part="trigger-item">Export</div>
        <div class="menu menu-js"><div id="submenu" data-part="content">${item}</div></div></div></div>
      <div class="popover popover-js" data-placement="right"><button data-part="trigger">Help</button>
        <div id="help" data-part="content" aria-label="Help">Reports are made at night.</div></div></div>`,
    { theme: true },
  );
  for (const dir of ["ltr", "rtl"]) {
    await page.evaluate((dir) => document.documentElement.setAttribute("dir", dir), dir);
    for (const [content, ...taps] of [
      ["#submenu", "Report", "Export"],
      ["#help", "Help"],
    ]) {
      for (const text of taps) await tap(page, page.getByText(text, { exact: true }));
      await expect(page.locator(content)).toBeInViewport({ ratio: 0.99 });
      await page.touchscreen.tap(180, 600);
      await expect(page.locator(content)).toBeHidden();
    }
  }
});

test("a drag in a popup does not close the sheet beneath", async ({ page, show }) => {
  await page.emulateMedia({ reducedMotion: "reduce" });
  await show(
    `<div class="bottom-sheet bottom-sheet-js" data-default-open><div id="sheet" data-part="content" aria-label="Sheet">
      <div class="select select-js"><select aria-label="Size">${"<option>Large</option>".repeat(40)}</select></div></div></div>`,
    { theme: true },
  );
  await page.getByRole("combobox").tap();
  await expect(page.getByRole("listbox")).toBeInViewport();
  await swipe(page.getByRole("option").first(), 0, 160);
  await frames(page);
  expect(await page.locator("#sheet").getAttribute("data-state")).toBe("open");
  await expect(page.getByRole("listbox")).toBeVisible();
});
