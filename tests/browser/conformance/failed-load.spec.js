/** The oracle is the same page in a browser with scripting off. */
import { expect, mounted, test } from "../support/fixtures.js";
import { subjects } from "./subject.js";

/** For each element, whether and how it shows. */
const sight = (page) =>
  page.evaluate(() =>
    [...document.querySelectorAll("main *")].map((element) => {
      const { display, maxHeight } = getComputedStyle(element);
      const height = element.matches("select") ? element.offsetHeight : "";
      return [element.localName, element.dataset.part, element.checkVisibility(), display, maxHeight, height].join(" ");
    }),
  );

const withoutScripting = test.extend({
  plainPage: [
    async ({ browser, server }, use) => {
      const viewport = { width: 1000, height: 700 };
      const page = await browser.newPage({ baseURL: server.url, javaScriptEnabled: false, viewport });
      await use(page);
      await page.close();
    },
    { scope: "worker" },
  ],
});

const skipTheWait = (page) =>
  page.evaluate(() => {
    for (const animation of document.documentElement.getAnimations()) animation.finish();
  });

for (const { name } of subjects) {
  withoutScripting(
    `the ${name} demo shows as with scripting off when code fails`,
    async ({ page, plainPage, errors }) => {
      await plainPage.goto(`/${name}.html`);
      const expected = await sight(plainPage);

      await page.route("**/chunks/**", (route) => route.abort());
      await page.goto(`/${name}.html`);
      await mounted(page);
      expect(await sight(page), "without chunks").toEqual(expected);

      await page.route("**/partwise.js", (route) => route.abort());
      await page.reload();
      await skipTheWait(page);
      expect(await sight(page), "without the loader").toEqual(expected);
      errors.length = 0;
    },
  );
}

const STEPS = `<form action="/echo"><div class="steps steps-js">
  <div data-part="content" data-title="Who"><label>Name <input name="name"></label></div>
  <div data-part="content" data-title="Where"><label>Town <input name="town"></label></div>
  <div><button type="button" data-part="next-trigger">Next</button><button data-part="submit-trigger">Send</button></div>
</div></form><div class="toast toast-js"><p data-part="flash">Your card was declined.</p></div>`;

test("without the loader, what was hidden shows by itself and the form can be sent", async ({ page, show }) => {
  await show(STEPS, { theme: true, script: false });
  await page.getByText("Your card was declined.").waitFor();
  await page.getByLabel("Town").fill("Graz");
  await page.getByRole("button", { name: "Send" }).click();
  await expect(page).toHaveURL(/town=Graz/);
});

test("a loader that has come keeps content hidden for as long as its chunk takes", async ({ page, show }) => {
  await page.route("**/chunks/**", () => {});
  await show(STEPS, { theme: true, wait: false });
  await page.waitForFunction(() => window.Partwise);
  await skipTheWait(page);
  await expect(page.getByLabel("Name")).toBeVisible();
  await expect(page.getByLabel("Town")).toBeHidden();
});
