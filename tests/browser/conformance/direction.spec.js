/** Every kind in a page that runs from right to left. */
import { axeViolations, expect, frames, test } from "../support/fixtures.js";
import { centreOf, drag, swipe, swipeFrom } from "../support/pointer.js";
import { HANDLES, oneOfEach } from "./dragged.js";
import { EXAMPLE, expectToWork, open, openContent, subjects, wakeAll } from "./subject.js";

/** Runs in the page. Lists the numbers and codes of components whose characters are not drawn from left to right. */
function disordered(pattern) {
  const CODE = pattern ? new RegExp(pattern, "g") : /#[\da-f]{3,8}|(?<![\p{L}\d])[-−+]?\d+([:./,-]\d+)*/giu;
  const rises = (boxes) =>
    boxes.every((box, at) => !at || box.top > boxes[at - 1].bottom - 2 || box.x > boxes[at - 1].x);

  function inText(node) {
    const range = new Range();
    const boxAt = (index) => {
      range.setStart(node, index);
      range.setEnd(node, index + 1);
      return range.getBoundingClientRect();
    };
    const isInOrder = ({ 0: code, index }) => rises([...code].map((_, offset) => boxAt(index + offset)));
    return [...node.data.matchAll(CODE)].filter((match) => !isInOrder(match)).map(([code]) => code);
  }

  /** The text of an input has no boxes, so a copy is laid out in the same way. */
  function inInput(input) {
    const { direction, unicodeBidi } = getComputedStyle(input);
    const copy = Object.assign(document.createElement("div"), { textContent: input.value });
    Object.assign(document.body.appendChild(copy).style, { direction, unicodeBidi });
    const found = inText(copy.firstChild);
    copy.remove();
    return found;
  }

  const isShown = (element) => element.checkVisibility() && element.getBoundingClientRect().width > 1;
  const found = [];
  for (const element of [...document.querySelectorAll("main [data-scope], main [data-scope] *")].filter(isShown)) {
    const texts = [...element.childNodes].filter((node) => node.nodeType === Node.TEXT_NODE);
    if (element.dataset.scope || element.closest("code")) found.push(...texts.flatMap(inText));
    if (element.matches("input[data-scope]") && element.value) found.push(...inInput(element));
  }
  // One code in several boxes.
  for (const host of document.querySelectorAll("main :is(.pin-input-js,.timer-js)")) {
    const boxes = [...host.querySelectorAll("[data-part=input],[data-part=item]")].filter(isShown);
    if (!rises(boxes.map((box) => box.getBoundingClientRect()))) found.push(`the boxes of ${host.className}`);
  }
  return found;
}

async function expectHandlesToFollow(page, root) {
  for (const [sort, handle] of await oneOfEach(root, HANDLES)) {
    await handle.scrollIntoViewIfNeeded();
    const inward = Math.sign(page.viewportSize().width / 2 - (await centreOf(handle)).x) || 1;
    for (const [move, dx] of [
      [drag, 36 * inward],
      [swipe, -36 * inward],
    ]) {
      const before = await centreOf(handle);
      await move(handle, dx, 0);
      await frames(page);
      const share = ((await centreOf(handle)).x - before.x) / dx;
      expect.soft(Math.abs(share - 1), `how far ${sort} is from the pointer after a ${move.name}`).toBeLessThan(0.35);
    }
  }
}

