// @vitest-environment node
import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { kinds } from "../../scripts/kinds.mjs";

const files = readdirSync("src/core", { recursive: true }).filter((file) => file.endsWith(".ts"));
const names = kinds.map(({ name }) => name).join("|");
/** A kind's class, scope, event or Zag package, or an import from outside the core. */
const NAMING = new RegExp(
  `\\b(${names})-js\\b|scope="?(${names})\\b|["\`](${names}):|@zag-js/(${names})"|/(components|families|form)/`,
);

test("the core names no component", () => {
  expect(files).toContain("declaration.ts");
  expect(files.filter((file) => NAMING.test(readFileSync(`src/core/${file}`, "utf8")))).toEqual([]);
});
