/** Choosing an item by key does what a click does, once, in every kind that has items. */
import { expect, frames, mounted, test } from "../support/fixtures.js";
import { jsonScript, press } from "../support/markup.js";

const part = (name, attributes, inner, tag = "div") => `<${tag} data-part="${name}" ${attributes}>${inner}</${tag}>`;
const item = (attributes, inner, tag) => part("item", `data-value="it" ${attributes}`, inner, tag);
const content = (attributes, inner) => part("content", "", item(attributes, inner));
const template = (attributes, inner) => `<template>${part("item", attributes, inner)}</template>`;
const TRIGGER = '<button data-part="trigger">Open</button>';
const FILTER = '<input data-part="input" aria-label="Filter">';
const JSON_ITEMS = 'data-json="items"';

const tabs = (tag) => (attributes, inner) =>
  part(
    "list",
    "",
    part("trigger", 'data-value="first"', "First", tag) + part("trigger", `data-value="it" ${attributes}`, inner, tag),
  ) + ["first", "it"].map((value) => part("content", `data-value="${value}"`, value)).join("");

/**
 * `from` takes the focus, `reach` leads from there to the item, and each of `keys` chooses it. `print` is given the
 * item's attributes and content.
 */
const popup = { from: "[data-part=trigger]", reach: ["ArrowDown"], keys: ["Enter", "Space"] };
const list = { from: "[data-part=content]", reach: ["Home"], keys: ["Enter", "Space"], event: "select" };
const filter = { from: "input", reach: ["ArrowDown"], keys: ["Enter"], event: "select" };
const own = { from: "[data-part=item]", reach: [], keys: ["Enter", "Space"] };
const tab = { from: "[data-part=trigger]", event: "value-change" };

const SUBJECTS = {
  menu: { ...popup, event: "select", print: (...own) => TRIGGER + content(...own) },
  select: { ...popup, event: "select", print: (...own) => TRIGGER + content(...own) },
  "select from JSON": { ...popup, event: "select", host: JSON_ITEMS, print: template },
  "cascade-select": { ...popup, event: "value-change", host: JSON_ITEMS, print: template },
  listbox: { ...list, print: content },
  "listbox with a filter": { ...filter, print: (...own) => FILTER + content(...own) },
  combobox: { ...filter, print: (...own) => FILTER + content(...own) },
  "site-search": { ...filter, print: (...own) => FILTER + content(...own).replace('"it"', '"#it"') },
  "tree-view": { ...own, event: "selection-change", print: (...own) => part("tree", "", item(...own)) },
  "tree-view from JSON": { ...own, event: "selection-change", host: JSON_ITEMS, print: template },
  "toggle-group": { ...own, event: "value-change", print: item, holdsNoButton: true },
  tabs: { ...tab, reach: [], keys: ["ArrowRight"], print: tabs("button"), holdsNoButton: true, holdsNoLink: true },
  "tabs by hand": {
    ...tab,
    host: 'data-activation-mode="manual"',
    reach: ["ArrowRight"],
    keys: ["Enter", "Space"],
    print: tabs("div"),
  },
};

/** Each is the item's attributes and content, and what choosing it must log besides the click. */
const ACTIONS = [
  ['commandfor="note" command="--toggle" hx-get="/act" hx-swap="none"', "Do it", ["command", "request"]],
  ["", '<input type="submit" form="form" value="Do it">', ["submit"]],
  ["", '<button form="form">Do it</button>', ["submit"]],
  ["", '<a href="/followed">Do it</a>', ["link"]],
];

function logActions() {
  const log = (name) => window.log.push(name);
  document.addEventListener("collapsible:open-change", () => log("command"));
  document.addEventListener("htmx:beforeRequest", () => log("request"));
  document.addEventListener("submit", (event) => {
    log("submit");
    event.preventDefault();
  });
  window.addEventListener("click", (event) => {
    if (event.target.closest(".subject [data-part=item], [role=tab]")) log("click");
    if (!event.target.matches("[href='/followed']") || event.defaultPrevented) return;
    log("link");
    event.preventDefault();
  });
}

