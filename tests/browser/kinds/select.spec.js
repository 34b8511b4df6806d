import { axeViolations, command, expect, expectReport, posted, record, test } from "../support/fixtures.js";
import {
  activeItem,
  aroundSelect,
  COUNTRIES,
  expectPosted,
  manyOptions,
  named,
  open,
  option,
  optionsOf,
  part,
  setScript,
  shownOptions,
  trapSubmits,
} from "../support/lists.js";
import { jsonScript, press } from "../support/markup.js";

test("builds no items while closed, and works by keyboard", async ({ page, show }) => {
  await show(aroundSelect("select"));
  const events = await record(page, "select:value-change", "select:select");
  const trigger = page.getByRole("combobox", { name: "Country" });
  await expect(trigger).toHaveText("Pick one");
  await expect(part(page, "item")).toHaveCount(0);
  await press(page, "Tab", "Enter");
  await expect(page.getByRole("listbox", { name: "Country" })).toBeFocused();
  await press(page, "p", "ArrowDown");
  await expect(activeItem(page)).toHaveText("Portugal");
  await expect(part(page, "content")).toHaveAttribute(
    "aria-activedescendant",
    await activeItem(page).getAttribute("id"),
  );
  await press(page, "Enter");
  await expect(trigger).toBeFocused();
  await expectPosted(page, ["c=PT"]);
  await open(page);
  await option(page, "Pick one").click();
  await expectPosted(page, ["c="]);
  await expect(trigger).toHaveAttribute("data-placeholder-shown");
  expect((await events()).map(([, { value }]) => value)).toEqual(["PT", ["PT"], "", []]);
});

test("posts one entry for each choice, and leaves a blank companion alone", async ({ page, show }) => {
  const html = aroundSelect("select", { host: "data-clearable", select: "multiple" });
  await show(html.replace("<form>", '<form><input type="hidden" name="c" value="">'), { theme: true });
  await open(page);
  for (const name of ["Sweden", "Norway"]) await option(page, name).click();
  await expectPosted(page, ["c=", "c=NO", "c=SE"]);
  await expect(part(page, "value-text")).toHaveText("Norway, Sweden");
  await press(page, "Escape");
  await page.getByRole("button", { name: "Clear value" }).click();
  await expectPosted(page, ["c="]);
});

test("blocks an empty required select with a message on the visible control", async ({ page, show }) => {
  await show(named("select", 'data-required data-json="k"') + jsonScript("k", ["a", "b"], "select"), { lang: "de" });
  const submits = await trapSubmits(page);
  await expect(part(page, "trigger")).toHaveText("Auswählen");
  await page.locator("#send").click();
  await expect(part(page, "trigger")).toBeFocused();
  await expect(part(page, "trigger")).toHaveAttribute("aria-invalid", "true");
  await expect(page.getByRole("alert")).not.toBeEmpty();
  await press(page, "b");
  await expect(page.getByRole("alert")).toBeHidden();
  await page.locator("#send").click();
  expect(await submits()).toEqual(["c=b"]);
  await page.evaluate(() => document.forms[0].reset());
  await expectPosted(page, []);
  await expect(part(page, "trigger")).toHaveText("Auswählen");
});

test("follows its options as a page changes them", async ({ page, show }) => {
  await show(aroundSelect("select", { options: optionsOf({ a: "Ash", b: "Birch" }) }));
  const native = page.locator("#native");
  await native.evaluate((select) => void Object.assign(select, { value: "b" }));
  await expect(part(page, "trigger")).toHaveText("Birch");
  await native.evaluate((select) => select.prepend(new Option("Alder", "z")));
  await native.evaluate((select) => void select.options[2].replaceChildren("Silver birch"));
  await expect(part(page, "trigger")).toHaveText("Silver birch");
  await open(page);
  await native.evaluate((select) => void select.options[1].setAttribute("hidden", ""));
  await expect(shownOptions(page)).toHaveText(["Alder", "Silver birch"]);
  await native.evaluate((select) => select.replaceChildren(new Option("Oak", "o"), new Option("Yew", "y")));
  await expect(shownOptions(page)).toHaveText(["Oak", "Yew"]);
  await expect(part(page, "trigger")).toHaveText("Oak");
  await expectPosted(page, ["c=o"]);
});

