/** The other tests run the drop-in. These two builds bundle the same code in other ways. */
import { expect, mounted, test } from "../support/fixtures.js";
import { expectToWork, startedOf, subjects } from "./subject.js";

for (const subject of subjects) {
  const { name, example } = subject;
  test(`${name} works from its own entry and from the classic script`, async ({ page, show }) => {
    for (const head of [
      `<script type="module" src="/dist/components/${name}.js"></script>`,
      '<script src="/dist/partwise.all.js"></script>',
    ]) {
      await show(`<main>${example}</main>`, { theme: true, script: false, head });
      await mounted(page);
      await expect(startedOf(page, name)).toBeAttached();
      await expectToWork(page, subject);
    }
  });
}

const BUILDS = {
  "the drop-in": () => '<script type="module" src="/dist/partwise.js"></script>',
  "the classic script": () => '<script src="/dist/partwise.all.js"></script>',
  "a kind's own entry": (kind) => `<script type="module" src="/dist/components/${kind}.js"></script>`,
};

for (const [build, scriptFor] of Object.entries(BUILDS)) {
  test(`with ${build}, focus rings outlast a download`, async ({ page, show, server }) => {
    server.routes.set("/export", (_, response) => {
      response.writeHead(200, { "content-disposition": "attachment" }).end("a,b");
    });
    const body =
      '<a href="/export">Export</a><label class="switch-js"><input type="checkbox" name="mail"> Mail me</label>';
    await show(body, { script: false, head: scriptFor("switch") });
    await mounted(page);
    await Promise.all([page.waitForEvent("download"), page.getByText("Export").click()]);
    await mounted(page);
    await page.keyboard.press("Tab");
    await expect(page.locator("[data-part=control]")).toHaveAttribute("data-focus-visible");
  });

  test(`with ${build}, a translation that is undefined leaves the default`, async ({ page, show }) => {
    await show('<div id="day" class="date-picker-js"><label>Day <input type="date"></label></div>', {
      script: false,
      head: scriptFor("date-picker"),
    });
    await mounted(page);
    await page.evaluate(() => {
      globalThis[Symbol.for("partwise")].configure("day", { translations: { trigger: undefined } });
    });
    await page.getByRole("button", { name: "Open calendar" }).click();
    await expect(page.getByRole("grid")).toBeVisible();
  });
}
