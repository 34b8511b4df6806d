/** Rows and files that are moved by their handles. */
import { expect, posted, record, STRICT_POLICY, test } from "../support/fixtures.js";
import { centreOf, swipe } from "../support/pointer.js";
import { file, names, pick } from "../support/uploads.js";
import { array, click, dataOf, field, form, input, item, json, trigger } from "./support.js";

const row = (index, value = "") => trigger("drag", "") + field("Stop", `stops[${index}]`, `value="${value}"`);
const stops = (letters, attributes = "") =>
  array("/stops", row("{index}"), {
    attributes,
    printed: [...letters].map((each, index) => item(row(index, each))).join(""),
  });
const handle = (page, name) => page.getByRole("button", { name: `Move ${name}`, exact: true });
const order = async (page) => (await posted(page)).map((each) => each.split("=")[1]).join("");

/** Drags a handle onto another, and holds it there. */
async function hold(page, from, to) {
  const [start, end] = [await centreOf(handle(page, from)), await centreOf(handle(page, to))];
  await page.mouse.move(start.x, start.y);
  await page.mouse.down();
  await page.mouse.move(end.x, end.y, { steps: 3 });
}

test("a row moves by mouse, by key and by two presses, and its names follow", async ({ page, show }) => {
  await show(form(stops("ABCD")), { theme: true, policy: STRICT_POLICY });
  await hold(page, "row 1", "row 3");
  expect(await order(page)).toBe("ABCD");
  await page.mouse.up();
  expect(await posted(page)).toEqual(["stops[0]=B", "stops[1]=C", "stops[2]=A", "stops[3]=D"]);
  await expect(page.getByRole("status")).toHaveText("The row is now number 3.");
  await expect(page.locator("[data-reorder], [data-part=item][style], [aria-pressed]")).toHaveCount(0);
  for (const [key, letters, place] of [
    ["ArrowDown", "BCDA", 4],
    ["ArrowDown", "BCDA", 4],
    ["Home", "ABCD", 1],
  ]) {
    await page.keyboard.press(key);
    expect(await order(page)).toBe(letters);
    await expect(handle(page, `row ${place}`)).toBeFocused();
  }
  await handle(page, "row 4").click();
  await expect(handle(page, "row 4")).toHaveAttribute("aria-pressed", "true");
  await handle(page, "row 2").click();
  expect(await order(page)).toBe("ADBC");
});

test("Escape gives a move up, and leaves the dialog around it open", async ({ page, show }) => {
  await show(
    `<div class="dialog dialog-js" data-default-open><div data-part="content" aria-label="Route">${form(stops("ABC", "data-reverse"))}</div></div>`,
    { theme: true },
  );
  const stored = async () => (await dataOf(page)).stops.join("");
  await hold(page, "row 1", "row 3");
  await page.keyboard.press("Escape");
  await page.mouse.up();
  expect(await stored()).toBe("ABC");
  await handle(page, "row 1").press("Space");
  await page.keyboard.press("ArrowUp");
  expect(await stored()).toBe("BAC");
  await page.keyboard.press("Escape");
  expect(await stored()).toBe("ABC");
  await expect(page.getByRole("dialog")).toHaveAttribute("data-state", "open");
  await page.keyboard.press("Escape");
  await expect(page.getByRole("dialog")).toBeHidden();
});

test.describe("on a phone", () => {
  test.use({ hasTouch: true, viewport: { width: 360, height: 300 } });

  test("a finger drags by the handle and scrolls anywhere else, and a drag scrolls at the edge", async ({
    page,
    show,
  }) => {
    await show(
      `${form(stops("ABCDEFGHIJKL"))}<style>[data-part=item]{display:flex;height:50px}button{width:40px}</style>`,
    );
    const scrolled = () => page.evaluate(() => scrollY);
    await swipe(handle(page, "row 4"), 0, -100);
    expect([await order(page), await scrolled()]).toEqual(["ADBCEFGHIJKL", 0]);
    await hold(page, "row 1", "row 2");
    await page.mouse.move(30, 295);
    await expect
      .poll(() => page.evaluate(() => document.querySelector("[name='stops[11]']").getBoundingClientRect().top))
      .toBeLessThan(250);
    await page.mouse.up();
    expect(await order(page)).toBe("DBCEFGHIJKLA");
    const before = await scrolled();
    await swipe(input(page, "stops[9]"), 0, 100);
    await expect.poll(scrolled).toBeLessThan(before);
    expect(await order(page)).toBe("DBCEFGHIJKLA");
  });
});

test("saved and new files move, and are posted in the order shown", async ({ page, show }) => {
  const saved = json("file-upload", "u", [
    { id: 1, name: "a.txt" },
    { id: 2, name: "b.txt" },
  ]);
  await show(
    form(`${saved}<input type="hidden" name="docs[]" value="blank"><div class="file-upload file-upload-js" data-json="u" data-reorderable data-order-name="order">
      <input type="file" name="docs[]" accept=".txt" multiple></div>`),
    { theme: true },
  );
  await pick(page, file("c.txt"), { ...file("x.exe"), mimeType: "application/x-msdownload" });
  await expect(handle(page, "x.exe")).toBeHidden();
  const changes = await record(page, "change");
  await hold(page, "c.txt", "b.txt");
  await page.mouse.up();
  await expect(page.getByRole("status")).toHaveText("c.txt is now number 2.");
  await handle(page, "a.txt").press("End");
  await expect(handle(page, "a.txt")).toBeFocused();
  await expect(names(page)).toHaveText(["c.txt", "b.txt", "a.txt", "x.exe"]);
  expect(await posted(page)).toEqual([
    "docs[]=blank",
    "docs[]=c.txt",
    "docs[]=2",
    "docs[]=1",
    "order=c.txt",
    "order=2",
    "order=1",
  ]);
  expect([await dataOf(page), (await changes()).length]).toEqual([{ docs: ["c.txt", "2", "1"] }, 2]);
  await click(page, "Remove c.txt");
  await expect(page.getByRole("button", { name: "Remove b.txt" })).toBeFocused();
  await page.evaluate(() => document.forms.f.reset());
  await expect(names(page)).toHaveText(["a.txt", "b.txt"]);
});
