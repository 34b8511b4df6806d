/** Fills the generated blocks of the manual, which stand between `<!-- name -->` and `<!-- /name -->`. With `--check`, it fails if any is stale. It always fails on a gap in the reference. */
import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { differences as twinDifferences } from "../tests/browser/conformance/twin/differences.js";
import { readReference } from "./declarations.mjs";
import { readCommands } from "./docs/commands.mjs";
import { chart, figureTables } from "./docs/figures.mjs";
import { keyTable, patternDepartures, patternTable } from "./docs/patterns.mjs";
import { reference, sharedReference, table } from "./docs/reference.mjs";
import { snippet } from "./docs/snippets.mjs";
import { readDemo } from "./examples.mjs";
import { gapsIn, withSignatures } from "./reference/complete.mjs";

process.chdir(join(import.meta.dirname, ".."));
const [declared, commands] = await Promise.all([readReference(), readCommands()]);
const declarations = withSignatures(declared.declarations, commands);
const read = (path) => readFileSync(path, "utf8");

const BLOCKS = {
  /** `<!-- example basic -->` on a kind's page, or `<!-- example menu basic -->` anywhere. */
  example(page, ...words) {
    const [id, demo = page] = words.reverse();
    const example = readDemo(demo).examples.find((each) => each.id === id);
    if (!example) throw new Error(`html-demos/${demo}.html has no example "${id}"`);
    return `\`\`\`html\n${example.source}\n\`\`\``;
  },
  /** `<!-- snippet django/orders/views.py save -->` copies a marked region of an example app. */
  snippet: (_page, file, region) => snippet(file, region),
  reference: (page) =>
    reference(
      declarations.find(({ name }) => name === page),
      declarations,
    ),
  shared: () => sharedReference({ ...declared, declarations }),
  kinds: () =>
    table(
      ["Kind", "What it is"],
      declarations.map(({ name }) => [`[${name}](kinds/${name}.md)`, readDemo(name).lead.replace(/\s+/g, " ")]),
    ),
  departures: () =>
    table(
      ["Kinds", "Native control", "Partwise"],
      twinDifferences.map(({ kinds, native, partwise }) => [
        kinds.map((name) => `[${name}](kinds/${name}.md)`).join(", "),
        native,
        partwise,
      ]),
    ),
  /** `<!-- keys -->` on a kind's page, or `<!-- keys form -->` anywhere. */
  keys: (page, name = page) => keyTable(name),
  patterns: patternTable,
  patternDepartures,
  figures: figureTables,
};

function filled(path) {
  return read(path).replace(
    /<!-- (\w+)((?: [\w./-]+)*) -->\n[\s\S]*?<!-- \/\1 -->/g,
    (_, name, words) =>
      `<!-- ${name}${words} -->\n${BLOCKS[name](basename(path, ".md"), ...words.split(" ").slice(1))}\n<!-- /${name} -->`,
  );
}

const pages = [
  "README.md",
  "examples/README.md",
  ...readdirSync("docs", { recursive: true }).flatMap((file) => (file.endsWith(".md") ? join("docs", file) : [])),
];
const outputs = [...pages.map((path) => [path, filled(path)]), ["docs/images/performance.svg", chart()]];
const stale = outputs.filter(([path, text]) => !existsSync(path) || read(path) !== text);
const deadLinks = pages.flatMap((path) =>
  [
    ...read(path)
      .replace(/```[\s\S]*?```|`[^`]*`/g, "")
      .matchAll(/\]\((?!https?:|#)([^)#]+)/g),
  ].flatMap(([, target]) =>
    existsSync(join(dirname(path), target)) ? [] : `${path} links to ${target}, which does not exist.`,
  ),
);

const isCheck = process.argv.includes("--check");
if (!isCheck) for (const [path, text] of stale) writeFileSync(path, text);
const problems = [
  ...gapsIn(declarations),
  ...deadLinks,
  ...(isCheck ? stale.map(([path]) => `${path} is stale. Run npm run docs.`) : []),
];
for (const problem of problems) console.error(problem);
process.exitCode = problems.length ? 1 : 0;
