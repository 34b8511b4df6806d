/** The idle states of the kinds that a pointer drags or picks from, and what they make of a visitor who beats the code. */

import { catchUp } from "../support/catch-up.js";
import { command, expect, expectReport, frames, mounted, posted, record } from "../support/fixtures.js";
import { button, press } from "../support/markup.js";

const field = (kind, input, attributes = "") =>
  `<div id="field" class="${kind} ${kind}-js" ${attributes}><label for="own">Field</label>
    <input id="own" name="f" ${input}></div>`;
const RATING = field("rating-group", 'type="number" value="3" step="0.5"');
const ANGLE = field("angle-slider", 'type="range" max="360" value="40"');
const PAD = field("signature-pad", "");
const COLOR = field("color-picker", 'type="color" value="#336699"');
const splitter = (attributes = "", panel = "") =>
  `<div id="field" class="splitter splitter-js" ${attributes}><div ${panel}>A</div><div>B</div><div>C</div></div>`;
const inForm = (html) => `<form action="/echo">${html}<button>Send</button></form>`;

const part = (page, name) => page.locator(`[data-part=${name}]`);

/** These kinds need the theme to have a size, and are read once they have started. */
const test = catchUp.extend({
  async showLate({ page, showLate }, use) {
    await use(async (body, options) => {
      const release = await showLate(body, { theme: true, ...options });
      return () => release().then(() => mounted(page));
    });
  },
});

/** A point in an element, by shares of its width and height. */
async function pointIn(locator, across, down = 0.5) {
  const { x, y, width, height } = await locator.boundingBox();
  return { x: x + width * across, y: y + height * down };
}

async function drag(page, from, to, { steps = 3, lifts = true } = {}) {
  await page.mouse.move(from.x, from.y);
  await page.mouse.down();
  await page.mouse.move(to.x, to.y, { steps });
  if (lifts) await page.mouse.up();
}

async function swipe(page, from, to) {
  const session = await page.context().newCDPSession(page);
  for (const [type, ...touchPoints] of [["touchStart", from], ["touchMove", to], ["touchEnd"]]) {
    await session.send("Input.dispatchTouchEvent", { type, touchPoints });
    await frames(page);
  }
  await session.detach();
}

const strokes = (page) =>
  page.locator("[data-part=segment] path").evaluateAll((all) => all.map((each) => each.getAttribute("d")));

test("signature-pad: strokes from before the code are the same, also when the page has scrolled", async ({
  page,
  showLate,
}) => {
  async function signed(attributes) {
    const release = await showLate(`<main ${attributes}>${PAD}</main>${"<br>".repeat(80)}`);
    const at = (across, down) => pointIn(part(page, "control"), across, down);
    // It has more moves than a host may have updates in one task.
    await drag(page, await at(0.1, 0.2), await at(0.8, 0.7), { steps: 110 });
    await swipe(page, await at(0.2, 0.8), await at(0.6, 0.3));
    await page.evaluate(() => scrollTo(0, 30));
    await release();
    return { paths: await strokes(page), value: await page.locator("#own").inputValue() };
  }
  const late = await signed("");
  expect(late.paths).toHaveLength(2);
  expect(late).toEqual(await signed("data-eager"));
});

test("signature-pad: a host around it that starts later draws no stroke again", async ({ page, showLate }) => {
  const release = await showLate(`<div class="tabs-js"><div data-label="One">${PAD}</div></div>`);
  await drag(page, await pointIn(part(page, "control"), 0.2), await pointIn(part(page, "control"), 0.7));
  await release();
  expect(await strokes(page)).toHaveLength(1);
});

test("angle-slider: a drag goes on when the code comes", async ({ page, showLate }) => {
  const release = await showLate(inForm(ANGLE));
  const log = await record(page, "change");
  const at = (across, down) => pointIn(part(page, "control"), across, down);
  await drag(page, await at(0.5, 0.9), await at(0.9, 0.5), { lifts: false });
  await release();
  expect(await posted(page)).toEqual(["f=90"]);
  const { x, y } = await at(0.1, 0.5);
  await page.mouse.move(x, y);
  expect(await log()).toEqual([]);
  await page.mouse.up();
  await expect.poll(log).toHaveLength(1);
  expect(await posted(page)).toEqual(["f=270"]);
});

test("angle-slider: a submit waits for a finger's drag", async ({ page, showLate }) => {
  const release = await showLate(inForm(ANGLE));
  await swipe(page, await pointIn(part(page, "control"), 0.5, 0.9), await pointIn(part(page, "control"), 0.1));
  await page.evaluate(() => document.forms[0].requestSubmit());
  await release().catch(() => "The page has gone.");
  await expect(page).toHaveURL(/echo\?f=270$/);
});

test("angle-slider: a visitor who has moved on keeps the focus", async ({ page, showLate }) => {
  const release = await showLate(inForm(`${ANGLE}<input name="q" aria-label="Q">`));
  const { x, y } = await pointIn(part(page, "control"), 0.9);
  await page.mouse.click(x, y);
  await page.getByLabel("Q").fill("x");
  await release();
  await frames(page);
  expect(await posted(page)).toEqual(["f=90", "q=x"]);
  await expect(page.getByLabel("Q")).toBeFocused();
});

test("angle-slider: Corex's spelling of a command reaches an idle host", async ({ page, showLate }) => {
  const release = await showLate(inForm(ANGLE));
  await command(page.locator("#field"), "angle slider:set-value", { value: 10 });
  await release();
  expect(await posted(page)).toEqual(["f=10"]);
});

