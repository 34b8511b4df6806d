/** Fields, buttons and triggers are one family: in width, height, edge, focus ring and size of text. */
import { subjects } from "../conformance/subject.js";
import { expect, mounted, test } from "../support/fixtures.js";
import { PAGE, STILL } from "./support.js";

const head = PAGE + STILL;
const SELECT = "<select><option>Small</option></select>";
const CONTROLS = {
  select: SELECT,
  combobox: SELECT,
  "cascade-select": '<select><optgroup label="A"><option>B</option></optgroup></select>',
  "date-picker": '<input type="date">',
  "time-picker": '<input type="time">',
  "number-input": '<input type="number">',
  "password-input": '<input type="password">',
  "phone-input": '<input type="tel">',
  "tags-input": '<input value="a">',
  "color-picker": '<input type="color">',
};
const field = ([kind, control]) =>
  `<div class="pw-${kind} ${kind}-js"><label for="${kind}">${kind}</label>${control.replace(/^<\w+/, `$& id="${kind}"`)}</div>`;
const fields = Object.entries(CONTROLS).map(field).join("");
const menu = (classes = "") =>
  `<div class="menu menu-js"><button type="button" data-part="trigger" ${classes}>More</button><ul data-part="content"><li data-part="item">Edit</li></ul></div>`;
const widthsOf = (locator) => locator.evaluateAll((all) => [...new Set(all.map((each) => each.offsetWidth))]);

test("fields fill a form's column, but not a row of the page's own", async ({ page, show }) => {
  const plain =
    '<label>Name <input class="input"></label><div><label for="c">City</label><input id="c" class="input"></div>';
  const row =
    '<div class="row" style="display:flex"><input class="input" aria-label="A"><button class="button">Go</button></div>';
  await show(`<form class="form" style="width:600px">${fields}${plain}${row}</form>`, { theme: true, head });
  expect(await widthsOf(page.locator('form > [class*="-js"], :not(.row) > .input'))).toEqual([600]);
  await expect(page.locator(".row")).toHaveCSS("height", "36px");
});

test("every field kind follows --partwise-field-width on an ancestor", async ({ page, show }) => {
  // These are a mark or a dial beside a label, or no single field.
  const hasNoBox = /^(checkbox|switch|radio-group|toggle|toggle-group|angle-slider|form|tree-view)$/;
  const boxes = subjects.filter(({ name, isField }) => isField && !hasNoBox.test(name));
  // A stack sets the token itself.
  const examples = boxes.map(({ example }) => example.replaceAll("pw-stack", "")).join("");
  await show(`<div style="--partwise-field-width:555px">${examples}<input class="input"></div>`, { theme: true, head });
  for (const name of boxes.map((each) => `.${each.name}-js`))
    expect.soft(await widthsOf(page.locator(name).first()), name).toEqual([555]);
  expect(await widthsOf(page.locator(".input").last())).toEqual([555]);
});

test("boxes and buttons share one height, edge, radius and focus ring", async ({ page, show }) => {
  const plain = `<input class="input"><input class="input" type="date"><select class="input"></select><button class="button">Go</button>`;
  await show(`<main class="pw-stack">${fields}${plain}${menu()}</main>`, { theme: true, head });
  await page.keyboard.press("Tab");
  const looks = new Set();
  const stops = page
    .locator("[role=combobox], input:not([aria-hidden]), .input, .button, .menu > button")
    .filter({ visible: true });
  for (const stop of await stops.and(page.locator(":not(.time-picker-js select)")).all()) {
    await stop.focus();
    const look = await stop.evaluate((control) => {
      const box = getComputedStyle(control).borderTopWidth === "0px" ? control.parentElement : control;
      const { border, borderRadius, outline, outlineOffset } = getComputedStyle(box);
      return [box.offsetHeight, border, borderRadius, outline, outlineOffset].join(" | ");
    });
    looks.add(look);
  }
  expect([...looks]).toEqual(["36 | 1px solid rgb(138, 138, 148) | 8px | rgb(79, 70, 229) solid 2px | 2px"]);
});

test("a button's modifiers work on a trigger", async ({ page, show }) => {
  const classes = ["primary", "danger", "ghost", "sm", "lg"].map((name) => `class="button button--${name}"`);
  await show(classes.map((each) => `<button ${each}>More</button>${menu(each)}`).join(""), { theme: true, head });
  const looksOf = (selector) =>
    page.locator(selector).evaluateAll((all) =>
      all.map((each) => {
        const { backgroundColor, color, border, fontSize, height } = getComputedStyle(each);
        return [backgroundColor, color, border, fontSize, height].join();
      }),
    );
  expect(await looksOf("[data-part=trigger]")).toEqual(await looksOf("body > button"));
});

test("no field overflows a screen of 360 px with text at 200%", async ({ page, show }) => {
  await page.setViewportSize({ width: 360, height: 700 });
  const examples = subjects.flatMap(({ isField, example }) => (isField ? example : [])).join("");
  const grid = `<form style="display:grid;justify-items:start">${fields}<input class="input"></form>`;
  const large = `${head}<style>html { font-size: 200% }</style>`;
  const overflowing = () =>
    page
      .locator('[class*="-js"], .input')
      .evaluateAll((all) =>
        all.filter((each) => each.getBoundingClientRect().right > 360).map((each) => each.className),
      );
  await show(`<main>${examples}${grid}</main>`, { theme: true, head: large, script: false });
  expect(await overflowing()).toEqual([]);
  await page.addScriptTag({ type: "module", url: "/dist/partwise.js" });
  await mounted(page);
  expect(await overflowing()).toEqual([]);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
});

test.describe("on a touch screen", () => {
  test.use({ hasTouch: true });

  test("text inputs have 16 px or more, before and after the script", async ({ page, show }) => {
    const examples = subjects.map(({ example }) => example).join("");
    await show(`${examples}<input class="input input--sm">`, { theme: true, head, script: false });
    const small = () =>
      page
        .locator("input, textarea, select")
        .and(
          page.locator(":not([type=checkbox], [type=radio], [type=range], [type=file], [type=color], [aria-hidden])"),
        )
        .evaluateAll((all) =>
          all
            .filter((each) => each.checkVisibility() && Number.parseFloat(getComputedStyle(each).fontSize) < 16)
            .map((each) => each.cloneNode().outerHTML),
        );
    expect(await small()).toEqual([]);
    await page.addScriptTag({ type: "module", url: "/dist/partwise.js" });
    await mounted(page);
    expect(await small()).toEqual([]);
  });
});
