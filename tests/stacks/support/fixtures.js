import { writeFile } from "node:fs/promises";
import { test as base, expect } from "@playwright/test";
import { startApp } from "./app.js";
import { OrderForm } from "./order-form.js";
import { signIn } from "./session.js";

export { expect };

export const test = base.extend({
  /** The folder under examples/. */
  stack: ["", { option: true, scope: "worker" }],
  /** The form's `data-submit`, or "" for a native post. */
  submit: ["", { option: true }],

  app: [
    async ({ stack }, use) => {
      const app = await startApp(stack);
      await use(app);
      await app.stop();
    },
    { scope: "worker", timeout: 120_000 },
  ],

  // One tab for each app keeps the login, and the browser's compiled code.
  signedInTab: [
    async ({ app, browser }, use, { project }) => {
      const { viewport, actionTimeout } = project.use;
      const context = await browser.newContext({ baseURL: app.url, viewport, reducedMotion: "reduce" });
      context.setDefaultTimeout(actionTimeout);
      const page = await context.newPage();
      await signIn(page);
      await use(page);
      await context.close();
    },
    { scope: "worker" },
  ],

  /** Fails its test if a script throws, Partwise reports a fault or a file is not found. */
  page: async ({ app, signedInTab: page }, use, testInfo) => {
    const faults = [];
    const listeners = Object.entries({
      pageerror: (error) => faults.push(error.message),
      response: (response) => response.status() === 404 && faults.push(`404 ${response.url()}`),
      // The browser itself logs each refused save.
      console: (line) =>
        line.type() === "error" && !line.text().startsWith("Failed to load") && faults.push(line.text()),
    });
    for (const [event, listener] of listeners) page.on(event, listener);
    await use(page);
    for (const [event, listener] of listeners) page.off(event, listener);
    await page.unrouteAll();
    const log = app.takeLog();
    if (testInfo.status !== "passed") await writeFile(testInfo.outputPath("server.log"), log);
    expect(faults).toEqual([]);
  },

  /** The edit form of an order that no other test has touched. */
  form: async ({ app, page, submit }, use) => {
    const form = new OrderForm(page, app.takeOrder());
    await form.open(submit);
    await use(form);
  },
});