test("takes an option that appears twice for one choice", async ({ page, show }) => {
  await show(
    aroundSelect("select", {
      options: `<optgroup label="Often">${optionsOf({ SE: "Sweden" })}</optgroup>${COUNTRIES}`,
    }),
  );
  await open(page);
  await option(page, "Norway").click();
  await open(page);
  await option(page, "Sweden").last().click();
  await expectPosted(page, ["c=SE"]);
  await open(page);
  await expect(page.getByRole("option", { selected: true })).toHaveText(["Sweden", "Sweden"]);
});

test("groups JSON as Corex does, fills a template with text, and follows the script", async ({ page, show }) => {
  const template = `<template><div data-part="item"><b data-part="item-text"></b><i data-text="about.note"></i>
    <a data-attr-href="url" data-attr-onclick="url">more</a></div></template>`;
  const hostile = { id: 0, name: "<img src=x>", about: { note: "<b>x</b>" }, url: "javascript:alert(1)" };
  const data = [
    "Loose",
    { name: "Odd ones", children: [hostile, { id: "007", name: "Bond", selected: true, url: "/b" }] },
  ];
  await show(named("select", 'data-json="k"', template) + jsonScript("k", data, "select"));
  await expectPosted(page, ["c=007"]);
  await open(page);
  await expect(part(page, "item-text")).toHaveText(["<img src=x>", "Bond", "Loose"]);
  await expect(page.getByRole("group", { name: "Odd ones" }).locator("i")).toHaveText(["<b>x</b>", ""]);
  await expect(page.locator("[data-part=item-group-label] + [data-part=item-group]")).toHaveCount(1);
  expect(
    await page.locator("[data-part=item] :is([href], [onclick])").evaluateAll((all) => all.map((a) => a.pathname)),
  ).toEqual(["/b"]);
  await part(page, "item-text").first().click();
  await expectPosted(page, ["c=0"]);
  await setScript(page, ["Other"]);
  await expectPosted(page, []);
  await expect(part(page, "trigger")).toHaveText("Select");
});

test("runs Corex's markup and commands, and refuses a value that no item has", async ({ page, show, errors }) => {
  await show(`<form><div id="host" class="select-js" data-name="c" data-placeholder="Choose" data-default-value="gone" data-on-value-change="picked">
    <div data-part="root"><div data-part="control"><label data-part="label">Fruit</label><button data-part="trigger">Old <svg></svg></button></div>
    <div data-part="positioner"><ul data-part="content">
      <li data-part="item-group-label" data-id="g">Stone fruit</li>
      <div data-part="item-group" data-id="g"><li data-part="item" data-value="red plum" data-label="Plum">A plum</li></div>
      <li data-part="item" data-value="fig" data-disabled>Fig</li><li data-part="item" data-value="kiwi" id="kiwi">Kiwi</li>
    </ul></div></div></div></form>`);
  await expectReport(errors, /data-default-value has "gone"/);
  const events = await record(page, "picked");
  await expect(part(page, "trigger")).toHaveText("Choose");
  await expect(page.locator("[data-part=control] > select > option:not([value=''])")).toHaveCount(3);
  await open(page);
  await expect(page.getByRole("group", { name: "Stone fruit" })).toBeVisible();
  await press(page, "ArrowDown", "ArrowDown");
  await expect(part(page, "content")).toHaveAttribute("aria-activedescendant", "kiwi");
  await option(page, "A plum").click();
  await expect(part(page, "trigger")).toHaveText("Plum");
  await expect(part(page, "trigger").locator("svg")).toHaveCount(1);
  await expectPosted(page, ["c=red plum"]);
  await command(page.locator("#host"), "select:set-value", { value: ["kiwi"] });
  await expectPosted(page, ["c=kiwi"]);
  await command(page.locator("#host"), "select:set-value", { value: ["nothing"] });
  await expectPosted(page, []);
  expect((await events()).map(([, { value }]) => value)).toEqual([["red plum"], ["kiwi"], []]);
});

