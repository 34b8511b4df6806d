import { send } from "../../../scripts/server/http.mjs";
import { command, documentOf, expect, expectReport, frames, posted, record, test } from "../support/fixtures.js";
import {
  accordion,
  accordionItem,
  button,
  highlighted,
  ITEMS,
  item,
  jsonScript,
  menu,
  menuItem,
  popupOf,
  press,
} from "../support/markup.js";

const setAttribute = (locator, name, value) =>
  locator.evaluate((each, [name, value]) => each.setAttribute(name, value), [name, value]);

test("nested hosts keep their own parts, events and commands", async ({ page, show }) => {
  const inner = `<div id="inner" class="accordion-js">${accordionItem("Two", menu())}</div>`;
  await show(
    `<div class="no-js">${accordion('data-default-value="One"', accordionItem("One", inner) + accordionItem("Two"))}</div>`,
  );
  await page
    .locator("#inner")
    .evaluate((host) =>
      host.dispatchEvent(new CustomEvent("accordion:set-value", { bubbles: true, detail: { value: ["Two"] } })),
    );
  await button(page, "Open").click();
  await expect(menuItem(page, "Copy")).toHaveAttribute("data-scope", "menu");
  expect(await page.evaluate(async () => (await window.Partwise.get("accordion")).value)).toEqual(["One"]);
});

test("the author's ids, classes, styles and listeners survive", async ({ page, show }) => {
  await show(`<div class="menu-js"><button data-part="trigger" id="t" class="mine" onclick="this.textContent = 'Clicked'">Open</button>
    <div data-part="positioner" style="--own: 1; color: red"><ul data-part="content" id="c" aria-label="Mine" style="display: flex">${ITEMS}</ul></div></div>`);
  await expect(page.locator("#c")).toBeHidden();
  for (let click = 0; click < 3; click++) await page.locator("#t.mine").click();
  await expect(button(page, "Clicked")).toHaveAttribute("aria-controls", "c");
  await expect(page.getByRole("menu", { name: "Mine" })).toHaveCSS("color", "rgb(255, 0, 0)");
  await expect(page.locator("#c")).toHaveCSS("--own", "1");
});

test("options are live, and data-open sets a state that the visitor can still change", async ({ page, show }) => {
  await show(`<div style="margin: 200px">${menu()}</div>`);
  await setAttribute(page.locator("#menu"), "data-open", "True");
  await expect(page.getByRole("menu")).toHaveAttribute("data-placement", "bottom-start");
  await setAttribute(page.locator("#menu"), "data-placement", "top-end");
  await expect(page.getByRole("menu")).toHaveAttribute("data-placement", "top-end");
  await press(page, "Escape");
  await setAttribute(page.locator("html"), "dir", "rtl");
  await expect(button(page, "Open")).toHaveAttribute("dir", "rtl");
  await expect(page.getByRole("menu")).toBeHidden();
});

test("with data-controlled, only the attribute changes the state", async ({ page, show }) => {
  await show(menu({ attributes: "data-controlled" }));
  const log = await record(page, "menu:open-change");
  await button(page, "Open").click();
  expect(await log()).toEqual([["menu:open-change", { open: true }]]);
  await expect(page.getByRole("menu")).toBeHidden();
  await setAttribute(page.locator("#menu"), "data-open", "");
  await expect(page.getByRole("menu")).toBeVisible();
});

test("preventDefault on an event prevents what Zag allows", async ({ page, show }) => {
  await show(menu({ attributes: 'data-on-escape-key-down="escaping"' }));
  await page.evaluate(() => document.addEventListener("escaping", (event) => event.preventDefault(), { once: true }));
  await press(page, "Tab", "Enter", "Escape");
  await expect(page.getByRole("menu")).toBeVisible();
  await press(page, "Escape");
  await expect(page.getByRole("menu")).toBeHidden();
});

test("commandfor buttons open and toggle a host, and anchor its popup", async ({ page, show }) => {
  await show(
    `<button commandfor="m" command="--toggle" style="margin: 200px">Toggle</button><div id="m" class="menu-js">${popupOf(ITEMS)}</div>`,
  );
  await button(page, "Toggle").click();
  await expect.poll(async () => (await page.getByRole("menu").boundingBox())?.x).toBe(208);
  await frames(page);
  await button(page, "Toggle").click({ delay: 60 });
  await expect(page.getByRole("menu")).toBeHidden();
  await press(page, "Enter", "Escape");
  await expect(button(page, "Toggle")).toBeFocused();
});