for (const subject of subjects) {
  const { name, html, openSteps } = subject;

  test(`${name} conforms right to left, in the dark, 320 px wide`, async ({ page, server, demo }) => {
    await page.emulateMedia({ colorScheme: "dark", reducedMotion: "reduce" });
    await page.setViewportSize({ width: 320, height: 700 });
    server.routes.set(`/${name}.html`, html.replace("<html", '<html dir="rtl"'));
    await demo(name);
    expect.soft(await page.evaluate(disordered), "idle codes out of order").toEqual([]);
    await wakeAll(page);
    await expect(page.locator("[data-scope][dir=ltr]:not([data-dir=ltr], [data-dir=ltr] *)")).toHaveCount(0);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(320);
    if (openSteps) {
      await open(page, subject);
      await expect(openContent(page, name)).toBeInViewport({ ratio: 0.95 });
    }
    expect.soft(await page.evaluate(disordered), "codes out of order").toEqual([]);
    expect(await axeViolations(page, { runOnly: ["color-contrast", "target-size"] })).toEqual([]);
    if (await page.locator(EXAMPLE).first().locator(HANDLES).count()) {
      await page.setViewportSize({ width: 700, height: 700 });
      await frames(page);
      await expectHandlesToFollow(page, page.locator(EXAMPLE).first());
    }
    if (openSteps) await page.keyboard.press("Escape");
    await expectToWork(page, subject);
  });
}

test("a minus stays before its number, and dates and times keep their order", async ({ page, show }) => {
  const fields = (lang) => `<div lang="${lang}">
    <div class="number-input number-input-js"><input type="number" value="-12.5" step="any"></div>
    <div class="slider slider-js"><output></output><input type="range" min="-40" value="-12"></div>
    <div class="date-picker date-picker-js"><input type="date" value="2026-04-03"></div>
    <div class="date-picker date-picker-js"><input type="datetime-local" value="2026-04-03T09:30"></div></div>`;
  await show(`<main>${["en", "he", "ar", "fa"].map(fields).join("")}</main>`, { dir: "rtl", theme: true });
  expect.soft(await page.evaluate(disordered)).toEqual([]);
  await wakeAll(page);
  await page.getByRole("spinbutton").nth(1).fill("-7");
  expect(await page.evaluate(disordered)).toEqual([]);
});

test("groups of digits keep their order in a tag and in a text to copy", async ({ page, show }) => {
  await show(
    `<main lang="he"><div class="clipboard clipboard-js"><input value="4111 2222 3333"></div>
    <div class="tags-input tags-input-js"><input value="+972 50 123"></div></main>`,
    { dir: "rtl", theme: true },
  );
  expect(await page.evaluate(disordered, "[+\\d][\\d ]+")).toEqual([]);
});

test("a dial, slides and a drawer follow the pointer right to left", async ({ page, show }) => {
  await page.emulateMedia({ reducedMotion: "reduce" });
  await show(
    `<main style="width:300px"><div class="angle-slider angle-slider-js"><input type="range" max="360" value="0"></div>
    <div class="carousel carousel-js"><div data-part="item-group">${'<p style="height:80px">Slide</p>'.repeat(3)}</div></div>
    <div class="drawer drawer-js"><button data-part="trigger">Open</button><div data-part="content"></div></div></main>`,
    { dir: "rtl", theme: true },
  );
  const dial = page.locator(".angle-slider [data-part=control]");
  const turn = () => page.getByRole("slider").evaluate((thumb) => Number.parseFloat(getComputedStyle(thumb).rotate));
  const { x, y } = await centreOf(dial);
  // From the tip of the needle, which points up, to the left and on to the bottom.
  await page.mouse.move(x, y - 25);
  await page.mouse.down();
  await page.mouse.move(x - 25, y, { steps: 8 });
  await page.mouse.up();
  await expect.poll(turn).toBeCloseTo(270, -1);
  await swipeFrom(page, { x: x - 25, y }, 25, 25);
  await expect.poll(turn).toBeCloseTo(180, -1);
  for (const [index, move] of [drag, swipe].entries()) {
    await move(page.locator("[data-part=item-group]"), 190, 0);
    await expect(page.locator("[data-part=indicator]").nth(index + 1)).toHaveAttribute("aria-current");
  }
  for (const move of [drag, swipe]) {
    await page.getByText("Open").click();
    await move(page.getByRole("dialog"), -150, 0);
    await expect(page.getByRole("dialog")).toBeHidden();
  }
});
