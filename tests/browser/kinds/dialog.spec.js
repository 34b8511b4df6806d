import { command, expect, expectReport, frames, mounted, posted, record, test } from "../support/fixtures.js";
import { pageLocks } from "../support/leaks.js";
import { button, item, menu, menuItem, press, submenu, triggerItem } from "../support/markup.js";
import { MORPH_SCRIPTS, MORPHS } from "../support/morphs.js";
import { isOnTop } from "../support/pointer.js";

const dialog = (name, body = "", attributes = "") =>
  `<div id="${name}" class="dialog dialog-js" ${attributes}><button data-part="trigger">Open ${name}</button>
    <div data-part="content"><h2>${name}</h2>${body}</div></div>`;

const named = (page, name) => page.getByRole("dialog", { name, exact: true });
const expectUnlocked = (page) => expect.poll(() => pageLocks(page)).toEqual([]);

test("a modal traps focus, blocks and locks the page, and gives all back", async ({ page, show }) => {
  await show(`<p id="asleep" inert>Asleep</p><a href="#">Before</a>
    <div style="transform:scale(1);overflow:hidden;height:30px">${dialog("one", '<input aria-label="Name">')}</div>`);
  const log = await record(page, "dialog:open-change", "dialog:close");
  await press(page, "Tab", "Tab", "Enter", "a");
  await expect(page.getByLabel("Name")).toHaveValue("a");
  expect(await isOnTop(page.getByLabel("Name"))).toBe(true);
  await expect(page.locator("a")).toHaveAttribute("inert");
  await expect(page.locator("body")).toHaveCSS("overflow", "hidden");
  await frames(page);
  await press(page, "Tab", "Tab");
  await expect(page.getByLabel("Name")).toBeFocused();
  await page.mouse.click(5, 5);
  await expect(button(page, "Open one")).toBeFocused();
  await expect.poll(() => pageLocks(page)).toEqual(["p"]);
  expect(await log()).toEqual([
    ["dialog:open-change", { open: true }],
    ["dialog:open-change", { open: false }],
    ["dialog:close", null],
  ]);
});

test("a non-modal leaves the page usable, and an alert waits for its answer", async ({ page, show }) => {
  const answers =
    '<a href="#">More</a><button data-part="close-trigger">No</button><button data-part="close-trigger">Yes</button>';
  await show(
    `<input aria-label="Page">${dialog("tip", "", 'data-modal="False"')}${dialog("sure", answers, 'data-role="alertdialog"')}`,
  );
  await button(page, "Open tip").click();
  await page.getByLabel("Page").click();
  await expect(named(page, "tip")).toBeVisible();
  await expect(page.locator("[data-part=backdrop]:visible")).toHaveCount(0);
  await press(page, "Escape");
  await expect(named(page, "tip")).toBeHidden();
  await expect(page.getByLabel("Page")).toBeFocused();
  await button(page, "Open sure").click();
  await expect(button(page, "No")).toBeFocused();
  await frames(page);
  await page.mouse.click(5, 5);
  await frames(page);
  await button(page, "Yes").click();
  await expect(page.getByRole("alertdialog")).toBeHidden();
});

test("nested dialogs and a popup in them close one at a time, also after a morph", async ({ page, show }) => {
  const html = dialog("outer", dialog("inner", menu()));
  await show(`<main>${html}</main>`, { theme: true, head: MORPH_SCRIPTS });
  for (const name of ["Open outer", "Open inner"]) await button(page, name).click();
  await page.evaluate(MORPHS.Idiomorph, html);
  await mounted(page);
  await button(page, "Open").click();
  await expect.poll(() => isOnTop(menuItem(page, "Print"))).toBe(true);
  for (const name of ["Open", "Open inner", "Open outer"]) {
    await press(page, "Escape");
    await expect(button(page, name)).toBeFocused();
  }
  await expectUnlocked(page);
});

