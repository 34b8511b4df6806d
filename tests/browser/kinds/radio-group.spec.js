import { command, expect, posted, record, test } from "../support/fixtures.js";
import { press } from "../support/markup.js";

const item = (value, attributes = "") => `<label data-part="item" data-value="${value}" ${attributes}>
  <span data-part="item-text">${value}</span><input data-part="item-hidden-input"><div data-part="item-control"></div></label>`;
const corex = (
  attributes,
) => `<form><div id="group" class="radio-group-js" data-name="pick" ${attributes}><div data-part="root">
  <span data-part="label">Pick</span>${item("A")}${item("B", "data-disabled")}${item("C c")}</div></div></form>`;
const shown = (page) => page.locator("[data-part=item][data-state=checked]");

test("Corex's markup moves by key, posts and resets", async ({ page, show }) => {
  await show(corex('data-default-value="A"'));
  const log = await record(page, "radio-group:value-change");
  await expect(page.getByRole("radiogroup", { name: "Pick" })).toBeVisible();
  await press(page, "Tab", "ArrowDown");
  await expect(page.getByRole("radio", { name: "C c" })).toBeChecked();
  expect(await posted(page)).toEqual(["pick=C c"]);
  expect(await log()).toEqual([["radio-group:value-change", { value: "C c" }]]);
  await page.evaluate(() => document.forms[0].reset());
  await expect(shown(page)).toHaveText("A");
});

test("commands set and clear it, with one change each", async ({ page, show }) => {
  await show(corex(""));
  const log = await record(page, "change");
  await command(page.locator("#group"), "radio-group:set-value", { value: "A" });
  expect(await posted(page)).toEqual(["pick=A"]);
  await command(page.locator("#group"), "radio-group:clear-value");
  expect(await posted(page)).toEqual([]);
  expect(await log()).toHaveLength(2);
});

test("a read-only group posts its value and keeps it", async ({ page, show }) => {
  await show(corex('data-value="A" data-read-only'));
  await page.getByText("C c").click();
  await press(page, "ArrowUp", "ArrowDown");
  expect(await posted(page)).toEqual(["pick=A"]);
});

test("takes inputs with labels beside them, and sees a radio of its name elsewhere", async ({ page, show }) => {
  await show(`<form><div id="group" class="radio-group-js">
    <input type="radio" id="a" name="n" value="" checked><label for="a">None</label>
    <input type="radio" id="b" name="n" value="b"><label for="b">Bee</label></div>
    <label><input type="radio" name="n" value="other">Other</label></form>`);
  const value = () => page.evaluate(async () => (await window.Partwise.get("group")).value);
  expect([await value(), await posted(page)]).toEqual(["", ["n="]]);
  await page.getByText("Bee").click();
  expect([await value(), await posted(page)]).toEqual(["b", ["n=b"]]);
  await page.getByText("Other").click();
  expect([await value(), await posted(page)]).toEqual([null, ["n=other"]]);
});

test("picks up a radio that is added later", async ({ page, demo }) => {
  await demo("radio-group");
  await page
    .locator("#size")
    .evaluate((each) =>
      each.insertAdjacentHTML("beforeend", '<label><input type="radio" name="size" value="xxl"> Huge</label>'),
    );
  await page.getByText("Huge").click();
  await expect(page.locator("#size [data-part=item][data-state=checked]")).toHaveText("Huge");
});
