import { send, sendJson } from "../../../scripts/server/http.mjs";
import { command, expect, expectReport, posted, record, test } from "../support/fixtures.js";
import { aroundSelect, expectPosted, named, part, setScript } from "../support/lists.js";
import { jsonScript, press } from "../support/markup.js";

const rows = (page) => page.locator(":is([data-part=item], [data-part=branch-control]):visible");
const row = (page, text) => rows(page).filter({ hasText: text });
const focused = (page) => page.locator(":focus");
const branch = (id, ...children) => ({ id, name: id, children });
const DATA = [branch("Docs", "Intro", branch("Old notes", "First note", { id: "Locked", disabled: true })), "Readme"];
const tree = (attributes = "", data = DATA, inner = "") =>
  `<div id="host" class="tree-view tree-view-js" data-json="k" ${attributes}>${inner}</div>${jsonScript("k", data)}`;

test("reads a menu's JSON, builds a branch when it opens, and works by keyboard", async ({ page, show }) => {
  await show(tree("", [...DATA, { type: "separator" }]));
  const events = await record(page, "tree-view:selection-change");
  await expect(page.locator("[role=treeitem]")).toHaveCount(2);
  await press(page, "Tab", "ArrowRight", "ArrowRight");
  await expect(focused(page)).toHaveText("Intro");
  await expect(page.locator("[role=treeitem]")).toHaveCount(4);
  await press(page, "o", "ArrowRight", "ArrowDown", "Enter", "ArrowDown");
  await expect(focused(page)).toHaveText("Readme");
  await press(page, "ArrowUp");
  await setScript(page, [branch("Docs", branch("Old notes", "First note", "Second note"))]);
  await expect(rows(page)).toHaveText(["Docs", "Old notes", "First note", "Second note"]);
  await expect(focused(page)).toHaveText("First note");
  await command(page.locator("#host"), "tree-view:collapse", { value: ["Docs"] });
  await expect(page.locator("[tabindex='0']")).toHaveText("Docs");
  expect((await events()).map(([, { selectedValue }]) => selectedValue)).toEqual([["First note"]]);
});

test("posts checked leaves, and passes over disabled ones", async ({ page, show }) => {
  await show(
    named("tree-view", 'data-json="k" data-checkboxes data-default-checked-value="Intro"') + jsonScript("k", DATA),
    { theme: true },
  );
  await expectPosted(page, ["c=Intro"]);
  await expect(page.getByRole("treeitem", { name: "Docs" })).toHaveAttribute("aria-checked", "mixed");
  await row(page, "Docs").locator("[data-part=node-checkbox]").click();
  await expectPosted(page, ["c=Intro", "c=First note"]);
  await expect(focused(page)).toHaveText("Docs");
  await press(page, "Space", "ArrowDown", "Space");
  await expectPosted(page, ["c=Readme"]);
  await page.evaluate(() => document.forms[0].reset());
  await expectPosted(page, ["c=Intro"]);
});

test("cannot be changed in a disabled fieldset", async ({ page, show }) => {
  await show(
    `<fieldset disabled>${named("tree-view", 'data-json="k" data-checkboxes')}</fieldset>${jsonScript("k", DATA)}`,
  );
  await row(page, "Readme").locator("[data-part=node-checkbox]").click({ force: true });
  await press(page, "Space");
  await page.locator("fieldset").evaluate((each) => each.removeAttribute("disabled"));
  await expect(row(page, "Readme")).toBeEnabled();
  await expect(focused(page)).toHaveCount(0);
  expect(await posted(page)).toEqual([]);
  await row(page, "Readme").press("Space");
  await expectPosted(page, ["c=Readme"]);
});

