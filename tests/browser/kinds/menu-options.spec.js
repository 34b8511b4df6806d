import { expect, mounted, record, test } from "../support/fixtures.js";
import { button, highlighted, ITEMS, menu, menuItem, press } from "../support/markup.js";

test.describe("a menu's place", () => {
  // The viewport is 1000 by 700, the trigger 100 by 20 and the content 200 by 100.
  const head = `<style>
    body { margin: 0; overflow: clip }
    [data-part=trigger] { position: absolute; width: 100px; height: 20px }
    [data-part=content] { margin: 0; padding: 0; min-width: 200px; height: 100px }</style>`;

  async function openAt(page, show, attributes, [left, top], items = ITEMS) {
    await show(menu({ attributes, items }), { head });
    const trigger = button(page, "Open");
    await trigger.evaluate((each, place) => void Object.assign(each.style, place), {
      left: `${left}px`,
      top: `${top}px`,
    });
    await trigger.press("Enter");
  }

  const corner = (locator) => async () => {
    const { x, y } = await locator.boundingBox();
    return [x, y].map(Math.round);
  };
  const positioner = (page) => page.locator("[data-part=positioner]");

  for (const [attributes, trigger, expected] of [
    ["", [400, 300], [400, 328]],
    ['data-placement="top-end"', [400, 300], [300, 192]],
    ['data-dir="rtl"', [400, 300], [300, 328]],
    ['data-gutter="30"', [400, 300], [400, 350]],
    ['data-offset-main-axis="2" data-offset-cross-axis="15"', [400, 300], [415, 322]],
    ["", [400, 650], [400, 542]],
    ['data-flip="false"', [400, 650], [400, 678]],
    ['data-placement="bottom" data-flip="false"', [890, 300], [792, 328]],
    ['data-placement="bottom" data-flip="false" data-overflow-padding="40"', [890, 300], [760, 328]],
    ['data-placement="bottom" data-flip="false" data-slide="false"', [890, 300], [840, 328]],
    ['data-flip="false" data-overlap', [400, 650], [400, 592]],
  ]) {
    test(`is ${expected} for a trigger at ${trigger} with ${attributes || "no option"}`, async ({ page, show }) => {
      await openAt(page, show, attributes, trigger);
      await expect.poll(corner(page.getByRole("menu"))).toEqual(expected);
    });
  }

  for (const [attributes, property, value] of [
    ['data-strategy="fixed"', "position", "fixed"],
    ["data-same-width", "width", "100px"],
    ["data-fit-viewport", "max-height", "364px"],
  ]) {
    test(`has ${property}: ${value} with ${attributes}`, async ({ page, show }) => {
      await openAt(page, show, attributes, [400, 300]);
      await expect(positioner(page)).toHaveCSS(property, value);
    });
  }

  test("keeps its arrow from the corner by data-arrow-padding", async ({ page, show }) => {
    const items = `<li data-part="arrow" style="--arrow-size: 10px"></li>${ITEMS}`;
    await openAt(page, show, 'data-arrow-padding="70"', [400, 300], items);
    const [content, arrow] = [corner(page.getByRole("menu")), corner(page.locator("[data-part=arrow]"))];
    await expect.poll(async () => (await arrow())[0] - (await content())[0]).toBe(70);
  });

  test("is out of sight while its trigger is, with data-hide-when-detached", async ({ page, show }) => {
    await openAt(page, show, "data-hide-when-detached", [400, 300]);
    await expect(menuItem(page, "Copy")).toBeVisible();
    await button(page, "Open").evaluate(({ style }) => void style.setProperty("top", "-50px"));
    await expect(page.getByText("Copy")).toBeHidden();
  });
});

test("starts open, named and highlighted, and stays open on a choice", async ({ page, show }) => {
  const attributes =
    'data-default-open data-aria-label="Edit" data-default-highlighted-value="paste" data-close-on-select="false"';
  await show(menu({ attributes }));
  const log = await record(page, "menu:select");
  await expect(page.locator("[data-highlighted]")).toHaveText("Paste");
  await menuItem(page, "Print").click();
  await expect.poll(log).toHaveLength(1);
  await expect(page.getByRole("menu", { name: "Edit" })).toBeVisible();
});

test("data-highlighted-value moves the highlight, and data-composite sets the role", async ({ page, show }) => {
  await show(menu());
  const set = (name, value) =>
    page.locator("#menu").evaluate((host, pair) => host.setAttribute(...pair), [name, value]);
  await button(page, "Open").press("Enter");
  await expect(highlighted(page)).toHaveText("Copy");
  await set("data-highlighted-value", "print");
  await expect(highlighted(page)).toHaveText("Print");
  await set("data-composite", "false");
  await expect(page.getByRole("dialog")).toBeVisible();
});

test("each data-on attribute names its event", async ({ page, show }) => {
  const names =
    "open-change highlight-change escape-key-down pointer-down-outside interact-outside focus-outside".split(" ");
  await show(
    `${menu({ attributes: names.map((name) => `data-on-${name}="my-${name}"`).join(" ") })}<input aria-label="Other">`,
  );
  const log = await record(page, ...names.map((name) => `my-${name}`));
  const heard = async () => (await log()).map(([type]) => type.slice("my-".length));
  const closers = {
    "escape-key-down": () => press(page, "Escape"),
    "pointer-down-outside": () => page.mouse.click(900, 600),
    "focus-outside": () => page.getByRole("textbox").focus(),
  };
  for (const [name, close] of Object.entries(closers)) {
    await button(page, "Open").press("Enter");
    await expect(highlighted(page)).toHaveText("Copy");
    await mounted(page);
    await close();
    await expect(page.getByRole("menu")).toBeHidden();
    expect(await heard()).toContain(name);
  }
  expect(new Set(await heard())).toEqual(new Set(names));
});
