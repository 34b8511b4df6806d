import { axeViolations, expect, frames, posted, record, test } from "../support/fixtures.js";
import { button, highlighted, ITEMS, item, menu, menuItem, popupOf, press } from "../support/markup.js";

const values = async (log) => (await log()).map(([, detail]) => detail.value);

test("loops, and takes Corex's spelling of typeahead", async ({ page, show }) => {
  await show(menu({ attributes: 'data-loop-focus data-typehead="False"' }));
  await press(page, "Tab", "Enter", "p");
  await expect(highlighted(page)).toHaveText("Copy");
  await press(page, "ArrowUp");
  await expect(highlighted(page)).toHaveText("Print");
});

test("closes on a click outside, and hands over to another menu", async ({ page, show }) => {
  await show(`${menu()}${menu({ id: "other", label: "Other", items: item("Help") })}`, { theme: true });
  await button(page, "Open").click();
  await frames(page);
  await button(page, "Other").click();
  await frames(page);
  await expect(page.getByRole("menuitem")).toHaveText(["Help"]);
  await expect(page.getByRole("menu")).toBeFocused();
  await page.mouse.click(900, 600);
  await expect(page.getByRole("menu")).toBeHidden();
});

test("leaves focus where a select listener put it", async ({ page, show }) => {
  await show(`${menu()}<input>`);
  await page.evaluate(() => document.addEventListener("menu:select", () => document.querySelector("input").focus()));
  await press(page, "Tab", "Enter", "Enter");
  await frames(page);
  await expect(page.locator("input")).toBeFocused();
});

test("gives items without a value the same one on every load, and tells equal values apart", async ({ page, show }) => {
  const items = `<li data-part="item">A</li><li data-part="item" id="mine">B</li>${item("Same")}${item("Same")}<li data-part="item" data-value="">E</li>`;
  await show(menu({ items, attributes: 'data-close-on-select="no"' }));
  const log = await record(page, "menu:select");
  await press(page, "Tab", "Enter", "Enter", "ArrowDown");
  await expect(page.getByRole("menu")).toHaveAttribute("aria-activedescendant", "mine");
  await press(page, "Enter", "ArrowDown", "Enter", "ArrowDown", "Enter", "ArrowDown", "Enter");
  expect(await values(log)).toEqual(["item-0", "mine", "same", "same", ""]);
});

test("lets one item keep the menu open", async ({ page, show }) => {
  await show(menu({ items: item("Stay", 'data-close-on-select="false"') + item("Go") }));
  await button(page, "Open").click();
  await menuItem(page, "Stay").click();
  await menuItem(page, "Go").click();
  await expect(page.getByRole("menu")).toBeHidden();
});

const ACTIONS = {
  link: '<a data-part="item" href="/act">Act</a>',
  "wrapped link": '<li data-part="item"><a href="/act">Act</a></li>',
  "link in a list item": '<li><a data-part="item" href="/act">Act</a></li>',
  "submit button": '<button data-part="item" formaction="/act">Act</button>',
  "templated hx-post": '<template><li data-part="item" hx-post="/act" hx-swap="none">Act</li></template>',
  "hx-post": '<li data-part="item" hx-post="/act" hx-swap="none">Act</li>',
};

for (const [name, markup] of Object.entries(ACTIONS)) {
  test(`a ${name} item acts once by pointer and by key, and never when disabled`, async ({ page, show, server }) => {
    let hits = 0;
    server.routes.set("/act", (_, response) => response.writeHead(204).end(void hits++));
    const head = '<script src="/node_modules/htmx2/dist/htmx.js"></script>';
    await show(`<main><h1>Test</h1><form method="post">${menu({ items: markup })}</form></main>`, {
      head,
      theme: true,
    });
    const log = await record(page, "menu:select");
    await button(page, "Open").click();
    expect(await axeViolations(page)).toEqual([]);
    await menuItem(page, "Act").click({ position: { x: 3, y: 10 } });
    await expect.poll(() => hits).toBe(1);
    await expect(button(page, "Open")).toBeFocused();
    await press(page, "Enter", "Enter");
    await expect.poll(() => hits).toBe(2);
    await page.locator("[data-part=item]").evaluate((each) => each.setAttribute("data-disabled", ""));
    await button(page, "Open").click();
    await menuItem(page, "Act").hover();
    await page.mouse.down();
    await page.mouse.up();
    await frames(page);
    expect([hits, (await log()).length]).toEqual([2, 2]);
  });
}

