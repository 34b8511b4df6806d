/** Every kind for a visitor who enlarges the page or its text. */
import { expect, mounted, test } from "../support/fixtures.js";
import { EXAMPLE, leave, open, refill, subjects } from "./subject.js";

const ENLARGEMENTS = [
  { title: "at 400% zoom", viewport: { width: 320, height: 256 }, fontSize: "" },
  { title: "at 200% text", viewport: { width: 360, height: 480 }, fontSize: "200%" },
];

const MOST_STOPS = 5;
const ARROWS = ["ArrowDown", "ArrowDown", "End"];

/** Runs in the page. Says what is wrong, once the page has had some frames to put it right. */
async function faultInView() {
  function focusShown() {
    const focused = document.activeElement;
    const element = document.getElementById(focused.getAttribute("aria-activedescendant")) ?? focused;
    // A native control that is out of sight shows its focus on the part around it.
    return element.getBoundingClientRect().width > 1 ? element : element.parentElement;
  }

  async function fault() {
    const element = focusShown();
    const { intersectionRect: seen, boundingClientRect: whole } = await new Promise((resolve) => {
      const observer = new IntersectionObserver(([entry]) => resolve(entry) ?? observer.disconnect());
      observer.observe(element);
    });
    const { scrollWidth, clientWidth } = document.documentElement;
    if (scrollWidth > clientWidth) return `The page is ${scrollWidth} px wide`;
    if (element === document.body) return "";
    const tag = element.cloneNode().outerHTML.slice(0, 300);
    const isEnough = (side) => seen[side] >= Math.min(whole[side], 48) * 0.6;
    if (!isEnough("width") || !isEnough("height")) return `Out of sight: ${tag}`;
    const top = document.elementFromPoint(seen.x + seen.width / 2, seen.y + seen.height / 2);
    const isCovered = !(element.closest("label") ?? element).contains(top) && !top.contains(element);
    return isCovered ? `Under ${top.dataset.part ?? top.localName}: ${tag}` : "";
  }

  for (let frame = 0; frame < 2; frame++) await new Promise(requestAnimationFrame);
  let found = await fault();
  for (let frame = 0; found && frame < 60; frame++) found = await fault();
  return found;
}

const expectInSight = async (page, title) => expect.soft(await page.evaluate(faultInView), title).toBe("");

const focusIs = (page, selector) => page.evaluate((selector) => document.activeElement.matches(selector), selector);

/** Tabs through what `within` selects, and tries the arrows at each stop where they do not scroll the page. */
async function walk(page, within, title) {
  for (let stop = 0; stop < MOST_STOPS; stop++) {
    const takesArrows = await focusIs(
      page,
      ":is([aria-activedescendant],[role=menu],[role=listbox],:is([role=grid],[role=tree],[role=menu],[role=listbox]) *)",
    );
    for (const key of takesArrows ? ARROWS : []) {
      await page.keyboard.press(key);
      await expectInSight(page, `${title}, after ${key} at stop ${stop}`);
    }
    await page.keyboard.press("Tab");
    if (!(await focusIs(page, `${within} *`))) return;
    await expectInSight(page, `${title}, at stop ${stop + 1}`);
  }
}

for (const subject of subjects) {
  test(`${subject.name} conforms when it is enlarged`, async ({ page, demo }) => {
    await page.emulateMedia({ reducedMotion: "reduce" });
    await demo(subject.name);
    for (const { title, viewport, fontSize } of ENLARGEMENTS) {
      await page.setViewportSize(viewport);
      await page.evaluate((size) => document.documentElement.style.setProperty("font-size", size), fontSize);
      await refill(page, subject.examples);
      await expectInSight(page, title);
      await page.locator("h1").evaluate((heading) => Object.assign(heading, { tabIndex: -1 }).focus());
      await walk(page, `${EXAMPLE}:first-of-type [class*="-js"]`, title);
      if (!subject.openSteps) continue;
      await refill(page, subject.example);
      // A scroll would close what a hover has opened.
      await page.locator(`.${subject.name}-js`).first().scrollIntoViewIfNeeded();
      await mounted(page);
      await open(page, subject);
      await expectInSight(page, `${title}, open`);
      await walk(page, `${EXAMPLE} [data-part=content]`, `${title}, open`);
      await page.keyboard.press("Escape");
      await mounted(page);
      await leave(page);
    }
  });
}

test("the actions of a long sheet never cover the focus", async ({ page, show }) => {
  await page.emulateMedia({ reducedMotion: "reduce" });
  await page.setViewportSize(ENLARGEMENTS[0].viewport);
  await show(
    `<div class="bottom-sheet bottom-sheet-js" data-default-open><div data-part="content" aria-label="Filter">
      ${'<p><input class="input" aria-label="Word"></p>'.repeat(8)}
      <div data-part="actions"><button class="button">Show</button></div></div></div>`,
    { theme: true },
  );
  await walk(page, "[data-part=content]", "in the sheet");
});

test("long labels wrap, and vertical tabs leave room for their panel", async ({ page, show }) => {
  const word = "accounts.payable.department@northerncrossings.example.org";
  await page.setViewportSize(ENLARGEMENTS[0].viewport);
  await show(
    `<span class="tooltip tooltip-js" data-open-delay="0"><button data-part="trigger">Tip</button><span data-part="content">${word}</span></span>
    ${["checkbox", "switch"].map((kind) => `<label class="${kind} ${kind}-js"><input type="checkbox">${word}</label>`).join("")}
    <fieldset class="radio-group radio-group-js"><label><input type="radio">${word}</label></fieldset>
    <div class="accordion accordion-js"><div data-part="item"><h2><button data-part="item-trigger">${word}</button></h2><p data-part="item-content"></p></div></div>
    <div class="tabs tabs-js" data-orientation="vertical"><div data-label="Notifications and privacy settings">Text</div></div>`,
    { theme: true },
  );
  await page.keyboard.press("Tab");
  await expect(page.getByRole("tooltip")).toBeVisible();
  await expectInSight(page, "with the tooltip open");
  expect((await page.getByRole("tabpanel").boundingBox()).width).toBeGreaterThan(120);
});

test("toasts that are too many or too long for the screen can each be read and dismissed", async ({ page, show }) => {
  await page.emulateMedia({ reducedMotion: "reduce" });
  await page.setViewportSize(ENLARGEMENTS[0].viewport);
  for (const placement of ["bottom-end", "top"]) {
    await show(`<div id="toasts" class="toast toast-js" data-duration="0" data-placement="${placement}"></div>`, {
      theme: true,
    });
    const titles = ["Saved. ".repeat(60), "One", "Two", "Three"];
    await page.evaluate(
      async (titles) => (await window.Partwise.get(document.getElementById("toasts"))).create(titles),
      titles,
    );
    const buttons = page.getByRole("button", { name: "Dismiss" });
    await expect(buttons).toHaveCount(titles.length);
    for (const button of await buttons.all()) {
      await button.focus();
      await expectInSight(page, placement);
    }
    await expect(page.locator("[data-part=root]:focus-within").last()).toBeInViewport({ ratio: 1 });
  }
});
