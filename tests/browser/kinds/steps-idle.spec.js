import { expect, mounted, record, test } from "../support/fixtures.js";
import { expectIdleTwins, showWithLateCode } from "../support/idle-twin.js";
import { trapSubmits } from "../support/lists.js";

test.use({ cold: true });

const TITLED = `<div data-part="content" data-title="Guest"><input name="name" aria-label="Name" required></div>
  <div data-part="content" data-title="Stay" data-skippable><input name="nights" aria-label="Nights" required></div>`;

const steps = (attributes = "", contents = TITLED) =>
  `<div class="steps-js" ${attributes}>${contents}<p data-part="completed-content">Done</p><div data-part="progress"></div>
    <button data-part="prev-trigger">Back</button><button data-part="next-trigger">Next</button>
    <button data-part="submit-trigger">Book</button></div>`;

test("idle steps match running ones at every step", ({ page, show }) =>
  expectIdleTwins(page, show, [
    steps('id="a"'),
    steps('id="b" data-step="1" data-linear data-orientation="vertical"'),
    steps('id="c" data-default-step="2"'),
    steps('id="d" data-count="3"', '<div data-part="content">One</div><div data-part="content">Two</div>'),
  ]));

test("an Enter that beats the code goes to the next step, and sends nothing", async ({ page, show }) => {
  const release = await showWithLateCode(page, show, `<form novalidate>${steps()}</form>`);
  const submits = await trapSubmits(page);
  await page.getByLabel("Name").fill("Ada");
  await page.keyboard.press("Enter");
  await release();
  await expect(page.getByRole("tabpanel", { name: "Stay" })).toBeFocused();
  expect(await submits()).toEqual([]);
});

test("idle steps show the field that stops a submit", async ({ page, show }) => {
  await show(`<form>${steps("", TITLED.replace(" required", ""))}<button>Send</button></form>`);
  await page.getByRole("button", { name: "Send" }).click();
  await expect(page.getByLabel("Nights")).toBeFocused();
});

test("a field that is marked while the steps are idle does not move them as they start", async ({ page, show }) => {
  await show(`<form>${steps()}</form>`);
  const events = await record(page, "steps:step-change");
  await page.locator("[name=nights]").evaluate((input) => input.setAttribute("aria-invalid", "true"));
  await page.getByLabel("Name").focus();
  await mounted(page);
  expect(await events()).toEqual([]);
});