for (const attribute of ["data-on-navigate", "data-navigate"]) {
  test(`${attribute} takes over from a link`, async ({ page, show }) => {
    await show(menu({ attributes: `${attribute}="go"`, items: '<a data-part="item" href="#away">Away</a>' }));
    const log = await record(page, "go");
    await press(page, "Tab", "Enter", "Enter");
    expect(await log()).toEqual([["go", expect.objectContaining({ href: expect.stringContaining("#away") })]]);
    expect(page.url()).not.toContain("#away");
  });
}

test("checkbox and radio items keep their state, report it, post and reset", async ({ page, demo }) => {
  await demo("menu");
  const form = "[data-example=options] form";
  const log = await record(page, "menu:checked-change");
  expect(await posted(page, form)).toEqual(["sort=date", "columns=customer"]);
  await button(page, "View").click();
  await page.getByRole("menuitemradio", { name: "Total" }).click();
  await press(page, "s", "Enter");
  await expect(page.getByRole("menuitemcheckbox", { checked: true })).toHaveCount(2);
  expect(await axeViolations(page)).toEqual([]);
  expect(await posted(page, form)).toEqual(["sort=total", "columns=customer", "columns=status"]);
  expect((await log()).map(([, detail]) => detail.values)).toEqual([["total"], ["customer", "status"]]);
  await page.locator(form).evaluate((each) => each.reset());
  await expect(page.getByRole("menuitemradio", { checked: true })).toHaveText("Date");
  expect(await posted(page, form)).toEqual(["sort=date", "columns=customer"]);
});

test("labels its groups in each of Corex's ways", async ({ page, show }) => {
  const group = (attributes, inside = "") => `<div data-part="item-group" ${attributes}>${inside}${ITEMS}</div>`;
  const label = (text, attributes = "") => `<div data-part="item-group-label" ${attributes}>${text}</div>`;
  await show(
    menu({
      items:
        group("", label("A")) +
        label("B", 'data-id="b"') +
        group('data-id="b"') +
        label("C", 'data-htmlFor="c"') +
        group('data-id="c"'),
    }),
  );
  await button(page, "Open").click();
  for (const name of "ABC") await expect(page.getByRole("group", { name })).toBeVisible();
});

test("expands a group inline", async ({ page, demo }) => {
  await demo("menu");
  await button(page, "Share").focus();
  await press(page, "Enter", "ArrowDown", "ArrowDown");
  await expect(highlighted(page)).toHaveText("Embed");
  await press(page, "ArrowUp", "ArrowRight", "ArrowDown");
  await expect(highlighted(page)).toHaveText("Small");
  expect(await axeViolations(page)).toEqual([]);
  await press(page, "ArrowLeft");
  await expect(highlighted(page)).toHaveAttribute("aria-expanded", "false");
  await menuItem(page, "Download").click();
  await menuItem(page, "Large").click();
  await expect(page.getByRole("menu")).toBeHidden();
});

test("mounts a template on first open, and shows only so many items", async ({ page, demo }) => {
  await demo("menu");
  await expect(page.locator("#day-menu li")).toHaveCount(0);
  await button(page, "Postpone to").focus();
  await press(page, "Enter");
  await expect(highlighted(page)).toHaveText("Monday");
  await expect(menuItem(page, "Thursday")).toBeInViewport({ ratio: 0.9 });
  await expect(menuItem(page, "Friday")).not.toBeInViewport({ ratio: 0.1 });
  await press(page, "End");
  await expect(menuItem(page, "Sunday")).toBeInViewport({ ratio: 0.9 });
  await press(page, "Escape", "Enter");
  await expect(page.locator("#day-menu li")).toHaveCount(7);
});

test("takes its whole content from a template, and generates a missing positioner", async ({ page, show }) => {
  await show(
    `<div class="menu-js"><button data-part="trigger">Open</button><template><ul data-part="content">${ITEMS}</ul></template></div>`,
  );
  await expect(page.locator("li")).toHaveCount(0);
  await press(page, "Tab", "ArrowUp");
  await expect(highlighted(page)).toHaveText("Print");
  await expect(page.getByRole("menu")).toBeInViewport();
});