test("builds 40 rows of 11,110 nodes, reveals a selection, and checks them all", async ({ page, show }) => {
  const level = (prefix, depth) =>
    Array.from({ length: 10 }, (_, index) =>
      depth ? branch(`${prefix}${index}`, ...level(`${prefix}${index}`, depth - 1)) : `${prefix}${index}`,
    );
  await show(tree('data-checkboxes data-selected-value="n9876"', level("n", 3)), { theme: true });
  await expect(page.locator("[role=treeitem]")).toHaveCount(40);
  await expect(page.getByRole("treeitem", { selected: true })).toHaveText("n9876");
  await row(page, /^n0$/).locator("[data-part=node-checkbox]").click();
  expect(await page.evaluate(async () => (await window.Partwise.get("host")).checkedValue.length)).toBe(1000);
  await expect(page.locator("[role=treeitem]")).toHaveCount(40);
});

test("marks the link to this page, lets clicks on links through, and refuses a script URL", async ({
  page,
  show,
  errors,
}) => {
  const links = [
    { ...branch("Guide", { id: "Here", href: "/page" }, { id: "There", href: "#there" }), href: "#guide" },
    { id: "Bad", href: "javascript:alert(1)" },
  ];
  await show(tree("", links), { theme: true });
  await expectReport(errors, /href is "javascript/);
  await expect(page.locator("[aria-current=page]")).toHaveText("Here");
  await expect(page.locator("a")).toHaveCount(3);
  await page.evaluate(() =>
    document.addEventListener("click", ({ target }) => window.log.push(target.closest("a").hash)),
  );
  await press(page, "Tab", "ArrowDown", "Enter");
  await expect(page).toHaveURL(/#there$/);
  await expect(page.getByRole("treeitem", { selected: true })).toHaveText("There");
  await part(page, "branch-indicator").click();
  await expect(rows(page)).toHaveText(["Guide", "Bad"]);
  expect(await page.evaluate(() => window.log)).toEqual(["#there"]);
});

test("runs Corex's parts and commands, and posts the selection", async ({ page, show }) => {
  const data = (id) => `data-id="${id}" data-name="${id}"`;
  const item = (id) => `<div data-part="item" ${data(id)}>${id}</div>`;
  await show(
    named(
      "tree-view",
      'data-selection-mode="multiple" data-default-expanded-value="src" data-typeahead="false"',
      `<div data-part="root">
    <div data-part="tree" data-node-root-id="top"><div data-part="branch" ${data("src")}>
      <div data-part="branch-control" ${data("src")}><span data-part="branch-text" ${data("src")}>src</span></div>
      <div data-part="branch-content" ${data("src")}>${item("a.js")}${item("b c.js")}</div></div>${item("z.md")}</div></div>`,
    ),
  );
  await row(page, "a.js").click();
  await press(page, "z", "Shift+ArrowDown");
  await expectPosted(page, ["c=a.js", "c=b c.js"]);
  await expect(focused(page)).toHaveText("b c.js");
  await command(page.locator("#host"), "tree-view:set-value", { value: ["z.md"] });
  await expectPosted(page, ["c=z.md"]);
  await part(page, "branch-content").evaluate(
    (content, html) => content.insertAdjacentHTML("beforeend", html),
    item("new.js"),
  );
  await press(page, "ArrowDown", "Control+a");
  await expect(focused(page)).toHaveText("new.js");
  await expect.poll(async () => (await posted(page)).length).toBe(5);
});

test("fetches children as branches open, and tries again after a failure", async ({ page, show, server, errors }) => {
  let isBroken = true;
  server.routes.set("/nodes", (_, response, { searchParams }) => {
    if (!searchParams.has("parent")) sendJson(response, [{ id: "a b", name: "Remote", hasChildren: true }]);
    else if (isBroken) send(response, "nonsense");
    else sendJson(response, [`In ${searchParams.get("parent")}`]);
  });
  await show('<div id="host" class="tree-view tree-view-js" data-src="/nodes"></div>');
  await row(page, "Remote").click();
  await expectReport(errors, /in the answer of \/nodes/);
  await expect(row(page, "Remote")).not.toHaveAttribute("aria-busy");
  isBroken = false;
  await row(page, "Remote").click();
  await expect(rows(page)).toHaveText(["Remote", "In a b"]);
  await press(page, "ArrowDown");
  await expect(focused(page)).toHaveText("In a b");
});

test("renames a templated node, unless a listener objects", async ({ page, show }) => {
  const template = '<template><span data-part="item-text"></span> <small data-text="size"></small></template>';
  await show(tree("data-can-rename", [{ id: "my file", size: "2 kB" }], template), { theme: true });
  const events = await record(page, "tree-view:rename-complete");
  await page.evaluate(() =>
    document.addEventListener(
      "tree-view:before-rename",
      (event) => event.detail.label === "no" && event.preventDefault(),
    ),
  );
  await press(page, "Tab");
  for (const [name, shown] of [
    ["no", "my file 2 kB"],
    ["a plan", "a plan 2 kB"],
  ]) {
    await press(page, "F2");
    await expect(page.getByRole("textbox", { name: "New name" })).toBeFocused();
    await page.keyboard.type(name);
    await press(page, "Enter");
    await expect(focused(page)).toHaveText(shown);
  }
  expect((await events()).map(([, { value, label }]) => [value, label])).toEqual([["my file", "a plan"]]);
});

test("takes children from a configured loadChildren, and numbers for their ids", async ({ page, show }) => {
  await show(`<form>${tree('data-name="c"', [{ id: 1, name: "Lazy", hasChildren: true }])}</form>`);
  await page.evaluate(() => {
    let calls = 0;
    Partwise.configure("host", {
      async loadChildren({ node }) {
        if (!calls++) throw new Error("Not now");
        return [{ id: 0, name: `In ${node.name}` }];
      },
    });
  });
  const log = await record(page, "tree-view:load-children-error", "tree-view:load-children-complete");
  await row(page, "Lazy").click();
  await expect.poll(log).toHaveLength(1);
  await row(page, "Lazy").click();
  await expect(rows(page)).toHaveText(["Lazy", "In Lazy"]);
  expect((await log()).map(([type]) => type.split("-").at(-1))).toEqual(["error", "complete"]);
  await command(page.locator("#host"), "tree-view:set-value", { value: [0] });
  await expectPosted(page, ["c=0"]);
});

test("posts a saved tick whose branch has not been loaded", async ({ page, show, server }) => {
  server.routes.set("/kids", (_, response) => sendJson(response, ["o1", "o2"]));
  const options = 'data-src="/kids" data-name="x" data-checkboxes data-default-checked-value="o2,Stock"';
  await show(`<form>${tree(options, [{ id: "Orders", hasChildren: true }, "Stock"])}</form>`);
  await expectPosted(page, expect.arrayContaining(["x=o2", "x=Stock"]));
  await row(page, "Stock").locator("[data-part=node-checkbox]").click();
  await expectPosted(page, ["x=o2"]);
  await row(page, "Orders").press("ArrowRight");
  await expect(row(page, "o2")).toHaveAttribute("aria-checked", "true");
  await expectPosted(page, ["x=o2"]);
});

test("a choice that a script makes in the select is brought into sight", async ({ page, show }) => {
  const options = '<option></option><optgroup label="Trees"><option>Birch</option></optgroup>';
  await show(aroundSelect("tree-view", { options }));
  await expect(row(page, "Birch")).toHaveCount(0);
  await page.locator("select").selectOption("Birch", { force: true });
  await expect(row(page, "Birch")).toHaveAttribute("aria-selected", "true");
});

test("a branch that a script closes takes the focus from inside it", async ({ page, show }) => {
  await show(tree());
  await press(page, "Tab", "ArrowRight", "ArrowDown");
  await expect(row(page, "Intro")).toBeFocused();
  await page.evaluate(async () => (await window.Partwise.get(document.getElementById("host"))).collapse(["Docs"]));
  await expect(row(page, "Docs")).toBeFocused();
  await press(page, "ArrowDown");
  await expect(row(page, "Readme")).toBeFocused();
});
