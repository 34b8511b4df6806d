// @vitest-environment node
import { expect, test } from "vitest";
import { kinds } from "../../scripts/kinds.mjs";
import { chunksOf, importsOf, pageBytes } from "../../scripts/sizes.mjs";

test.each([
  [[], 4_000],
  [["menu"], 45_000],
  [["menu", "accordion", "checkbox", "radio-group", "date-picker"], 90_000],
])("the loader with %j stays within %d gzipped bytes", (names, limit) => {
  expect(pageBytes(names)).toBeLessThanOrEqual(limit);
});

test.each(kinds)("$name arrives within two round trips of the loader", ({ name }) => {
  expect(new Set([`${name}.js`, ...importsOf(`${name}.js`)])).toEqual(new Set(chunksOf([name])));
});
