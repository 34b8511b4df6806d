import { around, crates, group, options } from "../patterns/lists.js";
import { expect, frames, test } from "../support/fixtures.js";
import { expectPosted, option, part } from "../support/lists.js";
import { press } from "../support/markup.js";

const head = '<meta name="viewport" content="width=device-width, initial-scale=1">';

test.describe("under a finger", () => {
  test.use({ hasTouch: true, isMobile: true, viewport: { width: 360, height: 640 } });

  async function expectNoKeyboard(page) {
    await frames(page);
    expect(await page.evaluate(() => window.log)).toEqual([]);
  }

  const noteInputFocus = (page) =>
    page.evaluate(() =>
      addEventListener("focusin", ({ target }) => target.matches("input") && window.log.push("input")),
    );

  test("a combobox is scrolled, chosen from and cleared without a keyboard", async ({ page, show }) => {
    await show(
      `<form>${around("combobox", options(...crates(40)), { host: 'id="host"', select: "multiple" })}</form>`,
      {
        theme: true,
        head,
      },
    );
    await noteInputFocus(page);
    await part(page, "trigger").tap();
    await option(page, "Crate 2").tap();
    await option(page, "Crate 3").tap();
    const { x, y } = await option(page, "Crate 7").boundingBox();
    const session = await page.context().newCDPSession(page);
    await session.send("Input.dispatchTouchEvent", { type: "touchStart", touchPoints: [{ x: x + 20, y: y + 9 }] });
    for (const by of [5, 30, 60, 90]) {
      await session.send("Input.dispatchTouchEvent", { type: "touchMove", touchPoints: [{ x: x + 20, y: y - by }] });
    }
    await expect.poll(() => part(page, "content").evaluate((list) => list.scrollTop)).toBeGreaterThan(0);
    await session.send("Input.dispatchTouchEvent", { type: "touchCancel", touchPoints: [] });
    await expect(page.locator("[data-highlighted]")).toHaveCount(0);
    await page.getByRole("button", { name: "Remove Crate 2" }).tap();
    await expectPosted(page, ["f=Crate 3"]);
    await part(page, "clear-trigger").tap();
    await expectPosted(page, []);
    await expectNoKeyboard(page);
    await part(page, "input").tap();
    await expect(part(page, "input")).toBeFocused();
  });

  test("taps add to a multiple selection, and remove a tag without a keyboard", async ({ page, show }) => {
    const extended = { host: 'data-selection-mode="extended"', select: "multiple" };
    const hosts = [
      around("listbox", options("Apple*", "Banana"), extended),
      around("tree-view", options("Fig*", "Guava"), { select: "multiple" }),
      around("tags-input", options("Plum*", "Sloe*"), { host: 'id="host"', select: "multiple" }),
    ];
    await show(`<form>${hosts.join("")}</form>`, { theme: true, head });
    await noteInputFocus(page);
    await option(page, "Banana").tap();
    await page.getByRole("treeitem", { name: "Guava" }).tap();
    await page
      .locator(".tags-input [data-part=item-text]")
      .first()
      .tap({ position: { x: 2, y: 8 } });
    await page.getByRole("button", { name: "Remove Sloe" }).tap();
    await expectPosted(page, ["f=Apple", "f=Banana", "f=Fig", "f=Guava", "f=Plum"]);
    await expectNoKeyboard(page);
    await part(page, "control").tap({ position: { x: 100, y: 2 } });
    await expect(part(page, "input")).toBeFocused();
  });
});

test("in a window of 320 by 256 pixels, the highlighted item stays in sight", async ({ page, show }) => {
  await page.setViewportSize({ width: 320, height: 256 });
  const chosenLast = (count) => crates(count).with(-1, "Last*");
  const cases = [
    ["select", options(...chosenLast(30)), "ArrowDown"],
    ["select", options(...chosenLast(300)), "ArrowDown"],
    ["combobox", options(...chosenLast(30)), "ArrowDown"],
    ["cascade-select", group("A long name of a group", ...chosenLast(30)), "ArrowDown"],
    ["listbox", options(...chosenLast(8)), "Shift"],
    ["listbox", options(...chosenLast(300)), "Shift"],
  ];
  const hosts = cases.map(([kind, inner], index) => around(kind, inner).replaceAll('"f"', `"f${index}"`));
  await show(hosts.join(""), { theme: true, head });
  async function expectInSight(title) {
    const id = () => page.evaluate(() => document.activeElement.getAttribute("aria-activedescendant"));
    await expect.poll(id, title).toBeTruthy();
    await frames(page);
    await expect.soft(page.locator(`[id="${await id()}"]`), title).toBeInViewport({ ratio: 0.9 });
  }
  for (const [index, [kind, , opens]] of cases.entries()) {
    await press(page, "Tab");
    for (const key of [opens, "PageUp", "Home", "End"]) {
      await press(page, key);
      await expectInSight(`${kind} ${index}, ${key}`);
    }
  }
});
