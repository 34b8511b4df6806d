import { expect, frames, test } from "../support/fixtures.js";

const range = (options = "") => `<form onchange="log.push([...new FormData(this).values()].join())">
  <div class="date-picker date-picker-js" data-locale="en-GB" ${options}>
    <input type="date" name="from" value="2026-04-20" aria-label="From"><input type="date" name="to" value="2026-04-22" aria-label="To">
  </div><button type="button">After</button></form>`;

const day = (page, date) =>
  page.locator(`[data-part=table-cell-trigger][data-value="${date}"]:not([data-outside-range])`);

async function changes(page) {
  await frames(page);
  return page.evaluate(() => window.log.splice(0));
}

for (const options of ["", "data-inline"]) {
  test(`a range fires change once it is whole, or is left with one end ${options}`, async ({ page, show }) => {
    await show(range(options), { theme: true });
    const open = () => options || page.locator("[data-part=trigger]").click();
    await open();
    await day(page, "2026-04-06").click();
    await page.locator("[data-part=next-trigger]:visible").click();
    expect(await changes(page)).toEqual([]);
    await day(page, "2026-05-08").click();
    expect(await changes(page)).toEqual(["2026-04-06,2026-05-08"]);

    await open();
    await page.locator("[data-part=table-cell-trigger][data-value$='-15']:visible").click();
    expect(await changes(page)).toEqual([]);
    await page.mouse.click(990, 690);
    expect(await changes(page)).toEqual([expect.stringMatching(/-15,$/)]);
  });
}

test("a range that Escape brings back is no change, and a typed one waits for its end", async ({ page, show }) => {
  await show(range(), { theme: true });
  await page.locator("[data-part=trigger]").click();
  await day(page, "2026-04-06").click();
  await page.keyboard.press("Escape");
  expect(await changes(page)).toEqual([]);

  await show(range().replaceAll(/value="[^"]*"/g, ""), { theme: true });
  await page.getByRole("textbox", { name: "From" }).click();
  await page.keyboard.type("1/6/2026");
  await page.keyboard.press("Tab");
  expect(await changes(page)).toEqual([]);
  await page.getByRole("textbox", { name: "To" }).click();
  await page.keyboard.type("9/6/2026");
  await page.keyboard.press("Tab");
  expect(await changes(page)).toEqual(["2026-06-01,2026-06-09"]);
});
