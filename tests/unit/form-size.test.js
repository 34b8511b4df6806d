// @vitest-environment node
import { expect, test } from "vitest";
import { chunkBytes, chunksOf } from "../../scripts/sizes.mjs";

/** What a form loads beyond the chunks that other kinds load too: the runtime, the JSON reader and the catalogue. */
const shared = chunksOf(["select-running", "steps-running"]);
const own = chunksOf(["form"]).filter((file) => !shared.includes(file));

test("the form layer stays within its budget, and holds no engine", () => {
  expect(own).toContain("form.js");
  expect(own.filter((file) => /schema|ajv|interpreter/.test(file))).toEqual([]);
  expect(chunkBytes(own)).toBeLessThanOrEqual(41_000);
});

test.each([
  ["rows.js", 10_400],
  ["draft.js", 6_800],
  ["sending.js", 5_100],
  ["guard.js", 1_600],
  ["drawing.js", 13_600],
])("%s, which only some forms load, stays within %d bytes", (file, limit) => {
  expect(chunkBytes([file])).toBeLessThanOrEqual(limit);
});
