import { command, expect, mounted, test } from "../support/fixtures.js";
import { button, press } from "../support/markup.js";
import { MORPH_SCRIPTS, MORPHS } from "../support/morphs.js";

const buttons = (...names) => names.map((name) => `<button type="button" id="${name}">${name}</button>`).join("");
const toolbar = (controls) => `<div id="bar" class="pw-toolbar toolbar-js" aria-label="Format">${controls}</div>`;
const tabStops = (page) => page.locator('#bar [tabindex="0"]');

test("the focus passes on from a control that is disabled, hidden or removed", async ({ page, show }) => {
  await show(toolbar(buttons("A", "B", "C", "D")), { theme: true });
  await press(page, "Tab", "ArrowRight");
  for (const [change, heir] of [
    ["B.disabled = true", "C"],
    ["C.hidden = true", "D"],
    ["D.remove()", "A"],
  ]) {
    await page.evaluate(change);
    await expect(button(page, heir), change).toBeFocused();
    await expect(tabStops(page)).toHaveText([heir]);
  }
  await page.locator("#bar").evaluate((bar, html) => bar.insertAdjacentHTML("beforeend", html), buttons("E"));
  await press(page, "ArrowRight");
  await expect(button(page, "E")).toBeFocused();
});

test("the focus passes on from a control that is removed while its popup has the focus", async ({ page, show }) => {
  const menu =
    '<div class="menu-js"><button data-part="trigger">M</button><div data-part="content"><a data-part="item">I</a></div></div>';
  const select = '<div class="select-js"><select aria-label="Font"><option>Serif</option></select></div>';
  await show(toolbar(menu + select + buttons("A")));
  await press(page, "Tab");
  for (const [popup, heir] of [
    ["menu", page.getByRole("combobox")],
    ["listbox", button(page, "A")],
  ]) {
    await press(page, "ArrowDown");
    await expect(page.getByRole(popup).locator("xpath=descendant-or-self::*").and(page.locator(":focus"))).toHaveCount(
      1,
    );
    await page.evaluate("bar.firstElementChild.remove()");
    await expect(heir).toBeFocused();
  }
});

test("the tab stop follows styles, takes no focus from elsewhere, and ends with the toolbar", async ({
  page,
  show,
}) => {
  await show(`<style>@media (width < 500px) { #A { display: none } }</style>${toolbar(buttons("A", "B"))}<input>`);
  await press(page, "Tab", "Tab");
  await page.setViewportSize({ width: 400, height: 600 });
  await expect(tabStops(page)).toHaveText(["B"]);
  await expect(page.locator("input")).toBeFocused();
  await command(page.locator("#bar"), "toolbar:focus");
  await expect(button(page, "B")).toBeFocused();
  await page.evaluate("bar.className = ''");
  await expect(page.locator("[tabindex],[role]")).toHaveCount(0);
});

test("other kinds' controls stay one tab stop through their renders, morphs and snapshots", async ({ page, show }) => {
  const html = toolbar(`<span class="tooltip-js"><button type="button" class="toggle-js">Bold</button>
    <span data-part="content">Make it bold</span></span>
    <div class="toggle-group-js" aria-label="Side"><button>Left</button><button>Right</button></div>
    <div class="select-js"><select aria-label="Font"><option>Serif</option></select></div>`);
  await show(`<main>${html}</main>`, { head: MORPH_SCRIPTS });
  await press(page, "Tab");
  await expect(page.getByRole("tooltip")).toBeVisible();
  await press(page, "ArrowRight", "ArrowRight", "Space");
  for (const [library, morph] of Object.entries(MORPHS)) {
    await page.evaluate(morph, html);
    await mounted(page);
    await expect(tabStops(page), library).toHaveText(["Right"]);
    await expect(tabStops(page), library).toBeFocused();
  }
  await page.locator("main").evaluate((main) => main.setHTMLUnsafe(main.innerHTML));
  await mounted(page);
  await expect(tabStops(page)).toHaveText(["Bold"]);
  await tabStops(page).press("End");
  await expect(page.getByRole("combobox")).toBeFocused();
});
