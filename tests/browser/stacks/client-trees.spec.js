/** A tree that a client renders goes on working around the nodes that Partwise adds to it. */
import { ALPINE, reactScript, VUE } from "../conformance/live/clients.js";
import { idFaults } from "../conformance/subject.js";
import { expect, mounted, posted, test } from "../support/fixtures.js";
import { button } from "../support/markup.js";

const START = { rows: ["a", "b"], sizes: ["S", "M"], hint: false };

/** Keyed rows, each with a list of options, and a hint that comes and goes before an input that gets a wrapper. */
const row = (each, when, bind) => `
  <div class="select select-js"><select aria-label="Size" ${bind}name="row">${each("size", "sizes", "option")}</select></div>
  <div class="combobox combobox-js" data-allow-custom-value>${when("hint", "p", "Hint")}<input aria-label="Note"></div>
  <div class="popover popover-js"><button type="button" data-part="trigger">More</button>
    ${when("hint", 'div data-part="content"', "Long")}${when("!hint", 'div data-part="content"', "Short")}</div>`;

const vueRow = row(
  (name, list, tag) => `<${tag} v-for="${name} in ${list}" :key="${name}">{{ ${name} }}</${tag}>`,
  (test, tag, text) => `<${tag} v-if="${test}">${text}</${tag.split(" ")[0]}>`,
  ":",
);

function startVue(start) {
  const state = Vue.reactive(start);
  window.setState = (next) => Object.assign(state, next);
  Vue.createApp({ setup: () => state }).mount("#app");
}

function startReact(start) {
  const { createElement: h, createRoot, flushSync } = window.React;
  const root = createRoot(document.getElementById("app"));
  const host = (kind, props, ...children) => h("div", { className: `${kind} ${kind}-js`, ...props }, ...children);
  const content = (text) => h("div", { "data-part": "content" }, text);
  const row = (name, { sizes, hint }) =>
    h(
      "section",
      { key: name },
      host("select", {}, h("select", { name, "aria-label": "Size" }, ...sizes.map((key) => h("option", { key }, key)))),
      host(
        "combobox",
        { "data-allow-custom-value": "" },
        hint && h("p", {}, "Hint"),
        h("input", { "aria-label": "Note" }),
      ),
      host(
        "popover",
        {},
        h("button", { type: "button", "data-part": "trigger" }, "More"),
        hint && content("Long"),
        !hint && content("Short"),
      ),
    );
  window.setState = (next) => {
    Object.assign(start, next);
    flushSync(() => root.render(h("form", {}, ...start.rows.map((name) => row(name, start)))));
  };
  window.setState();
}

function startAlpine() {
  window.setState = (next) => Object.assign(Alpine.$data(document.forms[0]), next);
}

const alpineRow = row(
  (name, list, tag) =>
    `<template x-for="${name} in ${list}" :key="${name}"><${tag} x-text="${name}"></${tag}></template>`,
  (test, tag, text) => `<template x-if="${test}"><${tag}>${text}</${tag.split(" ")[0]}></template>`,
  ":",
);

const APPS = {
  React: (server) => [`<div id="app"></div>${reactScript(server)}`, startReact],
  // Partwise has drawn this template by the time that Vue reads it.
  Vue: () => [
    `${VUE}<div id="app"><form><section v-for="row in rows" :key="row">${vueRow}</section></form></div>`,
    startVue,
  ],
  Alpine: () => [
    `${ALPINE}<form x-data='${JSON.stringify(START)}'>
      <template x-for="row in rows" :key="row"><section>${alpineRow}</section></template></form>`,
    startAlpine,
  ],
};

for (const [client, app] of Object.entries(APPS)) {
  test(`${client}: keyed rows, options and conditional parts come, move and go`, async ({ page, show, server }) => {
    const [body, start] = app(server);
    await show(body, { theme: true });
    await page.evaluate(start, START);
    async function update(next) {
      await page.evaluate((next) => void window.setState(next), next);
      await mounted(page);
    }
    const first = page.locator("section").first();
    async function choose(size) {
      await first.getByRole("combobox", { name: "Size" }).click();
      await first.getByRole("option", { name: size, exact: true }).click();
    }
    async function expectPopover(text) {
      await button(first, "More").click();
      await expect(first.locator("[data-part=positioner] > [role=dialog]")).toHaveText(text);
      await expect(first.getByRole("dialog")).toBeVisible();
      await button(first, "More").click();
    }

    await update({});
    await choose("M");
    await expectPopover("Short");
    await update({ rows: ["c", "b", "a"], sizes: ["S", "M", "L"], hint: true });
    await choose("L");
    expect(await posted(page)).toEqual(["c=L", "b=S", "a=M"]);
    await expect(page.getByText("Hint")).toHaveCount(3);
    await update({ rows: ["a"] });
    await expect(first.getByRole("combobox", { name: "Size" })).toHaveText("M");
    await expectPopover("Long");
    await update({ hint: false });
    await expectPopover("Short");
    await expect(page.getByText("Hint")).toHaveCount(0);
    await expect(page.getByRole("combobox")).toHaveCount(2);
    expect(await idFaults(page)).toEqual([]);
    await first.getByRole("combobox", { name: "Size" }).click();
    await update({ rows: [] });
    await expect(page.locator("form [data-scope]")).toHaveCount(0);
  });
}

function startTicks() {
  const { createElement: h, createRoot, flushSync } = window.React;
  const root = createRoot(document.getElementById("app"));
  const ticked = new Set();
  function onChange({ target: { id, checked } }) {
    window.log.push(`${id} ${checked}`);
    ticked[checked ? "add" : "delete"](id);
    render();
  }
  const box = (id, className) =>
    h(
      "label",
      { className, id: `${id}-host` },
      h("input", { type: "checkbox", id, name: "pick", value: id, checked: ticked.has(id), onChange }),
      id,
    );
  const all = h(
    "label",
    { className: "checkbox-js", "data-select-all": "pick" },
    h("input", { type: "checkbox" }),
    "All",
  );
  const render = () => root.render(h("form", {}, all, box("a", "checkbox-js"), box("b")));
  flushSync(render);
}

test("React hears once of a tick that comes from select-all or a command", async ({ page, show, server }) => {
  await show(`<div id="app"></div>${reactScript(server)}<script>(${startTicks})()</script>`);
  await page.getByLabel("All").click();
  await expect.poll(() => page.evaluate("log.splice(0)")).toEqual(["a true", "b true"]);
  await page.evaluate(() => window.Partwise.get("a-host").then((api) => api.setChecked(false)));
  await mounted(page);
  expect(await page.evaluate("log")).toEqual(["a false"]);
  expect(await posted(page)).toEqual(["pick=b"]);
});
