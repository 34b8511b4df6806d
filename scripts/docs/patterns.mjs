/** The manual's tables of keys and patterns, from the data that the tests run. */
import { tables } from "../../tests/browser/patterns/tables.js";
import { table } from "./reference.mjs";

const pageOf = (name) => `[${name}](kinds/${name}.md)`;
const patternLink = (pattern) => `[${pattern}](https://www.w3.org/WAI/ARIA/apg/patterns/${pattern}/)`;
const countOf = (rows, ...sources) => rows.filter(({ source = "apg" }) => sources.includes(source)).length;

export function keyTable(name) {
  const { keys } = tables.find((each) => each.name === name) ?? {};
  if (!keys?.length) throw new Error(`tests/browser/patterns/tables/${name}.js lists no keys`);
  const columns = { Key: "key", ...(keys.some(({ where }) => where) && { Where: "where" }), Does: "does" };
  return table(
    Object.keys(columns),
    keys.map((row) => Object.values(columns).map((field) => row[field])),
  );
}

export function patternTable() {
  const counts = (rows) => [countOf(rows, "apg"), countOf(rows, "apg-optional"), countOf(rows, "native", "own")];
  const rowsOf = ({ keys, roles }) => [...keys, ...roles];
  return table(
    ["Kind", "Pattern", "Required rows", "Optional rows", "Other rows"],
    [
      ...tables.map((each) => [pageOf(each.name), each.patterns.map(patternLink).join(", "), ...counts(rowsOf(each))]),
      ["All", "", ...counts(tables.flatMap(rowsOf))],
    ],
  );
}

export const patternDepartures = () =>
  table(
    ["Kind", "The pattern", "Partwise", "Why"],
    tables.flatMap(({ name, departures }) =>
      departures.map(({ pattern, partwise, reason }) => [pageOf(name), pattern, partwise, reason]),
    ),
  );
