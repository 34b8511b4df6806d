import { expect, expectReport, frames, mounted, posted, record, test } from "../support/fixtures.js";
import { button, item, menu, menuItem, press } from "../support/markup.js";

const key = (keys) => `class="hotkey-js" data-keys="${keys}"`;
const control = (name, keys, more = "") => `<button id="${name}" ${key(keys)} ${more}>${name}</button>`;
const KBD = '<kbd data-part="kbd"></kbd>';

/** Returns a function that presses keys, and gives the ids of the hotkeys that were clicked. */
async function clicks(page) {
  await page.evaluate(() => {
    window.clicked = [];
    addEventListener("click", ({ target }) => target.matches(".hotkey-js") && window.clicked.push(target.id));
  });
  return async (...keys) => {
    await press(page, ...keys);
    return page.evaluate(() => window.clicked.splice(0));
  };
}

test("keys, alternatives and sequences click once, and a field gets the focus", async ({ page, show }) => {
  await show(`${control("save", "mod+s, ?")}${control("orders", "g o")}${control("open", "o")}
    ${control("next", "j", "data-repeat")}<input ${key("/")} value="old" aria-label="Filter">`);
  const after = await clicks(page);
  expect(await after("Control+s", "Shift+?", "s", "Control+Shift+s", "Alt+o")).toEqual(["save", "save"]);
  expect(await after("g", "o", "o", "g", "x", "o", "g", "g", "o")).toEqual(["orders", "open", "open", "orders"]);
  for (const held of ["o", "j"]) {
    for (let count = 0; count < 2; count++) await page.keyboard.down(held);
    await page.keyboard.up(held);
  }
  expect(await after()).toEqual(["open", "next", "next"]);
  await page.locator("#open").evaluate((host) => {
    host.dataset.keys = "p";
    host.nextElementSibling.addEventListener("hotkey:press", (event) => event.preventDefault());
    host.previousElementSibling.remove();
  });
  expect(await after("g", "o", "p", "j")).toEqual(["open"]);
  await page.keyboard.type("/op");
  await expect(page.getByLabel("Filter")).toHaveValue("op");
});

test("while the visitor types, only a chord that edits nothing works", async ({ page, show }) => {
  await show(`${control("plain", "p, alt+p, enter")}${control("chord", "mod+s")}${control("edit", "mod+a")}
    <input><textarea></textarea><select><option>p</select><div contenteditable>x</div>
    <x-open></x-open><x-closed></x-closed><input type="checkbox">${menu()}`);
  await page.evaluate(() => {
    for (const mode of ["open", "closed"]) {
      customElements.define(`x-${mode}`, class extends HTMLElement {});
      document.querySelector(`x-${mode}`).attachShadow({ mode }).innerHTML = "<input>";
    }
  });
  const after = await clicks(page);
  await page.locator("#edit").focus();
  for (let field = 0; field < 6; field++) {
    expect(await after("Tab", "p", "Alt+p", "Control+a", "Control+s"), `field ${field}`).toEqual(["chord"]);
  }
  expect(await after("Tab", "p", "Control+a")).toEqual(["plain", "edit"]);
  await page.evaluate(() => {
    for (const init of [{ isComposing: true }, { keyCode: 229 }]) {
      document.body.dispatchEvent(new KeyboardEvent("keydown", { key: "p", bubbles: true, ...init }));
    }
  });
  expect(await after("Tab", "Enter")).toEqual([]);
  await expect(page.getByRole("menu")).toBeFocused();
  expect(await after("p", "Control+s")).toEqual(["chord"]);
});

