import { command, expect, expectReport, mounted, posted, record, test } from "../support/fixtures.js";
import { chunkUrl, delayChunks, loaderReady } from "../support/loading.js";
import { accordionItem, button, highlighted, item, jsonScript, menu, menuItem, press } from "../support/markup.js";
import { countMutations, MORPH_SCRIPTS, MORPHS } from "../support/morphs.js";

test.use({ cold: true });

const COUNT = 250;
const repeat = (count, markup) => Array.from({ length: count }, (_, index) => markup(index)).join("");
const MENUS = repeat(COUNT, (index) => menu({ id: `m${index}`, label: `M${index}` }));

const closed = (page) => page.locator("[aria-haspopup=menu][aria-expanded=false] + * > [hidden]");
/** Only a running menu gives its content a role. */
const running = (page) => page.locator("[role=menu]");

test.beforeEach(({ page }) => page.mouse.move(900, 0));

test("many menus are closed and named, and each starts only when something reaches it", async ({ page, show }) => {
  await show(`<button commandfor="m5" command="--open">Invoke</button><div style="width: 50%">${MENUS}</div>`);
  await expect(closed(page)).toHaveCount(COUNT);
  await expect(running(page)).toHaveCount(0);

  const ways = [
    () => button(page, "M0").click(),
    () => button(page, "M1").press("Enter"),
    () => button(page, "M2").dispatchEvent("click"),
    () => command(page.locator("#m3"), "menu:set-open", { value: true }),
    () => page.evaluate(async () => (await window.Partwise.get("m4")).setOpen(true)),
    () => button(page, "Invoke").click(),
    () => page.locator("#m6").evaluate((host) => host.setAttribute("data-open", "")),
    () => page.evaluate(() => window.Partwise.configure("m7", { open: true })),
  ];
  for (const [index, open] of ways.entries()) {
    await open();
    await expect(page.locator(`#m${index} [role=menu]`)).toBeFocused();
    await page.mouse.move(900, 0);
    await press(page, "Escape");
    await expect(closed(page)).toHaveCount(COUNT);
  }
  await expect(running(page)).toHaveCount(ways.length);
});

test("hosts that need more than their idle attributes get it, and bad ones are reported", async ({
  page,
  show,
  errors,
}) => {
  const posting = item("Bold", 'data-type="checkbox" data-name="bold" data-checked');
  await show(`<form>${MENUS}${jsonScript("k", ["Apple"])}
    <div id="json" class="menu-js" data-json="k"><button data-part="trigger">Json</button></div>
    ${menu({ id: "posts", items: posting })}${menu({ id: "open", attributes: "data-default-open" })}
    ${menu({ id: "span", label: "Span" }).replaceAll("button", "span")}
    ${menu({ id: "spelt", label: "Spelt" }).replace('"content"', '" Content "')}
    ${menu({ id: "bad", attributes: 'data-placement="up"' })}
    <div data-partwise="ignore">${menu({ id: "ignored" })}</div></form>`);
  await expectReport(errors, /id="bad".*data-placement is "up"/);
  expect(await posted(page)).toEqual(["bold=bold"]);
  await expect(page.locator("#open [role=menu]")).toBeVisible();
  await expect(button(page, "Span")).toHaveAttribute("tabindex", "0");
  await expect(page.locator("#spelt ul")).toBeHidden();
  await expect(page.locator("#ignored [data-scope]")).toHaveCount(0);
  await button(page, "Json").press("Enter");
  await expect(highlighted(page)).toHaveText("Apple");
});

test("Enter in a field submits its form, and does not press an idle trigger", async ({ page, show }) => {
  await show(`<form action="/echo"><input name="q" aria-label="Q">${MENUS}<button name="sent">Send</button></form>`);
  await page.getByLabel("Q").press("Enter");
  await expect(page).toHaveURL(/echo\?q=&sent=/);
});

test("idle menus are mended after a morph, a snapshot and a change of one host", async ({ page, show }) => {
  await show(`<main>${MENUS}</main>`, { head: MORPH_SCRIPTS });
  for (const [library, morph] of Object.entries(MORPHS)) {
    await page.evaluate(morph, MENUS);
    await expect(closed(page), library).toHaveCount(COUNT);
    await mounted(page);
    expect(await countMutations(page), `${library} loops`).toBe(0);
  }
  await button(page, "M1").press("Enter");
  await expect(highlighted(page)).toHaveText("Copy");
  await page.locator("main").evaluate((main) => main.replaceWith(main.cloneNode(true)));
  await expect(closed(page)).toHaveCount(COUNT);
  await page.locator("#m9").evaluate(
    (host, html) => {
      host.querySelector("ul").outerHTML = html;
    },
    `<ul data-part="content">${item("New")}</ul>`,
  );
  await expect(page.locator("#m9 ul")).toBeHidden();
  await expect(running(page)).toHaveCount(0);
  await button(page, "M9").press("Enter");
  await expect(highlighted(page)).toHaveText("New");
});