test("opens from a submenu's item and from another dialog, and focus finds its way back", async ({ page, show }) => {
  const opener = (id) => `commandfor="${id}" command="--open"`;
  await show(
    menu({ items: triggerItem("more"), attributes: 'data-children="more"' }) +
      submenu("more", item("Share", opener("first"))) +
      dialog("first", `<button ${opener("second")}>Next</button>`) +
      dialog("second", '<input aria-label="Code">'),
  );
  await press(page, "Tab", "Enter");
  await expect(menuItem(page, "more")).toHaveAttribute("data-highlighted");
  await press(page, "ArrowRight");
  await expect(menuItem(page, "Share")).toHaveAttribute("data-highlighted");
  await press(page, "Enter");
  await expect(button(page, "Next")).toBeFocused();
  await press(page, "Enter");
  await expect(page.getByLabel("Code")).toBeFocused();
  await command(page.locator("#first"), "dialog:set-open", { value: false });
  await expect(named(page, "first")).toBeHidden();
  await expect(named(page, "second")).toBeVisible();
  await press(page, "Escape");
  await expect(button(page, "Open")).toBeFocused();
  await expectUnlocked(page);
});

test("fields with popups work inside it, by pointer and by key", async ({ page, show }) => {
  const field = (kind) =>
    `<div class="${kind} ${kind}-js"><select name="${kind}" aria-label="${kind}"><option></option><option>Oak</option><option>Elm</option></select></div>`;
  await show(dialog("one", `<form>${field("select")}${field("combobox")}</form>`), { theme: true });
  await button(page, "Open one").click();
  await page.getByRole("combobox", { name: "select" }).click();
  await page.getByRole("option", { name: "Elm" }).click();
  await page.getByRole("combobox", { name: "combobox" }).pressSequentially("oa");
  await press(page, "Escape");
  await expect(page.getByRole("listbox")).toHaveCount(0);
  await press(page, "ArrowDown");
  await page.getByRole("option", { name: "Oak" }).click();
  await expect.poll(() => posted(page)).toEqual(["select=Elm", "combobox=Oak"]);
  await expect(named(page, "one")).toBeVisible();
});

test("removing an open one, or restoring a copy of the whole body, leaves the page usable", async ({ page, show }) => {
  await show(`<header><button>Home</button></header>${dialog("one")}`);
  await button(page, "Open one").click();
  await frames(page);
  await page.evaluate(() => {
    window.copy = document.body.cloneNode(true);
    document.getElementById("one").remove();
  });
  await expectUnlocked(page);
  await page.evaluate(() => document.body.replaceWith(window.copy));
  await expectUnlocked(page);
  await expect(named(page, "one")).toBeHidden();
  await button(page, "Home").click();
  await button(page, "Open one").click();
  await expect(button(page, "Close")).toHaveCount(1);
});

test("takes Corex's markup, spellings and commands, and is idle", async ({ page, show }) => {
  const corex = (attributes) => `<div class="dialog-js" ${attributes}><button data-part="trigger">Go</button>
    <div data-part="backdrop"></div><div data-part="positioner"><div data-part="content"><div data-part="row">
    <h3 data-part="title">Title</h3><button data-part="close-trigger"><svg></svg></button></div>
    <p data-part="description">About</p></div></div></div>`;
  await show(
    corex("").repeat(9) +
      corex('id="last" data-aria-label="Mine" data-close-on-escape="false" data-on-open-change="moved"'),
  );
  const log = await record(page, "moved");
  await expect(page.locator("#last [data-part=title]")).not.toHaveAttribute("data-scope");
  await command(page.locator("#last"), "dialog:set-open", { value: true });
  await expect(named(page, "Mine")).toHaveAccessibleDescription("About");
  await press(page, "Escape");
  await button(page, "Close").click();
  await page.locator("#last").evaluate((host) => host.setAttribute("data-value", "true"));
  await expect(named(page, "Mine")).toBeVisible();
  expect((await log()).map(([, { open }]) => open)).toEqual([true, false, true]);
});

