import { axeViolations, expect, expectReport, frames, mounted, posted, record, test } from "../support/fixtures.js";
import {
  button,
  highlighted,
  item,
  jsonScript,
  menu,
  menuItem,
  popupOf,
  press,
  submenu,
  triggerItem,
} from "../support/markup.js";

const nested = (trigger, items) => `<li class="menu menu-js">${trigger}${popupOf(items)}</li>`;
const tree = [{ id: "Two", children: [{ id: "Three", children: [{ id: "deep", name: "Deep" }] }] }, "Last"];

const WAYS = {
  "beside each other":
    menu({ attributes: 'data-children="Two" data-on-select="picked"', items: triggerItem("Two") + item("Last") }) +
    submenu("Two", triggerItem("Three"), 'data-children="Three" data-parent="menu"') +
    submenu("Three", item("Deep")),
  "nested with their own triggers": menu({
    attributes: 'data-on-select="picked"',
    items:
      nested(
        '<button data-part="trigger">Two</button>',
        nested('<div data-part="trigger-item">Three</div>', item("Deep")),
      ) + item("Last"),
  }),
  "nested in trigger items": menu({
    attributes: 'data-on-select="picked"',
    items: `<li data-part="trigger-item" aria-label="Two">Two${submenu("a", `<li data-part="trigger-item" id="own" aria-label="Three">Three${submenu("b", item("Deep"))}</li>`)}</li>${item("Last")}`,
  }),
  "from JSON": jsonScript("tree", tree) + menu({ attributes: 'data-json="tree" data-on-select="picked"', items: "" }),
};

for (const [way, markup] of Object.entries(WAYS)) {
  test(`submenus ${way} work by key and pointer, and select once`, async ({ page, show }) => {
    await show(markup, { theme: true });
    const log = await record(page, "menu:select", "picked");
    await page.evaluate(() =>
      document.getElementById("menu").addEventListener("menu:select", () => window.log.push(["menu:select", "top"])),
    );
    await press(page, "Tab", "Enter");
    await expect(highlighted(page)).toContainText("Two");
    await press(page, "ArrowRight");
    await expect(highlighted(page)).toContainText("Three");
    await press(page, "Enter");
    await expect(highlighted(page)).toHaveText("Deep");
    await press(page, "Escape");
    await expect(page.getByRole("menu")).toHaveCount(2);
    await press(page, "ArrowLeft");
    await expect(page.getByRole("menu")).toHaveCount(1);
    await press(page, "ArrowDown");
    await expect(highlighted(page)).toHaveText("Last");
    await menuItem(page, "Two").hover();
    await menuItem(page, "Three").hover();
    await menuItem(page, "Deep").click();
    await expect(page.getByRole("menu")).toHaveCount(0);
    await expect(button(page, "Open")).toBeFocused();
    const detail = expect.objectContaining({ value: "deep" });
    expect(await log()).toEqual([
      ["menu:select", "top"],
      ["menu:select", detail],
      ["picked", detail],
    ]);
  });
}

test("submenus open to the left in a right-to-left page", async ({ page, show }) => {
  await show(WAYS["beside each other"], { dir: "rtl", theme: true });
  await press(page, "Tab", "Enter", "ArrowLeft");
  await expect(highlighted(page)).toHaveText("Three");
  await frames(page);
  await expect(page.locator("#Two [role=menu]")).toHaveAttribute("data-side", "left");
});

test("the demo's submenus pass axe, and one gives way to the next", async ({ page, demo }) => {
  await demo("menu");
  await button(page, "Report").click();
  await menuItem(page, "Export").hover();
  await expect(menuItem(page, "PDF")).toBeVisible();
  await menuItem(page, "Send to").hover();
  await expect(menuItem(page, "My team")).toBeVisible();
  await expect(menuItem(page, "PDF")).toBeHidden();
  expect(await axeViolations(page)).toEqual([]);
});

test("a disabled trigger item is reached and stays shut", async ({ page, show }) => {
  await show(menu({ items: triggerItem("Two", "data-disabled") + item("Last") }) + submenu("Two", item("Deep")));
  await press(page, "Tab", "Enter", "ArrowRight", "Enter");
  await expect(highlighted(page)).toHaveText("Two");
  await menuItem(page, "Two").click({ force: true });
  await frames(page);
  await expect(page.getByRole("menu")).toHaveCount(1);
});

test("an unknown submenu is reported once", async ({ page, show, errors }) => {
  await show(menu({ attributes: 'data-children="gone"', items: triggerItem("gone") + item("Last") }));
  await expectReport(errors, /id="menu".*the submenu "gone" is unknown/);
  await button(page, "Open").click();
  await menuItem(page, "Last").click();
});

test("a cycle of submenus is reported once, and cut", async ({ page, show, errors }) => {
  await show(
    menu({ items: triggerItem("a") }) + submenu("a", triggerItem("b")) + submenu("b", triggerItem("a") + item("Deep")),
  );
  await expectReport(errors, /cycle of submenus \(a → b → a\)/);
  await press(page, "Tab", "Enter", "ArrowRight", "ArrowRight");
  await expect(highlighted(page)).toHaveText("Deep");
});

