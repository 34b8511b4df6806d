// @vitest-environment node
import { existsSync } from "node:fs";
import { expect, test } from "vitest";
import { kinds } from "../../scripts/kinds.mjs";
import { anchorsOf, codeBlocks, linksOf, manualPaths, readPage } from "../../scripts/manual/pages.mjs";
import { namesOfTheme } from "../../scripts/surface/names.mjs";

/** Classes that the theme does not style, by the page that may use them. */
const OTHER_CLASSES = { "docs/writing-a-kind.md": ["show-more-js"] };

const paths = manualPaths();

test("every class in the manual's markup is the theme's or starts a kind", () => {
  const themed = namesOfTheme(readPage("dist/partwise.css")).flatMap((name) => name.match(/^class (.*)/)?.[1] ?? []);
  // The theme selects these modifiers by their ending, so it never spells them out.
  const modified = themed.flatMap((name) => ["sm", "lg", "no-animation"].map((modifier) => `${name}--${modifier}`));
  const known = new Set([...themed, ...modified, ...kinds.map(({ name }) => `${name}-js`)]);
  const unknown = paths.flatMap((path) =>
    codeBlocks(readPage(path))
      // Blocks of plain text quote reports of mistakes.
      .filter(({ language }) => language !== "text")
      .flatMap(({ code }) => [...code.matchAll(/\bclass(?:Name)?(?:=|"?: )["']([^"']*)/g)])
      .flatMap(([, classes]) => classes.match(/\S+/g) ?? [])
      .filter((name) => !known.has(name) && !OTHER_CLASSES[path]?.includes(name))
      .map((name) => `${path}: ${name}`),
  );
  expect(unknown).toEqual([]);
});

test("every link in the manual leads to a file, and to a heading in it", () => {
  const leadsSomewhere = ({ file, anchor }) => existsSync(file) && (!anchor || anchorsOf(file).includes(anchor));
  const dead = paths.flatMap((path) =>
    linksOf(path).flatMap((link) => (leadsSomewhere(link) ? [] : `${path}: ${link.file}#${link.anchor ?? ""}`)),
  );
  expect(dead).toEqual([]);
});

test("the README counts the kinds, and every page is linked from it or from a page that lists others", () => {
  expect(readPage("README.md")).toContain(`${kinds.length} kinds`);
  const lists = ["README.md", "docs/components.md", "docs/forms.md", "docs/architecture.md"];
  const linked = lists.flatMap(linksOf).map(({ file }) => file);
  expect(paths.filter((path) => path !== "README.md" && !linked.includes(path))).toEqual([]);
});

test("llms.txt lists every page once, and its companion holds them all", () => {
  const index = readPage("dist/llms.txt");
  expect(index).toMatch(/^# Partwise\n\n> \S.*\n/);
  const listed = [...index.matchAll(/^- \[.+?\]\(\.\.\/(.+?)\)/gm)].map(([, path]) => path);
  expect(listed.toSorted()).toEqual(paths.toSorted());
  const held = [...readPage("dist/llms-full.txt").matchAll(/^Source: \.\.\/(.*)/gm)].map(([, path]) => path);
  expect(held).toEqual(listed);
});
