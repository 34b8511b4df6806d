import { command, expect, record, test } from "../support/fixtures.js";
import {
  activeItem,
  aroundSelect,
  expectPosted,
  manyOptions,
  named,
  option,
  part,
  shownOptions,
} from "../support/lists.js";
import { jsonScript, press } from "../support/markup.js";

const LETTERS = jsonScript("k", ["a", "b", { id: "c", disabled: true }, "d", "e", "f"], "listbox");

test("extends a selection with Shift and Control, and selects all that is enabled", async ({ page, show }) => {
  await show(named("listbox", 'data-json="k" data-selection-mode="extended"') + LETTERS, { theme: true });
  await expectPosted(page, []);
  await option(page, "b").click();
  await option(page, "e").click({ modifiers: ["Shift"] });
  await expectPosted(page, ["c=b", "c=d", "c=e"]);
  await option(page, "d").click({ modifiers: ["Control"] });
  await expectPosted(page, ["c=b", "c=e"]);
  await press(page, "Control+a");
  await expectPosted(page, ["c=a", "c=b", "c=d", "c=e", "c=f"]);
  await command(page.locator("#host"), "listbox:clear-value");
  await expectPosted(page, []);
});

test("lays a grid out in columns", async ({ page, show }) => {
  await show(named("listbox", 'data-json="k" data-column-count="3" data-no-icon') + LETTERS, { theme: true });
  await expect(part(page, "item-indicator")).toHaveCount(0);
  const [b, e] = [await option(page, "b").boundingBox(), await option(page, "e").boundingBox()];
  expect([e.x, e.y > b.y]).toEqual([b.x, true]);
});

test("windows a long native list, and finds an item by typing", async ({ page, show }) => {
  await show(aroundSelect("listbox", { select: "multiple", options: `${manyOptions(5000)}<option>Zebra</option>` }), {
    theme: true,
  });
  await press(page, "Tab", "z");
  await expect(activeItem(page)).toHaveText("Zebra");
  await expect(activeItem(page)).toBeInViewport();
  await press(page, "Enter", "Home", "Enter");
  await expectPosted(page, ["c=v0", "c=Zebra"]);
  expect(await part(page, "item").count()).toBeLessThan(60);
});

test("runs Corex's parts, filters through an input, and follows a link", async ({ page, show }) => {
  const item = (value, text) =>
    `<div data-part="item" data-value="${value}"><span data-part="item-text">${text}</span></div>`;
  await show(`<div id="host" class="listbox-js"><div data-part="root"><label data-part="label">Cafés</label>
    <input data-part="input" aria-label="Filter"><div data-part="content">
      <div data-part="item-group-label" data-id="near">Near</div><div data-part="item-group" data-id="near">${item(1, "Blå")}</div>
      ${item(2, "Crème")}<a data-part="item" data-value="map" href="#map">Map</a></div><p data-part="value-text"></p></div></div>`);
  const events = await record(page, "listbox:select");
  await expect(page.getByRole("listbox", { name: "Cafés" }).getByRole("group", { name: "Near" })).toBeVisible();
  await part(page, "input").fill("creme");
  await expect(shownOptions(page)).toHaveText(["Crème"]);
  await expect(part(page, "item-group-label")).toBeHidden();
  await press(page, "ArrowDown", "Enter");
  await expect(part(page, "value-text")).toHaveText("Crème");
  await part(page, "input").fill("");
  await press(page, "Tab", "End", "Enter");
  await expect(page).toHaveURL(/#map$/);
  expect((await events()).map(([, { value }]) => value)).toEqual(["2", "map"]);
});

test("an Escape that clears the choice leaves the dialog around it open", async ({ page, show }) => {
  await show(`<div class="dialog-js" data-default-open><form data-part="content" aria-label="Order">
    <div class="listbox-js" data-deselectable><select name="l" size="2" aria-label="Size"><option>a</option><option selected>b</option></select></div>
  </form></div>`);
  await page.getByRole("listbox").press("Escape");
  await expectPosted(page, []);
  await expect(page.getByRole("dialog")).toBeVisible();
  await press(page, "Escape");
  await expect(page.getByRole("dialog")).toBeHidden();
});