test("only what is within reach fires, and of those the one nearest to the focus", async ({ page, show }) => {
  await show(`${control("a", "x", "disabled")}${control("b", "x", "aria-disabled=true")}${control("c", "x", "hidden")}
    <fieldset disabled>${control("d", "x")}</fieldset><p inert>${control("e", "x")}</p>
    <details>${control("f", "x")}</details>${control("g", "x", "style='visibility:hidden'")}
    <div hidden>${menu({ items: item("Cut", `id="h" ${key("x")}`) })}</div>
    <p>${control("first", "x")}</p><p><button id="near">Near</button>${control("second", "x")}</p>
    <dialog>${control("native", "y")}</dialog>
    <div class="dialog-js"><button data-part="trigger">Edit</button><div data-part="content"><h2>Edit</h2>${control("inner", "y")}</div></div>`);
  const after = await clicks(page);
  expect(await after("x", "y")).toEqual(["first"]);
  await page.locator("#near").focus();
  expect(await after("x")).toEqual(["second"]);
  await button(page, "Edit").click();
  expect(await after("x", "y")).toEqual(["inner"]);
  await frames(page);
  await press(page, "Escape");
  await page.locator("dialog").evaluate((dialog) => dialog.showModal());
  expect(await after("x", "y")).toEqual(["native"]);
});

test.describe("in a menu that has not started", () => {
  test.use({ cold: true });

  test("an item is chosen without opening it", async ({ page, show }) => {
    const items = `${item("Copy", key("c"))}${item("Paste", `${key("mod+e")}`)}${item("Cut", `${key("c")} hidden`)}
      ${item("Print", `${key("p")} data-disabled`)}<li data-part="item" data-value="help" ${key("h")}><a href="#help">Help</a></li>`;
    const option = item("Wrap", `${key("w")} data-type="checkbox" data-name="view"`);
    await show(`${menu({ items })}<form>${menu({ id: "view", label: "View", items: option })}</form>`);
    const log = await record(page, "menu:select", "menu:open-change");
    const chosen = async () => (await log()).map(([, { value, open }]) => value ?? open);
    await press(page, "c");
    await expect.poll(chosen).toEqual(["copy"]);
    await press(page, "p", "h", "w");
    await expect.poll(chosen).toEqual(["copy", "help", "wrap"]);
    await expect(page).toHaveURL(/#help/);
    expect(await posted(page)).toEqual(["view=wrap"]);
    await button(page, "Open").press("Enter");
    await expect(menuItem(page, "Copy")).toHaveAttribute("data-highlighted");
    await press(page, "Control+e");
    await expect.poll(async () => (await chosen()).slice(3)).toEqual([true, "paste", false]);
  });
});

test("single keys can be turned off, by the page or by the visitor", async ({ page, show }) => {
  await show(`<button id="new" ${key("n, mod+m")}>New ${KBD}</button><p data-single-keys="False">${control("off", "o")}</p>
    <label class="switch-js"><input type="checkbox" class="hotkey-js" data-single-keys-switch> Single keys</label>`);
  let after = await clicks(page);
  await expect(page.getByRole("switch")).toBeChecked();
  expect(await after("n", "o")).toEqual(["new"]);
  await page.getByText("Single keys").click();
  await expect(page.locator("kbd")).toHaveText("Ctrl+M");
  await page.reload();
  await mounted(page);
  after = await clicks(page);
  await expect(page.getByRole("switch")).not.toBeChecked();
  await expect(page.locator("#new")).toHaveAttribute("aria-keyshortcuts", "Control+M");
  expect(await after("n", "Control+m")).toEqual(["new"]);
  await page.getByRole("switch").press("Space");
  await expect(page.locator(".switch-js")).toHaveAttribute("data-state", "checked");
  expect(await after("n")).toContain("new");
});

test("keys are named as the platform and the language do, and bad ones are reported", async ({
  page,
  show,
  errors,
}) => {
  const html = `<button ${key("mod+shift+k")}>Go ${KBD}</button>`;
  await show(html + control("bad", "ctrl-k"), { lang: "de" });
  await expectReport(errors, /id="bad".*data-keys is "ctrl-k"; expected keys such as/);
  await expect(page.locator("kbd")).toHaveText("Strg+Umschalt+K");
  await page.addInitScript(() => Object.defineProperty(navigator, "platform", { value: "MacIntel" }));
  await show(html);
  await expect(page.locator("kbd")).toHaveText("⇧⌘K");
  await expect(button(page, "Go")).toHaveAttribute("aria-keyshortcuts", "Shift+Meta+K");
});