test("parts that come and go are picked up", async ({ page, show }) => {
  await show(menu());
  await press(page, "Tab", "Enter");
  await page.locator("ul").evaluate((list, html) => list.firstChild.insertAdjacentHTML("afterend", html), item("New"));
  await press(page, "ArrowDown");
  await expect(highlighted(page)).toHaveText("New");
});

test("moving the highlight writes to two items", async ({ page, show }) => {
  await show(menu({ items: Array.from({ length: 50 }, (_, index) => item(`i${index}`)).join("") }));
  await press(page, "Tab", "Enter");
  await frames(page);
  await page.evaluate(() => {
    new MutationObserver((records) => window.log.push(...records.map(({ target }) => target.dataset.value))).observe(
      document.body,
      { subtree: true, attributes: true },
    );
  });
  await press(page, "ArrowDown");
  expect(await page.evaluate(() => [...new Set(window.log.filter(Boolean))])).toEqual(["i0", "i1"]);
});

test("nothing starts in ignored markup, and a forged snapshot conjures nothing", async ({ page, show }) => {
  await show(`<div data-partwise="ignore">${menu({ id: "ignored", label: "Ignored" })}</div>
    ${menu({ items: `<a data-part="item" data-partwise-was="href=javascript%3A1 onclick=alert(1)">A</a>` })}`);
  await expect(button(page, "Ignored")).not.toHaveAttribute("aria-expanded");
  await expect(page.locator("a[href], [onclick]")).toHaveCount(0);
});

test.describe("bad input", () => {
  test("a wrong option keeps its default and is reported once", async ({ page, show, errors }) => {
    await page.addInitScript(() =>
      document.addEventListener("partwise:error", ({ detail }) => window.log.push(detail)),
    );
    await show(menu({ attributes: 'data-placement="up" data-gutter="None"' }));
    await button(page, "Open").click();
    await setAttribute(page.locator("#menu"), "data-loop-focus", "");
    await expect(page.getByRole("menu")).toHaveAttribute("data-placement", "bottom-start");
    await expectReport(errors, /data-placement is "up"; expected one of top, top-start/);
    expect(await page.evaluate(() => window.log)).toEqual([
      { kind: "menu", message: expect.stringContaining('<div id="menu"') },
    ]);
  });

  test("a host without a needed part keeps its markup, and starts when the part comes", async ({
    page,
    show,
    errors,
  }) => {
    const broken = '<button data-part="trigger">Broken</button>';
    await show(`<div id="broken" class="menu-js">${broken}</div>${menu()}`);
    await expectReport(errors, /id="broken".*data-part="content"/);
    expect(await page.locator("#broken").innerHTML()).toBe(broken);
    await page
      .locator("#broken")
      .evaluate((host, html) => host.insertAdjacentHTML("beforeend", html), popupOf(item("Late")));
    await button(page, "Broken").click();
    await expect(menuItem(page, "Late")).toBeVisible();
  });

  test("a missing JSON script is reported", async ({ show, errors }) => {
    await show(menu({ attributes: 'data-json="gone"' }));
    await expectReport(errors, /no JSON found for "gone"/);
  });
});

