/**
 * The keys and roles of each kind, as data. The suite beside this file runs them, and the manual prints them. A file in
 * `tables/` is named after its kind, and exports:
 *
 * - `patterns`: the names of the patterns that it follows in the ARIA Authoring Practices Guide, as in their URLs.
 * - `html`: the markup for rows that bring none. It stands in a form, between the buttons "Before" and "After".
 * - `roles`: rows of `{ rule, source }` and a trial.
 * - `keys`: rows of `{ key, where, does, source }` and a trial. `where` is optional.
 * - `departures`: where the kind departs from its pattern, as `{ pattern, partwise, reason }`.
 *
 * `source` says who asks for a row: `apg` (the default), `apg-optional`, `native` for a native control, or `own`.
 *
 * A trial lies flat in its row, and a row with several lists them in `trials`. It starts with the focus on "Before":
 *
 * - `html`, `dir`: other markup, or `"rtl"`.
 * - `from`: the keys that lead to the starting point. Playwright's names, separated by spaces; text in quotes is typed.
 * - `press`: the keys under test.
 * - `focus`, `has`, `lacks`: descriptions of nodes in the accessibility tree, as `tree.js` defines them.
 * - `posts`: all that the form would post, as `name=value`.
 * - `holds`: a function that is true in the page, for what the tree does not show, such as the caret.
 * - `stays`: true where the keys must change nothing. Otherwise a trial fails if it held before they were pressed.
 */
import { readdirSync } from "node:fs";

const folder = new URL("tables/", import.meta.url);

export const tables = await Promise.all(
  readdirSync(folder).map(async (file) => ({
    name: file.replace(/\.js$/, ""),
    patterns: [],
    roles: [],
    keys: [],
    departures: [],
    ...(await import(new URL(file, folder))).default,
  })),
);
