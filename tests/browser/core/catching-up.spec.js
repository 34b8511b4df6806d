/** An idle host's code may come after its visitor. Nothing that happened in between is lost. */

import { catchUp } from "../support/catch-up.js";
import { command, expect, mounted, posted, record, STRICT_POLICY } from "../support/fixtures.js";
import { COUNTRIES } from "../support/lists.js";
import { chunkUrl, delayChunks, holdCode, loaderReady, withLateCode } from "../support/loading.js";
import { accordionItem, button, highlighted, ITEMS, menu, press, submenu, triggerItem } from "../support/markup.js";

const list = (kind) =>
  `<div id="field" class="${kind} ${kind}-js"><select name="land" aria-label="Land">${COUNTRIES}</select></div>`;
const PICKER = `<div id="field" class="date-picker date-picker-js">
  <input type="date" name="due" value="2026-04-03" aria-label="Due"></div>`;
const TABS = `<div id="tabs" class="tabs-js"><p data-label="One" id="one">First</p>
  <p data-label="Two" id="two"><input id="inner" name="inner" aria-label="Inner" required></p></div>`;
const inForm = (html) => `<form action="/echo">${html}<button>Send</button></form>`;

catchUp("a quiet page fetches the code, under a strict policy, and then needs no network", async ({ page, show }) => {
  const items = '<li data-part="item" data-type="checkbox" data-value="bold">Bold</li>';
  await show(menu({ items }) + PICKER, { policy: STRICT_POLICY });
  const fetched = () => page.evaluate(() => `${performance.getEntriesByType("resource").map(({ name }) => name)}`);
  for (const file of ["menu-running", "date-picker-running"]) await expect.poll(fetched).toContain(file);
  await page.waitForLoadState("networkidle");
  await page.route("**/chunks/**", (route) => route.abort());
  await button(page, "Open").click();
  await expect(page.getByRole("menuitemcheckbox")).toBeVisible();
  await press(page, "Escape");
  await button(page, "Open calendar").click();
  await expect(page.getByRole("grid")).toBeVisible();
  expect(await page.evaluate(() => window.violations)).toEqual([]);
});

catchUp("keys take effect in their order", async ({ page, showLate }) => {
  const release = await showLate(menu());
  await press(page, "Tab", "Enter", "ArrowDown");
  await release();
  await expect(highlighted(page)).toHaveText("Paste");
});

catchUp("keys follow the focus into a submenu that is written beside its menu", async ({ page, showLate }) => {
  const release = await showLate(menu({ items: triggerItem("more") }) + submenu("more", ITEMS));
  await press(page, "Tab", "Enter", "ArrowRight", "ArrowDown");
  await release();
  await expect(highlighted(page)).toHaveText("Paste");
});

catchUp("keys reach a calendar that had yet to open", async ({ page, showLate }) => {
  const release = await showLate(inForm(PICKER));
  await press(page, "Tab", "Tab", "Enter", "ArrowRight", "PageDown", "ArrowDown", "Enter");
  await release();
  await expect.poll(() => posted(page)).toEqual(["due=2026-05-11"]);
  await expect(page.getByRole("grid")).toBeHidden();
});

const NOTE = `<div data-part="content"><h2>Note</h2>${inForm('<input name="note" aria-label="Note" autofocus>')}</div>`;
const DIALOGS = {
  trigger: `<div class="dialog-js"><button data-part="trigger">Add</button>${NOTE}</div>`,
  "commandfor button": `<button commandfor="note" command="--open">Add</button><div id="note" class="dialog-js">${NOTE}</div>`,
};

for (const [opener, html] of Object.entries(DIALOGS)) {
  catchUp(`what is typed after a dialog's ${opener} was pressed reaches its field`, async ({ page, showLate }) => {
    const release = await showLate(html);
    await press(page, "Tab", "Enter", "a", "Space", "x", "Backspace", "b");
    await release();
    await press(page, "c", "Enter");
    await expect(page).toHaveURL(/echo\?note=a\+bc$/);
  });
}

for (const [kind, host, popup] of [
  ["date picker", PICKER, "grid"],
  ["select", list("select"), "listbox"],
  ["combobox", list("combobox"), "listbox"],
]) {
  catchUp(`a click on the button of a ${kind} inside a label opens it`, async ({ page, showLate }) => {
    const release = await showLate(`<label>Field ${host}</label>`);
    await page.locator("[data-part=trigger]").click();
    await release();
    await expect(page.getByRole(popup)).toBeVisible();
  });
}

catchUp("a letter chooses in a closed select", async ({ page, showLate }) => {
  const release = await showLate(inForm(list("select")));
  await press(page, "Tab", "n");
  await release();
  await expect.poll(() => posted(page)).toEqual(["land=NO"]);
});

catchUp("a submit waits for a held key after the code has come", async ({ page, showLate }) => {
  const release = await showLate(inForm(list("select")));
  await press(page, "Tab", "n");
  await page.evaluate(() => void window.Partwise.get("field").then(() => document.forms[0].requestSubmit()));
  await release();
  await expect(page).toHaveURL(/echo\?land=NO$/);
});