test.describe("popups", () => {
  const WRAPPERS = {
    "a scrolling box": '<div style="overflow: auto; height: 30px">$</div>',
    "a transform": '<div style="transform: translate(40px, 40px); overflow: hidden; contain: paint">$</div>',
    "a container": '<div style="container-type: inline-size; overflow: clip">$</div>',
    "a modal dialog": '<dialog>$</dialog><script>document.querySelector("dialog").showModal()</script>',
  };

  for (const [name, wrapper] of Object.entries(WRAPPERS)) {
    test(`escape ${name}`, async ({ page, show }) => {
      await show(wrapper.replace("$", menu()), { theme: false });
      await button(page, "Open").click();
      const trigger = await button(page, "Open").boundingBox();
      await expect
        .poll(async () => (await page.getByRole("menu").boundingBox()).y - trigger.y - trigger.height)
        .toBeLessThan(30);
      await expect(menuItem(page, "Print")).toBeInViewport({ ratio: 1 });
      expect(await page.locator("body > :first-child").evaluate((each) => each.scrollHeight - each.clientHeight)).toBe(
        0,
      );
      await press(page, "Escape");
      await button(page, "Open").click();
      await menuItem(page, "Print").click();
    });
  }

  test("work without the Popover API", async ({ page, show }) => {
    await page.addInitScript(() => {
      for (const name of ["popover", "showPopover", "hidePopover", "togglePopover"]) delete HTMLElement.prototype[name];
    });
    await show(WRAPPERS["a scrolling box"].replace("$", menu()));
    await button(page, "Open").click();
    await expect(menuItem(page, "Print")).toBeInViewport({ ratio: 1 });
  });

  test("wait for an exit animation", async ({ page, show }) => {
    const head =
      "<style>@keyframes out { to { opacity: 0.5 } } [data-part=content][data-state=closed] { animation: out 600s }</style>";
    await show(menu(), { head });
    await press(page, "Tab", "Enter", "Escape");
    await expect(page.locator("ul")).toHaveAttribute("data-state", "closed");
    await expect(page.locator("ul")).toBeVisible();
    await page.evaluate(() => document.getAnimations()[0].finish());
    await expect(page.locator("ul")).toBeHidden();
  });

  test("are idle, and wake for a pointer, key, command or attribute", async ({ page, show }) => {
    await show(Array.from({ length: 50 }, (_, index) => menu({ id: `m${index}`, label: `Row ${index}` })).join(""), {
      theme: true,
    });
    await expect(page.locator("[aria-haspopup=menu][aria-expanded=false]")).toHaveCount(50);
    await expect(page.locator("[role=menuitem]")).toHaveCount(0);
    const wakers = {
      m10: () => button(page, "Row 10").click(),
      m20: () => button(page, "Row 20").press("ArrowDown"),
      m30: () => command(page.locator("#m30"), "menu:set-open", { value: true }),
      m40: () => setAttribute(page.locator("#m40"), "data-open", ""),
      m45: () => button(page, "Row 45").evaluate((each) => each.click()),
    };
    for (const [id, wake] of Object.entries(wakers)) {
      await wake();
      await expect(page.locator(`#${id} [role=menu]`)).toBeFocused();
      await press(page, "Escape");
      await expect(page.locator(`#${id} [role=menu]`)).toBeHidden();
    }
  });
});

test("parts and options may come in capitals and with stray spaces", async ({ page, show }) => {
  await show(`<DIV CLASS="\n menu-js\t" DATA-LOOP-FOCUS=" YES "><BUTTON DATA-PART=" Trigger">Open</BUTTON>
    <DIV DATA-PART="POSITIONER"><UL DATA-PART="content\r\n"><LI DATA-PART="Item">Éclair</LI><LI DATA-PART="item ">Øl</LI></UL></DIV></DIV>`);
  await press(page, "Tab", "Enter", "ArrowUp");
  await expect(highlighted(page)).toHaveText("Øl");
  await press(page, "e");
  await expect(highlighted(page)).toHaveText("Éclair");
  await expect(page.locator("[popover]")).toHaveCount(1);
});

test("JSON in the wrong encoding is reported", async ({ page, server, errors }) => {
  const html = documentOf(jsonScript("k", ["Café"]) + menu({ attributes: 'data-json="k"' }));
  server.routes.set("/latin", (_, response) => send(response, Buffer.from(html, "latin1")));
  await page.goto("/latin");
  await expectReport(errors, /could not be decoded.*encoding/);
});

test("data-debug names what looks misspelt", async ({ page, show, errors }) => {
  await show("");
  await page.evaluate(
    (html) => {
      document.documentElement.dataset.debug = "";
      document.body.innerHTML = html;
    },
    menu({
      attributes: 'data-placment="top" data-controller="rows"',
      items: `<li data-part="itme">A</li>${item("B", "data-disbaled")}`,
    }),
  );
  const hints = () => errors.map((error) => error.match(/did you mean (.*)\?/)?.[1]);
  await expect.poll(hints).toEqual(["data-placement", '"item"', "data-disabled"]);
  errors.length = 0;
});

for (const kind of ["popover", "floating-panel"]) {
  test(`data-translations on a ${kind} names a script, as it does everywhere`, async ({ page, show }) => {
    await show(`${jsonScript("own", { en: { "overlay.close": "Done" } }, "translations")}
      <div class="${kind}-js" data-translations="own" data-open><button data-part="trigger">Open</button>
        <div data-part="content"><h2>Title</h2><button data-part="close-trigger">×</button></div></div>`);
    await expect(button(page, "Done")).toBeVisible();
  });
}

for (const [kind, inner] of [
  ["toggle-group", '<button value="bold">B</button><button value="old">O</button>'],
  ["tags-input", ""],
]) {
  test(`${kind}:set-value takes one value for a list of one`, async ({ page, show }) => {
    await show(`<form><div id="host" class="${kind}-js" data-name="v">${inner}</div></form>`);
    // Zag's toggle group would take the second for a press that undoes the first.
    for (let round = 0; round < 2; round++)
      await command(page.locator("#host"), `${kind}:set-value`, { value: "bold" });
    await expect.poll(() => posted(page)).toEqual(["v=bold"]);
  });
}
