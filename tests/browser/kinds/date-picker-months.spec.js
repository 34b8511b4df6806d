import { expect, test } from "../support/fixtures.js";

test("each of several months has its name, and a lone month has only the heading", async ({ page, show }) => {
  await show(
    `<div id="d" class="date-picker-js" data-inline data-num-of-months="2" lang="de">
      <input type="date" aria-label="Tag" value="2026-12-03"></div>`,
  );
  const names = page.locator("caption");
  await expect(names).toHaveText(["Dezember 2026", "Januar 2027"]);
  await page.locator("[data-part=next-trigger]:visible").click();
  await expect(names).toHaveText(["Februar 2027", "März 2027"]);
  await expect(page.getByRole("grid", { name: "März 2027" }).locator("caption")).toBeVisible();
  await page.locator("#d").evaluate((host) => host.removeAttribute("data-num-of-months"));
  await expect(names).toHaveCount(0);
});
