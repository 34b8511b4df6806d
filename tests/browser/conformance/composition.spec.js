/**
 * Kinds and the form layer share elements, and must not fight over them. A fight that Partwise gives up is reported,
 * and any report fails a test.
 */
import { readDemo } from "../../../scripts/examples.mjs";
import { expect, frames, mounted, posted, test } from "../support/fixtures.js";
import { containers } from "./containers.js";
import { expectToWork, outline, subjects, wakeAll } from "./subject.js";

test.use({ reducedMotion: "reduce" });

/** Forms do not nest, so the parts of an example's form become those of the one around it. */
const withoutForms = (html) => html.replace(/<(\/?)form\b/g, "<$1div").replaceAll("form-js", "");

const inForm = (html) => `<form id="whole" class="form form-js" action="/echo" data-error-summary="false">
  <label><input id="wanted" type="checkbox" name="wanted"> Wanted</label><button id="go">Go</button>
  <main>${withoutForms(html)}</main></form>`;

const partCount = (html) => new Set(html.match(/data-part="[\w-]+"/g)).size;

/** The first example leaves its parts to be generated. This one writes the most. */
function writtenOut({ name, example }) {
  const sources = readDemo(name).examples.map(({ source }) => source);
  return sources.reduce((best, source) => (partCount(source) > partCount(best) ? source : best), example);
}

/** A slow fight would pass the pacer, and show as writes that never end. */
async function expectToSettle(page) {
  const writesInFrames = async () => {
    await page.evaluate(() => {
      window.writes = [];
      window.watch?.disconnect();
      window.watch = new MutationObserver((records) => window.writes.push(...records));
      window.watch.observe(document.body, { subtree: true, attributes: true, childList: true });
    });
    await frames(page);
    await frames(page);
    return page.evaluate(() => window.writes.map(({ target, attributeName }) => `${target.id} ${attributeName}`));
  };
  await expect.poll(writesInFrames).toEqual([]);
}

async function start(page, show, html, prepare) {
  await show(html, { theme: true, script: false });
  if (prepare) await page.evaluate(...prepare);
  await page.addScriptTag({ type: "module", url: "/dist/partwise.js" });
  await wakeAll(page);
}

function addConditions(selector) {
  for (const element of document.querySelectorAll(selector)) element.setAttribute("data-visible-when", "/wanted");
}

async function setWanted(page, isWanted) {
  await page.locator("#wanted").setChecked(isWanted);
  await mounted(page);
}

for (const subject of subjects) {
  const { name, example, isField } = subject;
  const HOST = name === "form" ? "main .form" : `main .${name}-js`;

  test.describe(`${name} shares its elements`, () => {
    test("as a form's field part", async ({ page, show }) => {
      await start(page, show, inForm(example), [
        (selector) => {
          const host = document.querySelector(selector);
          const control = host.querySelector(":is(input, select, textarea)[name]");
          host.setAttribute("data-part", "field");
          if (control) control.setCustomValidity("Not this one");
          else host.append(Object.assign(document.createElement("input"), { name: "inner", required: true }));
        },
        HOST,
      ]);
      await page.locator("#go").click();
      await expect(page.locator("main [aria-invalid=true]").first()).toBeAttached();
      await expectToSettle(page);
      if (isField)
        await expect(page.locator("main").getByText("Not this one").filter({ visible: true })).toHaveCount(1);
    });

    test("with a condition on each part", async ({ page, show }) => {
      // A condition on a list's placeholder replaces the rule that it shows while there are no rows.
      const PARTS = `${HOST}, ${HOST} [data-part]:not([data-part=placeholder])`;
      const state = async () => ({ outline: await outline(page), posted: await posted(page, "#whole") });
      for (const [html, isPrinted] of [
        [writtenOut(subject), true],
        [example, false],
      ]) {
        await start(page, show, inForm(html));
        await setWanted(page, true);
        const plain = await state();
        if (isPrinted) await start(page, show, inForm(html), [addConditions, PARTS]);
        else await page.evaluate(addConditions, PARTS);
        for (let round = 0; round < 2; round++) {
          await setWanted(page, false);
          await expect(page.locator("[data-visible-when]:not([hidden])")).toHaveCount(0);
          expect(await posted(page, "#whole")).toEqual([]);
          await setWanted(page, true);
          await expect.poll(state).toEqual(plain);
        }
        await expectToSettle(page);
      }
      await expectToWork(page, subject);
    });
  });
}

/** The parts of each example, and what the page posts. A navigation menu takes every link in it for a part. */
const stateOfExamples = async (page) => ({
  posted: await posted(page, "#whole"),
  parts: await page.locator("section[data-example] [data-part]:not(a)").evaluateAll((parts) =>
    // A table in a narrow place is laid out otherwise, and then spells out the role that it always has.
    parts.map(({ dataset, role, localName, hidden }) =>
      [dataset.scope, dataset.part, role === localName ? null : role, hidden].join(),
    ),
  ),
});

/** Examples from different pages may share an id or a name. */
const everyKind = subjects
  .map(({ example }, index) =>
    example.replace(/\s(id|for|name|commandfor|aria-describedby|aria-labelledby)="/g, ` $1="k${index}-`),
  )
  .join("");

/** A worker looks once at the kinds with nothing around them. */
let alone;

for (const { name, wrap } of containers) {
  test(`every kind is the same inside ${name}`, async ({ page, show }) => {
    test.slow();
    alone ??= await start(page, show, inForm(everyKind)).then(() => stateOfExamples(page));
    await start(page, show, inForm(wrap(everyKind)));
    expect((await stateOfExamples(page)).posted).toEqual(alone.posted);
    await page.locator("#opener").click();
    await expect(page.locator("section[data-example]").first()).toBeVisible();
    await expect.poll(() => stateOfExamples(page)).toEqual(alone);
    await expectToSettle(page);
  });
}
