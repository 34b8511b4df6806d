/** The theme keeps the room that a component needs, so that the page stays put when the script arrives. */
import { readDemo } from "../../../scripts/examples.mjs";
import { kinds } from "../../../scripts/kinds.mjs";
import { expect, mounted, test } from "../support/fixtures.js";
import { PAGE } from "./support.js";

/** Examples whose height depends on data or text that no stylesheet can read. */
const UNFORESEEABLE = [
  "carousel pages",
  "data-table empty",
  "editable notes",
  "file-upload direct",
  "file-upload parts",
  "file-upload reorder",
  "form conditional",
  "listbox grid",
  "menubar vertical",
  "select many",
  "tabs parts",
  "timer date",
  "tree-view checkboxes",
  "tree-view json",
  "tree-view parts",
  "tree-view server",
];

async function shiftsOf({ page, show }, sections) {
  const html = sections.map(([name, source]) => `<section data-name="${name}">${source}</section>`).join("");
  await show(`<main>${html}</main>`, { theme: true, script: false, head: PAGE });
  const heights = () => page.locator("main > section").evaluateAll((all) => all.map((each) => each.offsetHeight));
  const before = await heights();
  await page.addScriptTag({ type: "module", url: "/dist/partwise.js" });
  await mounted(page);
  return (await heights()).flatMap((height, at) =>
    Math.abs(height - before[at]) > 1 ? `${sections[at][0]}: ${before[at]} to ${height}` : [],
  );
}

// The first examples are measured with the rest of the theme.
test("the further examples of every kind keep their height", async ({ page, show, errors }) => {
  const examples = kinds.flatMap(({ name }) =>
    readDemo(name)
      .examples.slice(1)
      .map(({ id, source }) => [`${name} ${id}`, source]),
  );
  const foreseeable = examples.filter(([name]) => !UNFORESEEABLE.includes(name));
  expect(await shiftsOf({ page, show }, foreseeable)).toEqual([]);
  // Examples of different pages may repeat an id.
  errors.length = 0;
});

test("inline pickers and listboxes around a native control keep their height", async ({ page, show }) => {
  const options = (length) => Array.from({ length }, (_, at) => `<option>${at}</option>`).join("");
  const cases = [
    ["date-picker", "data-inline", '<input type="date" value="2026-04-03">'],
    ["date-picker", "data-inline", '<input type="datetime-local">'],
    ["date-picker", "data-inline", '<input type="month">'],
    ["date-picker", 'data-inline data-num-of-months="2"', '<input type="date"><input type="date">'],
    ["color-picker", "data-inline", '<input type="color">'],
    ["color-picker", "data-inline", '<input value="#ff0000">'],
    ["listbox", "", `<select>${options(6)}</select>`],
    ["listbox", "", `<select multiple>${options(2)}</select>`],
    ["listbox", "", `<select size="3">${options(20)}</select>`],
  ];
  const sections = cases.map(([kind, attributes, control], at) => [
    `${kind} ${at}`,
    `<div class="${kind} ${kind}-js" ${attributes}><label for="c${at}">Choice</label>${control.replace(/^<\w+/, `$& id="c${at}"`)}</div>`,
  ]);
  expect(await shiftsOf({ page, show }, sections)).toEqual([]);
});
