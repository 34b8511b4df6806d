// @vitest-environment node
import { expect, test } from "vitest";
import { kinds } from "../../scripts/kinds.mjs";
import { chunksOf, importsOf, lazyImportsOf, pageBytes } from "../../scripts/sizes.mjs";

const EVERYDAY = ["menu", "tabs", "select", "combobox", "date-picker", "switch", "checkbox", "tooltip", "dialog"];
const running = (names) => names.flatMap((name) => [name, `${name}-running`]);

test.each([
  [[], 5_800],
  [["menu"], 19_800],
  [running(["menu"]), 69_000],
  [EVERYDAY, 46_400],
  [running(EVERYDAY), 227_000],
])("the loader with %j stays within %d gzipped bytes", (names, limit) => {
  expect(pageBytes(names)).toBeLessThanOrEqual(limit);
});

test.each(kinds)("$name arrives within two round trips of the loader", ({ name }) => {
  expect(new Set([`${name}.js`, ...importsOf(`${name}.js`)])).toEqual(new Set(chunksOf([name])));
});

test("a lazy chunk and all that it needs arrive in one more round trip", () => {
  const names = kinds.flatMap(({ name, hasIdle }) => (hasIdle ? running([name]) : name));
  const lazies = names.flatMap((name) => lazyImportsOf(`${name}.js`).map((files) => [name, files]));
  expect(lazies).toContainEqual(["menu", expect.arrayContaining(["menu-running.js", "runtime.js"])]);
  expect(lazies).toContainEqual(["menu-running", expect.arrayContaining(["menu-json.js", "messages.js"])]);
  for (const [name, files] of lazies) {
    const needed = chunksOf([files[0].replace(/\.js$/, "")]);
    expect([...chunksOf([name]), ...files]).toEqual(expect.arrayContaining(needed));
  }
});