async function showHosts({ page, show, server }, title, hosts) {
  const [kind] = title.split(" ");
  const { host = "", print, event } = SUBJECTS[title];
  server.routes.set("/act", "");
  const printed = hosts.map(
    ([attributes, inner]) => `<div class="subject ${kind} ${kind}-js" ${host}>${print(attributes, inner)}</div>`,
  );
  await show(
    `${jsonScript("items", [{ id: "it", name: "Do it" }], kind)}${printed.join("")}<form id="form"></form>
    <div id="note" class="collapsible-js"><button data-part="trigger">Note</button><p data-part="content">Hi</p></div>`,
    { theme: true, head: '<script src="/node_modules/htmx2/dist/htmx.js"></script>' },
  );
  await page.evaluate(logActions);
  await page.evaluate((type) => document.addEventListener(type, () => window.log.push("chosen")), `${kind}:${event}`);
}

async function expectChoice(page, title, index, key, wanted) {
  const { from, reach } = SUBJECTS[title];
  await page.locator(".subject").nth(index).locator(from).first().focus();
  await mounted(page);
  await press(page, ...reach);
  await frames(page);
  await press(page, key);
  const all = ["chosen", "click", ...wanted].sort();
  await expect.poll(() => page.evaluate(() => window.log.toSorted()), `${key} for ${wanted}`).toEqual(all);
  await frames(page);
  expect(await page.evaluate(() => window.log.splice(0).sort())).toEqual(all);
}

for (const [title, { keys, holdsNoButton, holdsNoLink }] of Object.entries(SUBJECTS)) {
  test(`${title}: a key does all that a click does, once`, async ({ page, show, server }) => {
    const canHold = ([, inner]) =>
      !(holdsNoButton && /<(input|button)/.test(inner)) && !(holdsNoLink && /<a/.test(inner));
    const actions = ACTIONS.filter(canHold);
    await showHosts({ page, show, server }, title, actions);
    for (const [index, action] of actions.entries()) {
      await expectChoice(page, title, index, keys[index % keys.length], action[2]);
    }
  });
}

test("a button beside an item's text is not what the key presses", async ({ page, show, server }) => {
  await showHosts({ page, show, server }, "listbox", [["", 'Report <button form="form">Remove</button>']]);
  await expectChoice(page, "listbox", 0, "Enter", []);
});

test("a site search's item that wraps a link leads there once", async ({ page, show, server }) => {
  await showHosts({ page, show, server }, "site-search", [ACTIONS.at(-1)]);
  await expectChoice(page, "site-search", 0, "Enter", ["link"]);
  expect(page.url()).not.toContain("#");
});

test("a space in the middle of a name goes on searching", async ({ page, show }) => {
  const options = "<option>New Delhi</option><option>New York</option><option>Oslo</option>";
  const kinds = ["listbox", "tree-view", "select", "cascade-select"];
  await show(
    kinds
      .map((kind) => `<div class="${kind}-js"><select aria-label="City" size="3">${options}</select></div>`)
      .join(""),
  );
  for (const kind of kinds) {
    const host = page.locator(`.${kind}-js`);
    await host.locator("[data-part=trigger], [data-part=content], [data-part=item]").first().focus();
    await mounted(page);
    if (kind.endsWith("select")) await press(page, "ArrowDown");
    await frames(page);
    await page.keyboard.type("new y");
    await frames(page);
    await expect(host.locator("select"), kind).toHaveValue("");
    await press(page, "Enter");
    await expect(host.locator("select"), kind).toHaveValue("New York");
  }
});

test("an item that sends its form by key sends its own value", async ({ page, show }) => {
  const items = ["x", "y"].map(
    (value) => `<div data-part="item" data-value="${value}"><button tabindex="-1">${value}</button></div>`,
  );
  await show(`<form action="/echo" method="post"><div class="listbox-js" data-name="s" data-default-value="x" data-aria-label="S">
    <div data-part="content">${items.join("")}</div></div></form>`);
  await page.getByRole("listbox").focus();
  await page.keyboard.press("End");
  await page.keyboard.press("Enter");
  await expect(page.locator("#posted")).toHaveText("s=y");
});

test("Enter on a link in a multiple combobox follows it and chooses it", async ({ page, show }) => {
  await show(`<div class="combobox-js" id="c" data-multiple data-aria-label="C">
    <div data-part="content"><a data-part="item" data-value="x" href="#went">X</a></div></div>`);
  await page.getByRole("combobox").press("ArrowDown");
  await expect(page.getByRole("option")).toHaveAttribute("data-highlighted");
  await page.keyboard.press("Enter");
  await expect(page).toHaveURL(/#went/);
  expect(await page.evaluate(() => window.Partwise.get("c").then(({ value }) => value))).toEqual(["x"]);
});
