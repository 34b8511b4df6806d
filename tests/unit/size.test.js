// @vitest-environment node
import { expect, test } from "vitest";
import { kinds } from "../../scripts/kinds.mjs";
import { chunksOf, importsOf, lazyImportsOf, pageBytes } from "../../scripts/sizes.mjs";

test.each([
  [[], 4_400],
  [["menu"], 53_400],
  [["menu", "accordion", "checkbox", "radio-group", "date-picker"], 135_500],
])("the loader with %j stays within %d gzipped bytes", (names, limit) => {
  expect(pageBytes(names)).toBeLessThanOrEqual(limit);
});

test.each(kinds)("$name arrives within two round trips of the loader", ({ name }) => {
  expect(new Set([`${name}.js`, ...importsOf(`${name}.js`)])).toEqual(new Set(chunksOf([name])));
});

test("a lazy chunk and all that it needs arrive in one more round trip", () => {
  const lazies = kinds.flatMap(({ name }) => lazyImportsOf(`${name}.js`).map((files) => [name, files]));
  expect(lazies).toContainEqual(["menu", expect.arrayContaining(["menu-json.js", "scripts.js"])]);
  for (const [name, files] of lazies) {
    const needed = chunksOf([files[0].replace(/\.js$/, "")]);
    expect([...chunksOf([name]), ...files]).toEqual(expect.arrayContaining(needed));
  }
});
