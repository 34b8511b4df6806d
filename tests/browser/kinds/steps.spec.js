import { array, click, echoed, field, form, input, json, shown, trigger } from "../form/support.js";
import { command, expect, expectReport, record, test } from "../support/fixtures.js";

const steps = (contents, attributes = "", more = "") =>
  `<div id="s" class="steps-js" ${attributes}>${contents.map((each, index) => `<div data-part="content" data-title="Step ${index}">${each}</div>`).join("")}
    ${trigger("prev", "Back")}${trigger("next", "Next")}${more}</div>`;
const current = (page) => page.locator("[role=tab][aria-selected=true]");

test("triggers, keys, attributes and commands move between steps", async ({ page, show, errors }) => {
  await show(
    steps(
      ["A", "B"],
      'data-default-step="7"',
      '<p data-part="completed-content">Done</p><div data-part="progress"></div>',
    ),
    { lang: "de" },
  );
  await expectReport(errors, /the step is 7; expected a whole number from 0 to 2/);
  const events = await record(page, "steps:step-change", "steps:step-complete");
  await click(page, "Next");
  await expect(page.getByRole("tabpanel", { name: "Step 1" })).toBeFocused();
  await expect(page.getByRole("progressbar")).toHaveAttribute("aria-valuetext", "Schritt 2 von 2");
  await click(page, "Next");
  await expect(page.getByText("Done")).toBeFocused();
  await page.getByRole("tab").last().focus();
  await page.keyboard.press("ArrowRight");
  await page.keyboard.press("Enter");
  await expect(page.getByRole("tabpanel")).toHaveText("A");
  await page.locator("#s").evaluate((host) => host.setAttribute("data-step", "1"));
  await expect(current(page)).toContainText("Step 1");
  await command(page.locator("#s"), "steps:set-step", { value: -4 });
  await expect
    .poll(async () => (await events()).map(([, detail]) => detail?.step ?? "complete"))
    .toEqual([1, 2, "complete", 0, 1, 0]);
  await page.getByRole("tabpanel").focus();
  await command(page.locator("#s"), "steps:set-step", { value: 1 });
  await expect(page.getByRole("tabpanel", { name: "Step 1" }), "the focus leaves a step that is hidden").toBeFocused();
});

test("in a schema form each step is validated before the next, also on a jump or Enter", async ({ page, demo }) => {
  await demo("steps");
  const section = page.locator("[data-example=form]");
  const events = await record(page, "steps:step-invalid");
  await click(section, "Next");
  await expect(input(page, "name")).toBeFocused();
  expect(await shown(page)).toEqual(["name: This field is required.", "email: This field is required."]);
  await input(page, "name").fill("Ada");
  await input(page, "email").fill("ada@example.org");
  await section.getByRole("tab", { name: "Confirm" }).click();
  await expect(input(page, "nights")).toBeFocused();
  expect((await events()).map(([, detail]) => detail)).toEqual([
    { step: 0, action: "next" },
    { step: 1, action: "set", targetStep: 2 },
  ]);
  await page.keyboard.type("2");
  await page.keyboard.press("Enter");
  await expect(section.getByRole("tabpanel")).toHaveText("2 nights for Ada.");
  await expect(section.getByText("Next")).toBeHidden();
  await click(section, "Book");
  expect(await echoed(page)).toEqual(["name=Ada", "email=ada@example.org", "nights=2"]);
});

test("an error from the server or a submit brings its step into view, and rows are no steps", async ({
  page,
  show,
}) => {
  const contents = [field("A", "a", "required"), field("B", "b") + array("/rows", field("Row", "rows[{index}]"))];
  await show(
    json("errors", "e", { b: "Refused." }) +
      form(steps(contents), { data: { rows: ["x", "y", "z"] }, attributes: 'data-errors="e"' }),
  );
  await expect(page.getByText("Refused.", { exact: true })).toBeVisible();
  await expect(page.locator("[data-part=item][data-scope=steps]")).toHaveCount(2);
  await page.locator("#send").click();
  await expect(input(page, "a")).toBeFocused();
});

test("in a plain form native constraints, isStepValid and data-skippable decide", async ({ page, show }) => {
  const contents = [field("A", "a", "required"), field("B", "b", "required"), "C", "D"];
  await show(
    `<form>${steps(contents, "data-linear").replace('data-title="Step 1"', "$& data-skippable")}<button>Send</button></form>`,
  );
  await page.evaluate(() => window.Partwise.configure("s", { isStepValid: (index) => index !== 2 }));
  const events = await record(page, "steps:step-invalid");
  await click(page, "Next");
  await expect(input(page, "a")).toBeFocused();
  await page.keyboard.type("x");
  await page.getByRole("tab").last().click({ force: true });
  for (const step of [1, 2, 2]) {
    await click(page, "Next");
    await expect(current(page)).toContainText(`Step ${step}`);
  }
  await expect.poll(events).toHaveLength(2);
  await click(page, "Send");
  await expect(input(page, "b")).toBeFocused();
  await page.evaluate(() => document.forms[0].reset());
  await expect(current(page)).toContainText("Step 0");
});
