import { axeViolations, command, expect, expectReport, record, test } from "../support/fixtures.js";
import { aroundSelect, expectPosted, named, open, part, setScript } from "../support/lists.js";
import { jsonScript, press } from "../support/markup.js";

const node = (page, name) => page.getByRole("treeitem").filter({ hasText: name });
const current = (page) => page.locator("[data-current]");
const branch = (id, name, ...children) => ({ id, name, children });
const DATA = [
  branch(
    "lu",
    "Luxembourg",
    branch("lu", "Canton", { id: "x", name: "Shut", disabled: true }, { id: "a/b", name: "Old town" }),
  ),
  branch("no", "Norway", { id: "other", name: "Elsewhere" }, "Bergen"),
  branch("pt", "Portugal", { id: "other", name: "Islands" }),
];
const cascade = (attributes = "") =>
  named("cascade-select", `data-json="k" ${attributes}`) + jsonScript("k", DATA, "cascade-select");

test("reaches any depth by keyboard, shows the path and posts it", async ({ page, show }) => {
  await show(cascade(), { theme: true });
  const events = await record(page, "cascade-select:value-change");
  await press(page, "Tab", "Enter");
  await expect(page.getByRole("tree", { name: "Choice" })).toBeFocused();
  await press(page, "ArrowRight", "ArrowRight");
  await expect(current(page)).toHaveText("Old town");
  await expect(part(page, "content")).toHaveAttribute("aria-activedescendant", await current(page).getAttribute("id"));
  await expect(part(page, "list")).toHaveCount(3);
  expect(await axeViolations(page, { runOnly: ["cat.aria"] })).toEqual([]);
  await press(page, "Space");
  await expect(part(page, "trigger")).toHaveText("Luxembourg / Canton / Old town");
  await expectPosted(page, ["c=lu/lu/a%2Fb"]);
  await expect(part(page, "trigger")).toBeFocused();
  await press(page, "ArrowDown");
  await expect(part(page, "content")).toBeFocused();
  await expect(current(page)).toHaveText("Old town");
  await press(page, "ArrowLeft", "ArrowLeft", "p", "ArrowRight", "Enter");
  await expectPosted(page, ["c=pt/other"]);
  expect((await events()).map(([, { value }]) => value)).toEqual([[["lu", "lu", "a/b"]], [["pt", "other"]]]);
  await page.evaluate(() => document.forms[0].reset());
  await expectPosted(page, []);
});

test("starts from an id, opens on hover, posts the leaf and follows new data", async ({ page, show }) => {
  await show(cascade('data-value="Bergen" data-highlight-trigger="hover" data-post="leaf" data-separator="›"'), {
    theme: true,
  });
  await expect(part(page, "trigger")).toHaveText("Norway › Bergen");
  await expectPosted(page, ["c=Bergen"]);
  await open(page);
  await node(page, "Portugal").hover({ position: { x: 5, y: 5 } });
  await node(page, "Portugal").hover();
  await node(page, "Islands").click();
  await expectPosted(page, ["c=other"]);
  await expect(part(page, "trigger")).toHaveText("Portugal › Islands");
  await page.locator("#host").evaluate((host) => host.setAttribute("data-value", '[["no", "other"]]'));
  await expect(part(page, "trigger")).toHaveText("Norway › Elsewhere");
  await setScript(page, ["Nowhere"]);
  await expect(part(page, "trigger")).toHaveText("Select");
  await expectPosted(page, []);
});

test("chooses several, parents among them, and takes a choice back", async ({ page, show }) => {
  await show(cascade('data-multiple data-allow-parent-selection data-default-value="no/Bergen"'), { theme: true });
  await open(page);
  await node(page, "Portugal").click();
  await expectPosted(page, ["c=no/Bergen", "c=pt"]);
  await node(page, "Islands").click();
  await expect(part(page, "trigger")).toHaveText("Bergen, Islands");
  await node(page, "Islands").click();
  await expectPosted(page, ["c=no/Bergen"]);
  await page.evaluate(() => window.Partwise.configure("host", { formatValue: (paths) => `${paths[0][0].name}!` }));
  await expect(part(page, "trigger")).toHaveText("Norway!");
});

test("runs lists that are written as parts, and refuses a branch as its value", async ({ page, show, errors }) => {
  const list = (parent, ...values) =>
    `<ul data-part="list" ${parent && `data-parent="${parent}"`}>${values.map((value) => `<li data-part="item" data-value="${value}">${value}</li>`).join("")}</ul>`;
  await show(
    named(
      "cascade-select",
      'data-default-value="tea"',
      `<div data-part="content">${list("", "tea", "milk")}${list("tea", "green", "black")}${list("tea/green", "sencha")}</div>`,
    ),
  );
  await expectReport(errors, /the value "tea" cannot be chosen/);
  await open(page);
  await expect(page.getByRole("treeitem")).toHaveText(["tea", "milk"]);
  for (const name of ["tea", "green", "sencha"]) await node(page, name).click();
  await expectPosted(page, ["c=tea/green/sencha"]);
  await command(page.locator("#host"), "cascade-select:set-value", { value: [["milk"]] });
  await expect(part(page, "trigger")).toHaveText("milk");
});

test("takes an option that a script adds and chooses in one go", async ({ page, show }) => {
  await show(aroundSelect("cascade-select", { options: '<option value="old" selected>Old</option>' }));
  await page.locator("#native").evaluate((select) => {
    select.add(new Option("New", "new"));
    select.value = "new";
    select.dispatchEvent(new Event("change", { bubbles: true }));
  });
  await expect(part(page, "value-text")).toHaveText("New");
  await expectPosted(page, ["c=new"]);
});
