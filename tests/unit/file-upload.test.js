import { expect, test } from "vitest";
import { errorsOf } from "../../src/components/file-upload/limits.js";
import { readOutcome } from "../../src/components/file-upload/request.js";
import { parseSize } from "../../src/components/file-upload/sizes.js";

test.each([
  ["1500", 1500],
  ["5 MB", 5e6],
  ["1.5k", 1500],
  ["2KiB", 2048],
  ["-1", undefined],
  ["five", undefined],
  ["1 TB", undefined],
])("the size %s is %s bytes", (text, bytes) => expect(parseSize(text)).toBe(bytes));

test.each([
  [201, '{"id": 1234567890123456789}', "1234567890123456789", undefined],
  [200, '{"id": 0}', "0", undefined],
  [200, "007\n", "007", undefined],
  [200, '"abc"', "abc", undefined],
  [200, '{"error": "No"}', undefined, "No"],
  [200, "<html>", undefined, undefined],
  [200, '{"id":', undefined, undefined],
  [204, "", undefined, undefined],
  [413, '{"id": 1, "message": "Too big"}', undefined, "Too big"],
  [500, '{"message": "Trace"}', undefined, undefined],
])("status %s with %s gives the id %s and the message %s", (status, body, id, message) => {
  const outcome = readOutcome(status, body);
  expect([outcome.id, outcome.message]).toEqual([id, message]);
});

test("files of one name in two folders are no duplicates", () => {
  const inFolder = (folder) => Object.assign(new File(["x"], "a.txt"), { relativePath: `${folder}/a.txt` });
  const listed = { acceptedFiles: [inFolder("one")], rejectedFiles: [] };
  expect(errorsOf(inFolder("two"), { maxFiles: 9 }, listed)).toEqual([]);
  expect(errorsOf(inFolder("one"), { maxFiles: 9 }, listed)).toEqual(["FILE_EXISTS"]);
});
