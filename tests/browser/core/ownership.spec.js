import { send } from "../../../scripts/server/http.mjs";
import { expect, expectReport, frames, mounted, record, test } from "../support/fixtures.js";
import { delayChunks, loaderReady } from "../support/loading.js";
import { button, jsonScript, menu, press } from "../support/markup.js";

const fence = (html) => `<div data-partwise="ignore">${html}</div>`;

const overlay = (kind, inner, attributes = "") =>
  `<div id="${kind}" class="${kind}-js" ${attributes}><button data-part="trigger">Edit</button>
    <div data-part="content"><h2>Details</h2>${inner}</div></div>`;

const bubble = (target, type, value) =>
  target.evaluate(
    (element, [type, value]) => void element.dispatchEvent(new CustomEvent(type, { bubbles: true, detail: { value } })),
    [type, value],
  );

test.describe("a fence", () => {
  test("lets no command out", async ({ page, show }) => {
    const words = `<span commandfor="toasts" command="--create" data-title="Signed out" data-pause-timer="clock">One</span>
      <button commandfor="dialog" command="--open">Two</button>`;
    await show(`${fence(words)}<div id="toasts" class="toast-js"></div>${overlay("dialog", "")}
      <div id="clock" class="timer-js" data-countdown data-minutes="5" data-auto-start></div>`);
    await page.getByText("One").click();
    await page.getByText("Two").click();
    await bubble(page.getByText("One"), "toast:create", { title: "Signed out" });
    await frames(page);
    await expect(page.getByText("Signed out")).toHaveCount(0);
    await expect(page.getByRole("dialog")).toBeHidden();
    expect(await page.evaluate(async () => (await window.Partwise.get("clock")).running)).toBe(true);
  });

  test("keeps a command from the host around it", async ({ page, show }) => {
    await show(overlay("dialog", fence("<p>Comment</p>"), "data-default-open"));
    await bubble(page.getByText("Comment"), "dialog:set-open", false);
    await frames(page);
    await expect(page.getByRole("dialog")).toBeVisible();
  });

  test("hides a forged record of attributes", async ({ page, show }) => {
    const forged =
      '<a href="/page" rel="nofollow ugc" data-partwise-was="rel id=settings data-hx-post=/sent">A link</a><b data-partwise-made="">!</b>';
    await show(overlay("collapsible", fence(forged), "data-default-open"));
    expect(await page.locator("[data-partwise]").innerHTML()).toBe(forged);
  });

  test("supplies no JSON and takes no toast", async ({ page, show }) => {
    const inside = `${jsonScript("actions", ["Forged"])}<div class="toast-js"></div>`;
    await show(`${fence(inside)}${jsonScript("actions", ["Copy"])}<div id="toasts" class="toast-js"></div>
      <div class="menu-js" data-json="actions"><button data-part="trigger">Open</button></div>`);
    await bubble(page.locator("body"), "toast:create", { title: "Saved" });
    await expect(page.locator("#toasts")).toContainText("Saved");
    await button(page, "Open").click();
    await expect(page.getByRole("menuitem")).toHaveText(["Copy"]);
  });

  test("does not take the page's focus", async ({ page, show }) => {
    await show("<button>Load</button><main></main>");
    await button(page, "Load").click();
    await page
      .locator("main")
      .evaluate((main, html) => main.insertAdjacentHTML("beforeend", html), fence("<p data-page-focus>Mine</p>"));
    await frames(page);
    await expect(button(page, "Load")).toBeFocused();
    await page.evaluate(() => {
      document.body.insertAdjacentHTML("beforeend", "<h1 data-page-focus>Orders</h1>");
      window.Partwise.applyPageFocus();
    });
    await expect(page.getByRole("heading")).toBeFocused();
  });

  test("holds no condition that could hide a field", async ({ page, show }) => {
    await show(`<form class="form-js"><input type="checkbox" name="on" aria-label="On">
      ${fence('<p data-visible-when="/on">Comment</p>')}<p data-visible-when="/on">Own</p></form>`);
    await expect(page.getByText("Own")).toBeHidden();
    await expect(page.getByText("Comment")).toBeVisible();
  });

  test("does not stay usable behind a modal", async ({ page, show }) => {
    await show(fence('<a href="#x" aria-live="polite" class="toast-js">Link</a>') + overlay("dialog", ""));
    await button(page, "Edit").click();
    await expect(page.locator("[data-partwise]")).toHaveAttribute("inert");
  });
});

