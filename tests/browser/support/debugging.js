import { mounted } from "./fixtures.js";

/** Turns `data-debug` on, or has the page checked again, and waits until that is done. */
export async function inspect(page) {
  await page.evaluate(() => document.documentElement.setAttribute("data-debug", ""));
  await page.waitForFunction(() => !globalThis[Symbol.for("partwise")].busy());
  await mounted(page);
}