const OPTIONS = '<select name="v" aria-label="V"><option selected>a</option><option>b</option></select>';

for (const [kind, control, target, value] of [
  ["slider", '<input type="range" name="v" value="10" aria-label="V">', "[data-part=control]", "v=10"],
  ["listbox", OPTIONS, "[role=option] >> text=b", "v=a"],
  ["tree-view", OPTIONS, "[role=treeitem] >> text=b", "v=a"],
]) {
  catchUp(
    `a disabled ${kind} ignores input, although it is enabled before its code comes`,
    async ({ page, showLate }) => {
      const release = await showLate(inForm(`<fieldset disabled><div class="${kind}-js">${control}</div></fieldset>`));
      await page.locator(target).click({ force: true });
      await press(page, "ArrowRight");
      await page.evaluate(() => document.querySelector("fieldset").removeAttribute("disabled"));
      await release();
      await mounted(page);
      await button(page, "Send").click();
      await expect(page).toHaveURL(new RegExp(`echo\\?${value}$`));
    },
  );
}

catchUp("text in a combobox filters its list, and keeps the caret", async ({ page, showLate }) => {
  const release = await showLate(inForm(list("combobox")));
  await press(page, "Tab", "p", "l", "ArrowLeft");
  await release();
  await mounted(page);
  await press(page, "o");
  await expect(page.getByRole("combobox")).toHaveValue("pol");
  await expect(page.getByRole("option")).toHaveText(["Poland"]);
});

const SENDERS = {
  Enter: (page) => press(page, "Enter"),
  "a click": (page) => button(page, "Send").click({ noWaitAfter: true }),
  "a script": (page) => page.evaluate(() => document.forms[0].requestSubmit()),
};

for (const [way, send] of Object.entries(SENDERS)) {
  catchUp(`a typed date is posted when ${way} sends the form`, async ({ page, showLate }) => {
    const release = await showLate(inForm(PICKER));
    await press(page, "Tab");
    await page.keyboard.type("12/24/2026");
    await send(page);
    await release();
    await expect(page).toHaveURL(/echo\?due=2026-12-24$/);
  });
}

catchUp("text that a script fills in is posted by its submit, or stops that", async ({ page, showLate }) => {
  const fill = (text) =>
    page.locator("[data-part=input]").evaluate((input, text) => {
      input.value = text;
      document.forms[0].requestSubmit();
    }, text);
  let release = await showLate(inForm(PICKER));
  await fill("soon");
  await release();
  await expect(page.getByRole("alert")).toBeVisible();
  await expect(page).toHaveURL(/page$/);

  release = await showLate(inForm(PICKER));
  await fill("March 5, 2024");
  await release();
  await expect(page).toHaveURL(/echo\?due=2024-03-05$/);
});

for (const kind of ["checkbox", "switch"]) {
  catchUp(`a ${kind} works by itself, and reports the change once it runs`, async ({ page, showLate }) => {
    const release = await showLate(inForm(`<label class="${kind}-js"><input type="checkbox" name="a"> Agree</label>`));
    const log = await record(page, `${kind}:checked-change`, "change");
    await page.getByText("Agree").click();
    expect(await posted(page)).toEqual(["a=on"]);
    await expect(page.locator("[data-part=control]")).toHaveAttribute("data-state", "checked");
    await release();
    await mounted(page);
    await expect.poll(log).toEqual([
      ["change", null],
      [`${kind}:checked-change`, { checked: true }],
    ]);
    expect(await posted(page)).toEqual(["a=on"]);
  });
}

catchUp("commands keep their order, and a submit waits for them", async ({ page, showLate }) => {
  const release = await showLate(inForm(list("select")));
  for (const value of ["NO", "SE"]) await command(page.locator("#field"), "select:set-value", { value: [value] });
  await page.evaluate(() => document.forms[0].requestSubmit());
  await release();
  await expect(page).toHaveURL(/echo\?land=SE$/);
});

catchUp("a command from before the kind came keeps its place, also for a form elsewhere", async ({ page, show }) => {
  const releaseIdle = await delayChunks(page, "select.js");
  withLateCode();
  await show(`<form id="far" action="/echo"></form>${list("select").replace("name=", 'form="far" name=')}`, {
    wait: false,
  });
  await loaderReady(page);
  const releaseRunning = await holdCode(page);
  await command(page.locator("#field"), "select:set-value", { value: ["NO"] });
  releaseIdle();
  await expect(page.locator("[data-part=trigger]")).toBeVisible();
  await command(page.locator("#field"), "select:set-value", { value: ["SE"] });
  await page.evaluate(() => document.forms[0].requestSubmit());
  await releaseRunning();
  await expect(page).toHaveURL(/echo\?land=SE$/);
});

const POINTERS = { pointer: (page) => button(page, "Save").hover(), keyboard: (page) => press(page, "Tab") };