for (const theme of [true, false]) {
  test(`windows 10,000 options ${theme ? "with" : "without"} the theme`, async ({ page, show }) => {
    await show(aroundSelect("select", { options: manyOptions(10_000).replace('"v7000"', '"v7000" selected') }), {
      theme,
    });
    const content = part(page, "content");
    await open(page);
    await expect(option(page, "Item 7000")).toBeInViewport();
    await expect(option(page, "Item 7000")).toHaveAttribute("aria-posinset", "7001");
    await press(page, "End");
    await expect(option(page, "Item 9999")).toBeInViewport();
    await expect(content).toHaveAttribute("aria-activedescendant", /v9999$/);
    await press(page, "Home", ...Array(40).fill("ArrowDown"));
    await expect(activeItem(page)).toHaveText("Item 40");
    await expect(activeItem(page)).toBeInViewport();
    await content.evaluate((each) => each.scrollTo(0, each.scrollHeight / 2));
    await expect(shownOptions(page).nth(10)).toHaveText(/Item (49|50)\d\d/);
    await expect(shownOptions(page).nth(10)).toBeInViewport();
    expect(await part(page, "item").count()).toBeLessThan(60);
    if (theme) expect(await axeViolations(page, { runOnly: ["cat.aria"] })).toEqual([]);
    await content.evaluate((each) => each.scrollTo(0, each.scrollHeight));
    await option(page, "Item 9999").click();
    await expectPosted(page, ["c=v9999"]);
  });
}

test("scrolling passes every row, although rows and groups differ in height", async ({ page, show }) => {
  const groups = Array.from({ length: 20 }, (_, group) => ({
    name: `Group ${group}`,
    children: Array.from({ length: 10 }, (_, row) => ({
      id: group * 10 + row,
      name: "word ".repeat(row % 4 ? 1 : 25),
    })),
  }));
  await show(named("select", 'data-json="k"') + jsonScript("k", groups, "select"), { theme: true });
  await open(page);
  const seen = await part(page, "content").evaluate(async (content) => {
    const values = new Set();
    for (let step = 0; step < 200 && !values.has("199"); step++) {
      const { top, bottom } = content.getBoundingClientRect();
      for (const item of content.querySelectorAll("[data-part=item]")) {
        const box = item.getBoundingClientRect();
        if (box.bottom > top && box.top < bottom) values.add(item.dataset.value);
      }
      content.scrollBy(0, 200);
      for (let frame = 0; frame < 2; frame++) await new Promise(requestAnimationFrame);
    }
    return values.size;
  });
  expect(seen).toBe(200);
});

test("with data-controlled, posts only what the attribute says", async ({ page, show }) => {
  await show(aroundSelect("select", { host: 'data-controlled data-value="NO"' }));
  const events = await record(page, "select:value-change");
  await open(page);
  await option(page, "Poland").click();
  await expect.poll(async () => (await events()).length).toBe(1);
  expect(await posted(page)).toEqual(["c=NO"]);
  await page.locator("#host").evaluate((host) => host.setAttribute("data-value", "SE"));
  await expect(part(page, "trigger")).toHaveText("Sweden");
  await expectPosted(page, ["c=SE"]);
});

test("takes a collection from configure", async ({ page, show }) => {
  await show(named("select", 'data-default-value="2"'));
  await expectPosted(page, ["c=2"]);
  await page.evaluate(() =>
    window.Partwise.configure("host", { collection: { items: ["One", { value: 2, label: "Two" }] } }),
  );
  await expect(part(page, "trigger")).toHaveText("Two");
  await expectPosted(page, ["c=2"]);
});

test("fetches its items from data-src when it opens", async ({ page, show }) => {
  await show(named("select", 'data-src="/search/regions"'), { theme: true });
  await open(page);
  await expect(shownOptions(page)).toHaveCount(25);
  await press(page, "End");
  await expect(shownOptions(page)).toHaveCount(50);
  await option(page, "Brazil").click();
  await expectPosted(page, ["c=BR"]);
  await expect(part(page, "trigger")).toHaveText("Brazil");
});

test("shows the option that a script marks as selected, with no event", async ({ page, show }) => {
  await show(aroundSelect("select"));
  await page.locator("select").evaluate(({ options }) => {
    for (const each of options) each.selected = each.value === "SE";
  });
  await expect(part(page, "trigger")).toHaveText("Sweden");
});

test("the arrows on a closed select move on from a blank option", async ({ page, show }) => {
  await show(`<form><div class="select-js"><select name="s" aria-label="Fruit">
    <option value="">Pick</option><option>Fig</option><option>Plum</option></select></div></form>`);
  await press(page, "Tab", "ArrowLeft", "ArrowRight");
  await expectPosted(page, ["s=Fig"]);
  await press(page, "ArrowLeft");
  await expectPosted(page, ["s="]);
});
