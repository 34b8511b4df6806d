import { test } from "./fixtures.js";
import { holdCode, withLateCode } from "./loading.js";

export const catchUp = test.extend({
  cold: true,
  /** Shows a page of idle hosts, and holds their code back until the returned function is called. */
  async showLate({ page, show }, use) {
    withLateCode();
    await page.mouse.move(990, 690);
    await use(async (body, options) => {
      await show(body, options);
      return holdCode(page);
    });
  },
});
