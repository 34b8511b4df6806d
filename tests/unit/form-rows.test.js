// @vitest-environment node
import { describe, expect, test } from "vitest";
import { build, entriesOf } from "../../src/form/data/entries.ts";
import { lengthFault, roomIn } from "../../src/form/rows/limits.ts";
import { rowsForValues } from "../../src/form/rows/matching.ts";
import { claim, keysOf, reindex } from "../../src/form/rows/names.ts";
import { list, modelOf } from "./form-model.js";

describe("names", () => {
  test.each([
    ["rows[1700000000000][title]", ["rows["], ["rows", 1, "title"]],
    ["form-7-title", ["form-"], ["rows", 1, "title"]],
    ["rows[][title]", [], ["rows", 1, "title"]],
    ["rows[]", [], ["rows", 1]],
    ["favourite", ["rows["], undefined],
  ])("%s in the second row", (name, stems, keys) => {
    expect(keysOf(name, list("/rows", 2, { stems }).rows[1])).toEqual(keys);
  });

  test("a row fills in its own index, and leaves that of an inner row", () => {
    expect(claim("form-__prefix__-title", 0, ["form-"], "3")).toBe("form-3-title");
    expect(claim("a[{index}][b][{index}]", 1, ["a["], "3")).toBe("a[3][b][{index}]");
    expect(claim("b-{parentIndex}-{index}", 1, ["a["], "3")).toBe("b-3-{index}");
  });

  test("renumbering changes only the whole index after a stem", () => {
    const names = ["a[1][b][1]", "a[12][b]", "other[1]"];
    expect(names.map((name) => reindex(name, ["a["], "1", "0"))).toEqual(["a[0][b][1]", "a[12][b]", "other[1]"]);
  });
});

describe("limits", () => {
  test.each([
    [0, { required: true, minItems: 2 }, "required", 2],
    [1, { minItems: 2 }, "minItems", 2],
    [3, { maxItems: 2 }, "maxItems", 2],
    [2, { minItems: 2, maxItems: 2 }, undefined, undefined],
  ])("%d rows with %j", (length, options, keyword, limit) => {
    const fault = lengthFault(list("/rows", length, { options }));
    expect([fault?.keyword, fault?.params.limit]).toEqual([keyword, limit]);
  });

  test("other arrays use up the room, but never that of the rows an array has", () => {
    const own = list("/own", 5);
    const roomBeside = (length) => roomIn([own, { rows: { length } }], own);
    expect([0, 9_900, 10_000].map(roomBeside)).toEqual([2000, 100, 5]);
  });
});

describe("values and their rows", () => {
  const placesOf = (array, ...given) => rowsForValues(array, ...given).map((row) => row && array.rows.indexOf(row));

  test("an object out of the data takes its row along, and a new one gets a free row or none", () => {
    const array = list("/rows", 3);
    const [a, , c] = build(entriesOf(modelOf(array))).rows;
    expect(placesOf(array, [c, {}, a, {}])).toEqual([2, 1, 0, undefined]);
    expect(placesOf(array, [{}, a, a])).toEqual([undefined, 0, 2]);
  });

  test("a version 1 draft finds rows by their origin, and gives no saved row to an added value", () => {
    const array = list("/rows", 2);
    for (const [origin, row] of array.rows.entries()) row.origin = origin;
    expect(placesOf(array, [{}, {}], [null, 1])).toEqual([undefined, 1]);
  });
});