test("while their code loads, the clicks of hosts are held, and hosts may leave", async ({ page, show }) => {
  const release = await delayChunks(page);
  await show(MENUS, { wait: false, theme: true });
  await loaderReady(page);
  const log = await record(page, "menu:select");
  await page.evaluate(() => {
    document.getElementById("m0").remove();
    document.getElementById("m1").className = "";
  });
  await button(page, "M2").click();
  release();
  await menuItem(page, "Paste").and(page.locator("#m2 *")).click();
  expect(await log()).toHaveLength(1);
  await expect(closed(page)).toHaveCount(COUNT - 2);
});

test("when the idle code fails, each host is reported", async ({ page, show, errors }) => {
  await page.route(chunkUrl("menu.js"), (route) => route.abort());
  await show(MENUS);
  const reports = errors.splice(0).filter((error) => /^Partwise.*failed to load/.test(error));
  expect(reports).toHaveLength(COUNT);
});

test("a host around others whose code comes later keeps its own parts", async ({ page, show }) => {
  const release = await delayChunks(page, "menu.js");
  await show(`<div class="accordion-js">${accordionItem("One", MENUS)}</div>`, { wait: false });
  await button(page, "One").click();
  await expect(button(page, "M0")).toBeVisible();
  release();
  await button(page, "M0").click();
  await expect(menuItem(page, "Copy")).toHaveAttribute("data-scope", "menu");
  await expect(closed(page)).toHaveCount(COUNT - 1);
});

test("after stop, nothing starts an idle host", async ({ page, show }) => {
  await show(MENUS);
  await page.evaluate(() => {
    window.Partwise.stop();
    document.getElementById("m1").setAttribute("data-open", "");
  });
  await button(page, "M0").click();
  await mounted(page);
  await expect(running(page)).toHaveCount(0);
});

test("fields post the same at every moment of their start", async ({ page, show }) => {
  const fields = (index) => `<label class="checkbox-js"><input type="checkbox" name="c${index}" checked> C</label>
    <div class="select select-js"><select name="s${index}" aria-label="S"><option>A<option selected>B</select></div>
    <div class="date-picker date-picker-js"><input type="date" name="d${index}" value="2026-04-03" aria-label="D"></div>`;
  await show(`<form>${repeat(120, fields)}</form>`, { script: false, theme: true });
  await page.evaluate(() => {
    const note = () => window.log.push(`${new URLSearchParams(new FormData(document.forms[0]))}`);
    new MutationObserver(note).observe(document.body, { subtree: true, childList: true, attributes: true });
    note();
  });
  await page.addScriptTag({ type: "module", url: "/dist/partwise.js" });
  await expect(page.getByRole("textbox").first()).toHaveValue("04/03/2026");
  await mounted(page);
  const moments = await page.evaluate(() => window.log);
  expect(moments.length).toBeGreaterThan(1);
  expect(new Set(moments).size).toBe(1);
});

test("an idle field follows scripts, the Tab key and a refused submit", async ({ page, show }) => {
  const picker = (index) =>
    `<p><label for="d${index}">D${index}</label></p><div id="p${index}" class="date-picker date-picker-js">
      <input id="d${index}" type="date" name="d${index}" ${index === 110 ? "required" : ""}></div>`;
  await show(`<form>${repeat(120, picker)}</form>`, { theme: true });
  await expect(page.locator("#p0 [data-part=input]")).toBeVisible();
  await expect(page.locator("[data-part=content]")).toHaveCount(0);
  const log = await record(page, "date-picker:value-change");
  await page.locator("#d60").evaluate((input) => {
    input.value = "2026-12-24";
  });
  await expect(page.locator("#p60 [data-part=input]")).toHaveValue("12/24/2026");
  await expect.poll(log).toHaveLength(1);

  await page.locator("#d90").focus();
  await expect(page.locator("#p90 [data-part=input]")).toBeFocused();
  await page.evaluate(() => document.forms[0].requestSubmit());
  await expect(page.locator("#p110 [data-part=input]")).toBeFocused();
  await expect(page.getByRole("alert")).toBeVisible();
});

test("a tooltip on plain text is in the tab order, however many there are", async ({ page, show }) => {
  await show(repeat(120, () => '<span class="tooltip-js"><abbr data-part="trigger" title="Long">L</abbr></span>'));
  await expect(page.locator("abbr[tabindex='0']")).toHaveCount(120);
});

test("a page's own park still works, and a fault in it is reported and stops no other host", async ({
  page,
  show,
  errors,
}) => {
  await show(repeat(120, (index) => `<p id="p${index}" class="note-js">Note</p>`));
  await page.evaluate(() =>
    window.Partwise.define("note", {
      machine: {},
      connect: () => ({}),
      commands: [],
      park({ element }) {
        if (element.id === "p7") throw new Error("cannot park");
        element.hidden = true;
        return true;
      },
    }),
  );
  await expectReport(errors, /id="p7".*cannot park/);
  await expect(page.locator("p[hidden]")).toHaveCount(119);
});

test("data-eager on a host or around it starts it at once, unless it is false", async ({ page, show }) => {
  const eager = menu({ id: "own", attributes: "data-eager" });
  const around = menu({ id: "inner" }) + menu({ id: "waits", attributes: 'data-eager="False"' });
  await show(`<div style="width: 50%">${MENUS}${eager}<section data-eager>${around}</section></div>`);
  await expect(running(page)).toHaveCount(2);
  await expect(page.locator("#waits [role=menu]")).toHaveCount(0);
});