test.describe("a command that bubbles", () => {
  test("passes a form to close its drawer, from htmx's header", async ({ page, show, server }) => {
    const headers = { "hx-trigger": '{"drawer:set-open": {"value": false}}' };
    server.routes.set("/save", (_, response) => send(response, "", { headers }));
    const form = '<form class="form-js" hx-post="/save" hx-swap="none"><button>Save</button></form>';
    await show(overlay("drawer", form), { head: '<script src="/node_modules/htmx2/dist/htmx.js"></script>' });
    await button(page, "Edit").click();
    await button(page, "Save").click();
    await expect(page.getByRole("dialog")).toBeHidden();
  });

  test("stops at the nearest host of its kind", async ({ page, show }) => {
    const inner = overlay("collapsible", menu(), "data-default-open").replace('id="collapsible"', 'id="inner"');
    await show(overlay("collapsible", inner, "data-default-open"));
    await bubble(button(page, "Open"), "collapsible:set-open", false);
    await expect(button(page, "Open")).toBeHidden();
    await expect(page.locator("#inner")).toBeVisible();
  });

  test("waits for code that still loads", async ({ page, show }) => {
    const release = await delayChunks(page);
    await show(menu(), { wait: false });
    await loaderReady(page);
    await bubble(button(page, "Open"), "menu:set-open", true);
    release();
    await expect(button(page, "Open")).toHaveAttribute("aria-expanded", "true");
  });
});

test.describe("a control with a tooltip around it", () => {
  const tip = (control) => `<span class="tooltip-js" data-content="More" data-open-delay="0">${control}</span>`;
  const tab = (value) => `<button type="button" data-part="trigger" data-value="${value}">${value}</button>`;

  async function expectTooltip(page, control) {
    await page.mouse.move(0, 600);
    await control.hover();
    await expect(page.getByRole("tooltip")).toBeVisible();
  }

  test("is still a tab, in its place", async ({ page, show }) => {
    await show(`<div class="tabs-js"><div data-part="list">${tip(tab("a"))}${tab("b")}${tip(tab("c"))}</div>
      ${["a", "b", "c"].map((value) => `<div data-part="content" data-value="${value}">Panel ${value}</div>`).join("")}</div>`);
    await expect(page.getByRole("tabpanel")).toHaveText("Panel a");
    await page.getByRole("tab", { name: "c" }).click();
    await expect(page.getByRole("tabpanel")).toHaveText("Panel c");
    await press(page, "ArrowRight");
    await expect(page.getByRole("tabpanel")).toHaveText("Panel a");
    await press(page, "ArrowRight");
    await expect(page.getByRole("tabpanel")).toHaveText("Panel b");
    await expectTooltip(page, page.getByRole("tab", { name: "c" }));
  });

  test("is still a toggle group's item", async ({ page, show }) => {
    await show(
      `<div class="toggle-group-js" data-multiple>${tip("<button>Bold</button>")}<button>Italic</button></div>`,
    );
    const log = await record(page, "toggle-group:value-change");
    await button(page, "Bold").click();
    await press(page, "ArrowRight");
    await expect(button(page, "Italic")).toBeFocused();
    await press(page, "Space");
    await expect.poll(async () => (await log()).at(-1)[1].value).toEqual(["Bold", "Italic"]);
    await expect(button(page, "Bold")).toHaveAttribute("data-state", "on");
    await expectTooltip(page, button(page, "Bold"));
  });

  test("is still a collapsible's trigger", async ({ page, show }) => {
    await show(
      `<div class="collapsible-js">${tip('<button data-part="trigger">Show</button>')}<p data-part="content">Text</p></div>`,
    );
    await button(page, "Show").click();
    await expect(page.getByText("Text")).toBeVisible();
    await expectTooltip(page, button(page, "Show"));
  });
});

test("Enter sends a form that holds many closed dialogs", async ({ page, show }) => {
  const dialog = overlay("dialog", '<button data-part="close-trigger">Close</button>').replace('id="dialog"', "");
  await show(
    `<form action="/echo"><input name="name" aria-label="Name">${dialog.repeat(5)}<button>Send</button></form>`,
  );
  await page.getByLabel("Name").fill("Ada");
  await press(page, "Enter");
  await expect(page).toHaveURL(/echo\?name=Ada/);
});

test("a selector in an option is tried in the host's shadow root", async ({ page, show }) => {
  const dialog = overlay(
    "dialog",
    '<input aria-label="One"><input id="two" aria-label="Two">',
    'data-initial-focus-el="#two"',
  );
  await show(`<div id="panel"><template shadowrootmode="open">${dialog}</template></div>`);
  await page.evaluate(() => window.Partwise.start(document.getElementById("panel").shadowRoot));
  await mounted(page);
  await button(page, "Edit").click();
  await expect(page.getByLabel("Two")).toBeFocused();
});

for (const [kind, attributes] of [
  ["pagination", 'data-count="99999999" data-sibling-count="100000"'],
  ["pagination", 'data-count="99999999" data-boundary-count="100000"'],
  ["qr-code", 'data-value="a" data-border="100000"'],
]) {
  test(`a ${kind} refuses ${attributes}`, async ({ page, show, errors }) => {
    await show(`<nav class="${kind}-js" ${attributes}></nav>`);
    await expectReport(errors, /is "100000"; expected a whole number from 0 to 100/);
    expect(await page.locator("nav *").count()).toBeLessThan(50);
  });
}