test("serves several triggers", async ({ page, demo }) => {
  await demo("menu");
  const log = await record(page, "menu:select");
  const trigger = button(page, "Invoice 1042");
  await trigger.click();
  await expect(button(page, "Invoice 1041")).toHaveAttribute("aria-expanded", "false");
  await expect
    .poll(async () => Math.abs((await page.getByRole("menu").boundingBox()).x - (await trigger.boundingBox()).x))
    .toBeLessThan(1);
  await menuItem(page, "Mark as paid").click();
  expect((await log())[0][1]).toMatchObject({ value: "paid", triggerValue: "1042" });
  await expect(trigger).toBeFocused();
});

for (const [mode, atOpen, afterScroll] of [
  ["scroll", "top", "bottom"],
  ["initial", "top", "top"],
  ["never", "bottom", "bottom"],
]) {
  test(`flips as data-auto-align-mode="${mode}" says`, async ({ page, show }) => {
    await show(`<div style="padding: 660px 0 900px">${menu({ attributes: `data-auto-align-mode="${mode}"` })}</div>`);
    await button(page, "Open").click();
    await frames(page);
    await expect(page.getByRole("menu")).toHaveAttribute("data-side", atOpen);
    await frames(page);
    await page.evaluate(() => scrollTo(0, 300));
    await frames(page);
    await expect(page.getByRole("menu")).toHaveAttribute("data-side", afterScroll);
  });
}

test.describe("a context menu", () => {
  test.use({ hasTouch: true });
  const markup = `<input><div class="menu-js"><div data-part="context-trigger" style="height: 400px">Area</div>${popupOf(ITEMS)}</div>`;

  test("opens at the pointer on a right click", async ({ page, show }) => {
    await show(markup);
    await page.mouse.click(300, 200, { button: "right" });
    await expect.poll(async () => (await page.getByRole("menu").boundingBox())?.x).toBeCloseTo(300, -1);
    await press(page, "ArrowDown");
    await expect(highlighted(page)).toHaveText("Copy");
  });

  test("opens on a long press by a trembling finger, and not on a tap", async ({ page, show }) => {
    await show(markup);
    const log = await record(page, "menu:open-change");
    await page.touchscreen.tap(300, 200);
    const area = page.getByText("Area");
    await area.dispatchEvent("pointerdown", { pointerType: "touch", clientX: 300, clientY: 200 });
    await area.dispatchEvent("pointermove", { pointerType: "touch", clientX: 302, clientY: 203 });
    await expect(page.getByRole("menu")).toBeInViewport();
    expect(await log()).toEqual([["menu:open-change", { open: true }]]);
  });
});

test("letters on the closed button open the menu at their item, where the page asks for it", async ({ page, show }) => {
  const data = '<script type="application/json" data-menu="m">["Copy", "Paste", "Print"]</script>';
  const fromJson = `${data}<div class="menu-js" data-json="m" data-trigger-typeahead><button data-part="trigger">Open</button></div>`;
  for (const html of [menu({ attributes: "data-trigger-typeahead" }), fromJson]) {
    await show(html);
    await press(page, "Tab", "p");
    await expect(highlighted(page)).toHaveText("Paste");
    await show(html);
    await press(page, "Tab", "p", "r");
    await expect(highlighted(page)).toHaveText("Print");
  }
  await show(menu());
  await press(page, "Tab", "p");
  await frames(page);
  await expect(page.getByRole("menu")).toBeHidden();
});

test("data-arrow-position moves the arrow along the menu, and keeps it on the button", async ({ page, show }) => {
  const cases = [
    ['data-arrow-position="start"', "x", 0],
    ['data-arrow-position="center"', "x", 1],
    ['data-arrow-position="right"', "x", 2],
    ['data-arrow-position="start" data-dir="rtl"', "x", 2],
    ['data-arrow-position="bottom" data-placement="right"', "y", 2],
    ['data-arrow-position="end" data-placement="bottom-start"', "x", 0],
  ];
  for (const [attributes, axis, third] of cases) {
    await show(`<div style="margin: 300px">${menu({ attributes, label: "O" })}</div>`, { theme: true });
    await button(page, "O").click();
    /** Where the middle of the arrow is along an element, from 0 to 1. */
    async function along(target) {
      const size = axis === "x" ? "width" : "height";
      const [arrow, box] = [await page.locator("[data-part=arrow]").boundingBox(), await target.boundingBox()];
      return (arrow[axis] + arrow[size] / 2 - box[axis]) / box[size];
    }
    await expect.poll(async () => Math.floor(3 * (await along(page.getByRole("menu")))), attributes).toBe(third);
    await expect.poll(async () => Math.floor(await along(button(page, "O"))), attributes).toBe(0);
  }
});