for (const [way, reach] of Object.entries(POINTERS)) {
  catchUp(`a tooltip opens for the ${way} that is still there`, async ({ page, showLate }) => {
    const release = await showLate('<span class="tooltip-js" data-content="Help"><button>Save</button></span>');
    await reach(page);
    await release();
    await expect(page.getByRole("tooltip")).toHaveText("Help");
  });
}

catchUp("a finger that is still down opens a context menu", async ({ page, showLate }) => {
  const release = await showLate(menu().replace('"trigger"', '"context-trigger"'));
  const { x, y } = await button(page, "Open").boundingBox();
  // Safari on a phone has no `contextmenu` event.
  await page.evaluate(() => addEventListener("contextmenu", (event) => event.stopImmediatePropagation(), true));
  const session = await page.context().newCDPSession(page);
  await session.send("Input.dispatchTouchEvent", { type: "touchStart", touchPoints: [{ x: x + 5, y: y + 5 }] });
  await release();
  await expect(page.getByRole("menu")).toBeVisible();
  await session.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
});

const ASKERS = {
  "a changed option": () => document.getElementById("tabs").setAttribute("data-value", "two"),
  "the URL": () => location.assign("#inner"),
  "a refused submit": () => document.querySelector("form > button").click(),
};

for (const [way, ask] of Object.entries(ASKERS)) {
  catchUp(`tabs follow ${way}, and say so`, async ({ page, showLate }) => {
    const release = await showLate(inForm(TABS));
    const log = await record(page, "tabs:value-change");
    await page.evaluate(ask);
    await release();
    await expect(page.getByLabel("Inner")).toBeVisible();
    await expect.poll(log).toEqual([["tabs:value-change", { value: "two" }]]);
  });
}

catchUp("a match of find-in-page stays in sight, and opens its section", async ({ page, showLate }) => {
  const release = await showLate(`<div class="accordion-js">${accordionItem("One", '<p id="deep">Deep</p>')}</div>`);
  // A link to a fragment reveals content in the way that find-in-page does.
  await page.evaluate(() => location.assign("#deep"));
  await expect(page.getByText("Deep")).toBeVisible();
  await release();
  await expect(button(page, "One")).toHaveAttribute("aria-expanded", "true");
  await expect(page.getByText("Deep")).toBeVisible();
});

catchUp("a field stays native while its code is on the network", async ({ page, show }) => {
  const release = await delayChunks(page, "*-running.js");
  await show(inForm(list("select") + PICKER), { theme: true, wait: false });
  await loaderReady(page);
  await page.getByLabel("Land").selectOption("NO");
  await page.getByLabel("Due").fill("2026-12-24");
  await expect(page.locator("[data-part]")).toHaveCount(0);
  release();
  await expect(page.locator("[data-part=trigger]").first()).toHaveText("Norway");
  expect(await posted(page)).toEqual(["land=NO", "due=2026-12-24"]);
});

catchUp("a changed option holds the form", async ({ page, showLate }) => {
  const release = await showLate(inForm(list("select")));
  await page.locator("#field").evaluate((host) => host.setAttribute("data-value", "SE"));
  await page.evaluate(() => document.forms[0].requestSubmit());
  await release();
  await expect(page).toHaveURL(/echo\?land=SE$/);
});

catchUp("a visitor who has moved on keeps the focus, and their keys go nowhere else", async ({ page, showLate }) => {
  const release = await showLate(inForm(`${menu()}${list("select")}<input name="q" aria-label="Q">`));
  await press(page, "Tab", "Enter", "Tab", "n", "Tab", "x");
  await release();
  await expect.poll(() => posted(page)).toEqual(["land=NO", "q=x"]);
  await expect(page.getByLabel("Q")).toBeFocused();
  await expect(page.getByRole("menu")).toHaveCount(0);
});

catchUp("when the code never comes, the author's markup is there and works", async ({ page, show, errors }) => {
  await page.route(chunkUrl("*-running.js"), (route) => route.abort());
  await page.mouse.move(990, 690);
  await show(inForm(list("select") + TABS), { theme: true });
  await expect(page.locator("#field [data-part]")).toHaveCount(0);
  await page.getByLabel("Land").selectOption("NO");
  await page.getByRole("tab", { name: "Two" }).hover();
  await page.getByLabel("Inner").fill("x");
  expect(await posted(page)).toEqual(["land=NO", "inner=x"]);
  const reports = errors.splice(0).filter((error) => error.startsWith("Partwise"));
  expect(reports).toEqual([
    expect.stringMatching(/select.*failed to load/),
    expect.stringMatching(/tabs.*failed to load/),
  ]);
});

catchUp("Back restores a form whose inputs get their names from their hosts", async ({ page, show }) => {
  await show(
    inForm(`<input name="q" aria-label="Q"><label class="checkbox-js" data-name="a">
      <input data-part="hidden-input"><span data-part="control"></span><span data-part="label">Agree</span></label>`),
  );
  await page.getByLabel("Q").fill("x");
  await page.getByText("Agree").click();
  await expect(page.locator("[data-part=control]")).toHaveAttribute("id");
  await page.goto("/echo");
  await page.goBack();
  await expect.poll(() => posted(page)).toEqual(["q=x", "a=on"]);
});
