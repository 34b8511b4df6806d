/** The build unfolds the theme's selectors for speed. The browser says whether they still mean the same. */
import { selectorSpecificity } from "@csstools/selector-specificity";
import postcss from "postcss";
import parser from "postcss-selector-parser";
import { unfoldSelector } from "../../../scripts/build/selectors.mjs";
import { bundleTheme } from "../../../scripts/build/styles.mjs";
import { withTwins } from "../../../scripts/build/twins.mjs";
import { readDemo } from "../../../scripts/examples.mjs";
import { kinds } from "../../../scripts/kinds.mjs";
import { wakeAll } from "../conformance/subject.js";
import { expect, test } from "../support/fixtures.js";

const specificityOf = (text) => selectorSpecificity(parser().astSync(text).first);

async function unfoldedSelectors() {
  const written = new Set();
  postcss.parse(withTwins(await bundleTheme())).walkRules(({ parent, selectors }) => {
    if (parent.name !== "keyframes") for (const selector of selectors) written.add(selector);
  });
  return [...written].map((each) => [each, unfoldSelector(each)]).filter(([each, [first]]) => first !== each);
}

/** Runs in the page. Returns how many of the selectors match anything, and those whose unfolded twins differ. */
function compareMatches(pairs) {
  const matchesOf = (selectors) => {
    if (!selectors.every((each) => CSS.supports(`selector(${each})`))) return ["not valid"];
    return [
      ...document.querySelectorAll(`${selectors}`.replace(/::?(before|after|placeholder|backdrop)\b/g, ":is(*)")),
    ];
  };
  const results = pairs.map(([written, unfolded]) => [written, matchesOf([written]), matchesOf(unfolded)]);
  return {
    used: results.filter(([, found]) => found.length).length,
    differing: results
      .filter(([, a, b]) => a.length !== b.length || a.some((element, index) => element !== b[index]))
      .map(([written]) => written),
  };
}

test("an unfolded selector weighs what the written one does", async () => {
  for (const [written, unfolded] of await unfoldedSelectors()) {
    expect(unfolded.map(specificityOf), written).toEqual(unfolded.map(() => specificityOf(written)));
  }
});

test("unfolded selectors match the same elements in every example, before and after the script", async ({
  page,
  show,
}) => {
  const pairs = await unfoldedSelectors();
  const examples = kinds.filter(({ name }) => name !== "form").flatMap(({ name }) => readDemo(name).examples);
  const html = examples.map(({ source }, index) => source.replace(/\b(id|for|commandfor)="/g, `$&n${index}-`));
  await show(`<main>${html.join("")}</main>`, { script: false });
  expect((await page.evaluate(compareMatches, pairs)).differing).toEqual([]);

  await show(`<main>${kinds.map(({ name }) => readDemo(name).examples[0].source).join("")}</main>`);
  await wakeAll(page);
  const { used, differing } = await page.evaluate(compareMatches, pairs);
  expect(differing).toEqual([]);
  expect(used).toBeGreaterThan(50);
});
