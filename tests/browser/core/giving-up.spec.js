/** No markup, and no script that undoes Partwise's work, can freeze the page. */
import { expect, expectReport, frames, test } from "../support/fixtures.js";
import { aroundSelect, expectPosted, open, option } from "../support/lists.js";

test("a repair that another script keeps undoing ends with one report", async ({ page, show, errors }) => {
  await show(aroundSelect("select"));
  await page.evaluate(() => {
    const trigger = document.querySelector("[data-part=trigger]");
    const undo = () => {
      for (const name of ["data-scope", "role", "data-partwise-was"]) trigger.removeAttribute(name);
    };
    window.rival = new MutationObserver(undo);
    window.rival.observe(trigger, { attributes: true });
    undo();
  });
  await expectReport(errors, /select.*gave up repairing it/s);

  await page.evaluate(() => window.rival.disconnect());
  await open(page);
  await option(page, "Poland").click();
  await expectPosted(page, ["c=PL"]);
});

test("a script's long burst of changes is no fight", async ({ page, show }) => {
  await show('<div class="progress progress-js" data-max="1000" data-value="0" aria-label="Copied"></div>');
  await page.evaluate(async () => {
    for (let value = 1; value <= 1000; value++) {
      document.querySelector(".progress").dataset.value = value;
      await Promise.resolve();
    }
  });
  await frames(page);
  await expect(page.getByRole("progressbar")).toHaveJSProperty("value", 1000);
});