test("follows selectors for focus, a form's validity and a native dialog", async ({ page, show, errors }) => {
  const form =
    '<form action="/echo" target="sink"><input id="a"><input id="b" required><button type="submit" data-part="close-trigger">Send</button></form>';
  await show(`<iframe name="sink"></iframe><input id="after">${dialog("one", form, 'data-initial-focus-el="#b" data-final-focus-el="#after" data-persistent-elements="(("')}
    <div class="dialog-js"><dialog data-part="content" aria-label="Native"><form method="dialog"><button value="ok">Fine</button></form></dialog></div>`);
  await expectReport(errors, /data-persistent-elements is "\(\("; expected a CSS selector/);
  await button(page, "Open one").click();
  await expect(page.locator("#b")).toBeFocused();
  await press(page, "Enter", "x", "Enter");
  await expect(page.locator("#after")).toBeFocused();
  await expect.poll(() => page.frames()[1].url()).toContain("/echo");
  await page.locator("dialog").evaluate((element) => element.showModal());
  await button(page, "Fine").click();
  await expect(named(page, "Native")).toBeHidden();
  await expect(page.locator("dialog")).toHaveJSProperty("returnValue", "ok");
  await expectUnlocked(page);
});

test("may be written among a menu's items, which then leave it alone", async ({ page, show }) => {
  const content = (name) => `<div data-part="content"><h2>${name}</h2><input aria-label="${name} text"></div>`;
  const items = `<div class="dialog dialog-js"><div data-part="item">Rename</div>${content("one")}</div>
    <div data-part="item" class="dialog dialog-js" data-modal="false"><button data-part="trigger">Note</button>${content("two")}</div>`;
  await show(
    `<div class="menu menu-js"><button data-part="trigger">File</button><div data-part="content">${items}</div></div>`,
    { theme: true },
  );
  const ways = [
    ["one", () => menuItem(page, "Rename").click()],
    ["two", () => menuItem(page, "Note").click()],
    ["one", () => press(page, "Home", "Enter")],
    ["two", () => press(page, "End", "Enter")],
  ];
  for (const [name, choose] of ways) {
    await button(page, "File").click();
    await expect(page.getByRole("menu")).toBeFocused();
    await choose();
    const input = page.getByLabel(`${name} text`);
    await expect(input).toBeFocused();
    await expect(page.getByRole("menu")).toBeHidden();
    await input.clear();
    await input.click();
    await press(page, "a", "Space", "ArrowDown", "b", "Enter");
    await expect(input).toHaveValue("a b");
    await expect(page.getByRole("menu")).toBeHidden();
    await press(page, "Escape");
    await expect(button(page, "File")).toBeFocused();
    await expectUnlocked(page);
  }
});

test("Tab reaches the controls of web components, open or closed, and goes round", async ({ page, show }) => {
  await show(`<div class="dialog-js"><button data-part="trigger">Edit</button><div data-part="content"><h2>Details</h2>
    <x-field id="open"></x-field><button data-part="close-trigger" id="done">Done</button><x-field id="closed"></x-field>
    </div></div>`);
  await page.evaluate(() => {
    for (const field of document.querySelectorAll("x-field"))
      field.attachShadow({ mode: field.id }).innerHTML = '<input aria-label="Name">';
  });
  await page.getByText("Edit").press("Enter");
  for (const id of ["open", "done", "closed", "open"]) {
    await expect.poll(() => page.evaluate(() => document.activeElement.id)).toBe(id);
    await page.keyboard.press("Tab");
  }
});

test("the focus finds the place of an opener that was swapped out, removed or disabled", async ({ page, show }) => {
  const edit = (name, id = "") => `<button ${id} commandfor="editor" command="--open">Edit ${name}</button>`;
  const row = (name, id) => `<li><a href="#${name}">${name}</a> ${edit(name, id)}</li>`;
  for (const [change, heir] of [
    [`rows.innerHTML = '${row("Fig") + row("Sloe") + row("Plum", 'id="plum"')}'`, "Edit Plum"],
    [`rows.children[1].outerHTML = '${row("Damson")}'`, "Edit Damson"],
    ["rows.children[1].remove()", "Edit Sloe"],
    ["plum.disabled = true", "Sloe"],
    ["rows.replaceChildren()", "Add"],
  ]) {
    await show(`<button>Start</button><ul id="rows">${row("Fig") + row("Plum", 'id="plum"') + row("Sloe")}</ul>
      <button>Add</button><div id="editor" class="dialog-js"><div data-part="content"><h2>Editor</h2></div></div>`);
    await button(page, "Edit Plum").press("Enter");
    await expect(named(page, "Editor")).toBeVisible();
    await page.evaluate(change);
    await press(page, "Escape");
    await expect(page.locator(":focus"), change).toHaveText(heir);
  }
});
