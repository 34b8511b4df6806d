import { inspect } from "../../browser/support/debugging.js";
import { mounted } from "../../browser/support/fixtures.js";
import { test } from "../support/fixtures.js";

export function walkDebugging() {
  test("data-debug finds no mistake in the form or the list", async ({ form: _, page }) => {
    await inspect(page);
    await page.goto("/orders");
    await mounted(page);
    await inspect(page);
  });
}