test.describe("from JSON", () => {
  test("a host without a trigger becomes a bar, with Corex's ids, and builds on first open", async ({ page, show }) => {
    const data = { id: "root", name: "", children: [{ id: "file", name: "<b>File</b>", children: tree }] };
    await show(
      `${jsonScript("nav", data, "tree-view")}<div id="bar" class="menu-js" data-json="nav" data-on-select="picked">${popupOf("")}</div>`,
    );
    const log = await record(page, "picked");
    await expect(page.locator("#bar-file li")).toHaveCount(0);
    await menuItem(page, "<b>File</b>").click();
    await expect(menuItem(page, "Two")).toBeVisible();
    await expect(page.locator("#Two li")).toHaveCount(0);
    await menuItem(page, "Two").click();
    await menuItem(page, "Three").click();
    await menuItem(page, "Deep").click();
    expect(await log()).toHaveLength(1);
  });

  test("items can be links, options, groups and separators", async ({ page, show, errors }) => {
    const data = `[{"id": 1234567890123456789, "name": "Big", "shortcut": "F2"}, {"type": "separator"},
      {"name": "Docs", "href": "#docs"}, {"name": "Evil", "href": " java\\tscript:alert(1)"}, {"name": "Off", "disabled": true},
      {"name": "More", "children": [{"type": "group", "name": "Sort", "field": "sort", "children": [
        {"value": 0, "label": "Zero", "type": "radio", "checked": true}, {"id": "007", "name": "Bond", "type": "radio"}]}]}]`;
    await show(
      `<main><h1>Test</h1><form>${jsonScript("k", data)}${menu({ attributes: 'data-json="k"', items: "" })}</form></main>`,
      { theme: true },
    );
    await expectReport(errors, /children\[3\]\.href/);
    const log = await record(page, "menu:select");
    expect(await posted(page)).toEqual(["sort=0"]);
    await button(page, "Open").click();
    await expect(menuItem(page, "Evil")).not.toHaveAttribute("href");
    await expect(menuItem(page, "Off")).toBeDisabled();
    await menuItem(page, "More").click();
    await expect(page.getByRole("group", { name: "Sort" })).toBeVisible();
    expect(await axeViolations(page)).toEqual([]);
    await page.getByRole("menuitemradio", { name: "Bond" }).click();
    expect(await posted(page)).toEqual(["sort=007"]);
    await expect(button(page, "Open")).toBeFocused();
    await press(page, "Enter", "Enter", "Enter", "d", "Enter");
    await expect(page).toHaveURL(/#docs$/);
    expect((await log()).map(([, { value }]) => value)).toEqual(["007", "1234567890123456789", "Docs"]);
  });

  test("follows its script when that is replaced, edited or broken", async ({ page, show, errors }) => {
    await show(jsonScript("k", ["Old"]) + menu({ attributes: 'data-json="k"', items: "" }));
    await button(page, "Open").click();
    const script = page.locator("body > script");
    await script.evaluate(
      (each, html) => {
        each.outerHTML = html;
      },
      jsonScript("k", ["New"]),
    );
    await expect(page.getByRole("menuitem")).toHaveText(["New"]);
    await script.evaluate((each) => each.firstChild.replaceData(2, 3, "Edited"));
    await expect(page.getByRole("menuitem")).toHaveText(["Edited"]);
    await script.evaluate((each) => each.replaceChildren('["a",\n "b" "c"]'));
    await expectReport(errors, /script "k".*line 2, column 6.*expected a comma/);
    await expect(page.getByRole("menuitem")).toHaveText(["Edited"]);
  });

  test("a snapshot of an open bar doubles nothing", async ({ page, demo }) => {
    await demo("menu");
    await menuItem(page, "File").click();
    await menuItem(page, "Recent").click();
    await page.locator("#editor").evaluate((each) => {
      each.outerHTML = `${each.outerHTML}`;
    });
    await mounted(page);
    await expect(page.locator("#editor .menu-js")).toHaveCount(2);
    await menuItem(page, "File").click();
    await menuItem(page, "Recent").click();
    await expect(menuItem(page, "Budget")).toBeVisible();
  });
});

const AWAY = [{ id: "More", children: [{ id: "Away", href: "#away" }] }];
const NAVIGATES = 'data-on-navigate="go"';

for (const [way, body] of Object.entries({
  "a sibling submenu":
    menu({ attributes: NAVIGATES, items: triggerItem("More") }) +
    submenu("More", '<a data-part="item" href="#away">Away</a>'),
  "a bar's menu": `${jsonScript("k", AWAY)}<div class="menu-js" data-json="k" ${NAVIGATES}></div>`,
})) {
  test(`data-on-navigate takes over from a link in ${way}`, async ({ page, show }) => {
    await show(body);
    const log = await record(page, "go");
    await page.locator("button").click();
    if (way.includes("submenu")) await menuItem(page, "More").click();
    await menuItem(page, "Away").click();
    await expect.poll(log).toHaveLength(1);
    expect(page.url()).not.toContain("#away");
  });
}