for (const [dir, across] of [
  ["ltr", 0.25],
  ["rtl", 0.75],
]) {
  test(`rating-group: a click on half a star counts, wherever the pointer is by then (${dir})`, async ({
    page,
    showLate,
  }) => {
    const release = await showLate(inForm(RATING), { dir });
    const { x, y } = await pointIn(part(page, "item").nth(1), across);
    await page.mouse.click(x, y);
    await part(page, "item").last().hover();
    await release();
    await expect.poll(() => posted(page)).toEqual(["f=1.5"]);
  });
}

test("rating-group: Enter sends the form, and rates nothing", async ({ page, showLate }) => {
  const release = await showLate(inForm(field("rating-group", 'type="number"')));
  await press(page, "Tab", "Enter");
  await release().catch(() => "The page has gone.");
  await expect(page).toHaveURL(/echo\?f=$/);
});

test("rating-group: an idle one holds a form for a rating that is missing or between its steps", async ({
  page,
  showLate,
}) => {
  for (const [input, attributes] of [
    ['type="number"', "data-required"],
    ['type="number" min="0" value="2.2"', "data-allow-half"],
  ]) {
    const release = await showLate(inForm(field("rating-group", input, attributes)));
    await button(page, "Send").click();
    await expect(page.locator("[role=radio]:focus")).toHaveCount(1);
    await release();
    await expect(page.getByRole("alert")).toBeVisible();
  }
});

test("rating-group: a changed option is posted at once, and reported", async ({ page, showLate }) => {
  const release = await showLate(inForm('<div id="field" class="rating-group-js" data-name="f" data-value="2"></div>'));
  const log = await record(page, "rating-group:value-change");
  expect(await posted(page)).toEqual(["f=2"]);
  await page.locator("#field").evaluate((host) => host.setAttribute("data-value", "4"));
  await release();
  expect(await posted(page)).toEqual(["f=4"]);
  expect(await log()).toEqual([["rating-group:value-change", { value: 4 }]]);
});

test("color-picker: typed text is posted by Enter", async ({ page, showLate }) => {
  const release = await showLate(inForm(COLOR));
  await press(page, "Tab", "Tab", ..."teal", "Enter");
  await release().catch(() => "The page has gone.");
  await expect(page).toHaveURL(/echo\?f=%23008080$/);
});

test("color-picker: text that is no colour stops a submit", async ({ page, showLate }) => {
  const release = await showLate(inForm(COLOR));
  await part(page, "channel-input").fill("soon");
  await button(page, "Send").click({ noWaitAfter: true });
  await release();
  await expect(page.getByRole("alert")).toBeVisible();
  await expect(part(page, "channel-input")).toHaveValue("soon");
  await expect(page).toHaveURL(/page$/);
});

test("color-picker: its label focuses the trigger, and opens no native picker", async ({ page, showLate }) => {
  await showLate(COLOR);
  await page.evaluate(() => addEventListener("click", (event) => window.log.push(event.defaultPrevented)));
  await page.getByText("Field").click();
  await expect(part(page, "trigger")).toBeFocused();
  expect(await page.evaluate(() => window.log)).toEqual([false, true]);
});

test("color-picker: a swatch that is no colour is reported at load", async ({ show, errors }) => {
  await show(field("color-picker", 'type="color" value="#336699"', 'data-swatches="#fff, mud"'));
  await expectReport(errors, /swatches.*a list of colours/);
});

test("splitter: a finger's drag from before the code counts", async ({ page, showLate }) => {
  const release = await showLate(splitter());
  const handle = page.getByRole("separator").first();
  await swipe(page, await pointIn(handle, 0.5), await pointIn(page.locator("#field"), 0.5));
  await release();
  await expect(handle).toHaveAttribute("aria-valuenow", "50");
});

test("splitter: handles get no ids, which two splitters would share", async ({ page, show }) => {
  await show(splitter());
  await page.evaluate(() => window.Partwise.get("field").then(() => undefined));
  await expect(page.locator("[role=separator][id]")).toHaveCount(0);
});

/** These are what a stylesheet or a screen reader may go by. */
const described = (page) =>
  page.locator("#field, #field [data-part]:not(input,[data-part=positioner],[data-part=content])").evaluateAll((all) =>
    all.map((each) => [
      JSON.stringify(each.getBoundingClientRect()),
      ...[...each.attributes]
        .filter(({ name }) => /^(role|tabindex|disabled|aria-(?!controls)|data-(?!partwise|ownedby))/.test(name))
        .filter(({ name }) => !each.hidden || name === "data-part")
        .map(({ name, value }) => `${name}=${value}`)
        .sort(),
    ]),
  );

const FLAGGED = (html) => [
  ...["data-disabled", "data-readonly data-required", "data-invalid"].map((flags) =>
    html.replace('-js"', `$& ${flags}`),
  ),
  `<fieldset disabled>${html}</fieldset>`,
];

for (const [kind, cases] of Object.entries({
  "rating-group": FLAGGED(RATING),
  "angle-slider": FLAGGED(ANGLE),
  "signature-pad": FLAGGED(PAD),
  "color-picker": FLAGGED(COLOR),
  splitter: [splitter(), splitter('data-size="20" data-orientation="vertical"')],
})) {
  test(`${kind}: its states are drawn as the machine draws them`, async ({ page, show }) => {
    await page.mouse.move(990, 690);
    for (const html of cases) {
      await show(inForm(html), { theme: true });
      const hasRun = () =>
        page.evaluate(() => !!document.querySelector("[data-ownedby],[data-part=hidden-input][style]"));
      expect(await hasRun(), html).toBe(false);
      const idle = [await described(page), await posted(page)];
      await page.evaluate(() => window.Partwise.get("field").then(() => undefined));
      await mounted(page);
      expect(await hasRun(), html).toBe(true);
      expect(idle, html).toEqual([await described(page), await posted(page)]);
    }
  });
}
