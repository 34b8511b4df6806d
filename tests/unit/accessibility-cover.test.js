// @vitest-environment node
import { existsSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { kinds } from "../../scripts/kinds.mjs";
import { tables } from "../browser/patterns/tables.js";

const NOT_INTERACTIVE = ["avatar", "code", "qr-code"];
const names = kinds.map(({ name }) => name).filter((name) => !NOT_INTERACTIVE.includes(name));

test("every interactive kind has a script for the screen reader", () => {
  expect(names.filter((name) => !existsSync(`tests/reader/scripts/${name}.js`))).toEqual([]);
});

test("every interactive kind has a table of keys and roles, except the form, whose controls have their own", () => {
  expect(names.filter((name) => !tables.some((table) => table.name === name))).toEqual(["form"]);
});

test("every table of keys is on its kind's page", () => {
  const isPrinted = ({ name }) => readFileSync(`docs/kinds/${name}.md`, "utf8").includes("<!-- keys -->");
  expect(tables.filter((table) => table.keys.length && !isPrinted(table)).map(({ name }) => name)).toEqual([]);
});
