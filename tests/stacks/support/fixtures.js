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
  baseURL: ({ app }, use) => use(app.url),

  // One context for each app keeps the login and the browser's cache.
  signedIn: [
    async ({ app, browser }, use, { project }) => {
      const context = await browser.newContext({
        baseURL: app.url,
        viewport: project.use.viewport,
        reducedMotion: "reduce",
      });
      context.setDefaultTimeout(project.use.actionTimeout);
      const page = await context.newPage();
      await signIn(page);
      await page.close();
      await use(context);
      await context.close();
    },
    { scope: "worker" },
  ],

  /** Fails its test if a script throws, Partwise reports a fault or a file is not found. */
  page: async ({ app, signedIn }, use, testInfo) => {
    const page = await signedIn.newPage();
    const faults = [];
    page.on("pageerror", (error) => faults.push(error.message));
    page.on("response", (response) => response.status() === 404 && faults.push(`404 ${response.url()}`));
    page.on("console", (message) => {
      // The browser logs each refused save.
      if (message.type() === "error" && !message.text().startsWith("Failed to load")) faults.push(message.text());
    });
    await use(page);
    const log = app.takeLog();
    if (testInfo.status !== "passed") {
      await testInfo.attach("server log", { body: log });
      await testInfo.attach("page", { body: await page.locator("body").ariaSnapshot() });
    }
    await Promise.all(signedIn.pages().map((each) => each.close()));
    expect(faults).toEqual([]);
  },

  /** The edit form of an order that no other test has touched. */
  form: async ({ app, page, submit }, use) => {
    const form = new OrderForm(page, app.takeOrder());
    await form.open(submit);
    await use(form);
  },
});
