// @vitest-environment node
import { describe, expect, test } from "vitest";
import { hasShiftedRows, isEdits } from "../../src/form/draft/format.ts";
import { compare, matchRows } from "../../src/form/draft/likeness.ts";

const withRows = (...rows) => ({ lists: { "/rows": { rows } } });

test("a damaged draft is refused, at any depth", () => {
  expect(isEdits({ fields: { "/a": ["x"] }, ...withRows({ place: 0, files: { "/b": ["cv.pdf"] } }) })).toBe(true);
  for (const damaged of [null, { fields: { "/a": "x" } }, { unplaced: [1] }, withRows({ fields: { "/a": [1] } })])
    expect(isEdits(damaged)).toBe(false);
});

test("rows have shifted when one was added, moved or removed", () => {
  expect(hasShiftedRows(withRows({ place: 0 }, { place: 1 }))).toBe(false);
  for (const row of [{}, { place: 1 }, { place: 0, removed: true }, { place: 0, ...withRows({}) }])
    expect(hasShiftedRows(withRows(row))).toBe(true);
});

describe("a draft's rows", () => {
  /** For each drafted row, the place of the server's row that it is matched with. */
  function match(printed, drafted, { wasSent = false, showsAll = () => false } = {}) {
    const marks = new Map(printed.map((mark, place) => [{ place }, { place, ...mark }]));
    const matches = matchRows(marks, drafted, wasSent, showsAll);
    return drafted.map((edits) => matches.get(edits)?.place);
  }

  test("follow their ids, and never go to another record", () => {
    const drafted = ["a", "b"].map((id, place) => ({ id, place }));
    expect(match([{ id: "c" }, { id: "a" }], drafted)).toEqual([1, undefined]);
  });

  test("without ids go by their values, and by place only while the array is as long", () => {
    const drafted = [{ values: "x", place: 0 }];
    expect(match([{ values: "y" }, { values: "x" }], drafted)).toEqual([1]);
    expect(match([{ values: "y" }], drafted)).toEqual([0]);
    expect(match([{ values: "y" }, { values: "z" }], drafted)).toEqual([undefined]);
  });

  test("that were added are found again when the server has printed them", () => {
    const printed = [{ values: "x" }];
    expect(match(printed, [{}])).toEqual([undefined]);
    expect(match(printed, [{}], { showsAll: () => true })).toEqual([0]);
    expect(match(printed, [{}], { wasSent: true })).toEqual([0]);
  });
});

test.each([
  [{ fields: { "/a": ["x"] } }, "shown"],
  [{ fields: { "/a": ["y"] } }, "lacking"],
  [{ fields: { "/b": ["x"] } }, "elsewhere"],
  [withRows({ fields: { "/n": ["x", ""] } }), "shown"],
  [withRows({ fields: { "/n": ["y"] } }), "lacking"],
])("beside a page whose /a holds x, %j is %s", (draft, likeness) => {
  expect(compare(draft, new Map([["/a", ["x"]]]))).toBe(likeness);
});
