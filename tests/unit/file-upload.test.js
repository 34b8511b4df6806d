import { expect, test } from "vitest";
import { errorsOf } from "../../src/components/file-upload/limits.js";
import { readOutcome } from "../../src/components/file-upload/outcome.js";
import { parseSize } from "../../src/components/file-upload/sizes.js";
import { readBody } from "../../src/core/requests/answer.js";

test.each([
  ["1500", 1500],
  ["5 MB", 5e6],
  ["1.5k", 1500],
  ["2KiB", 2048],
  ["-1", undefined],
  ["five", undefined],
  ["1 TB", undefined],
])("the size %s is %s bytes", (text, bytes) => expect(parseSize(text)).toBe(bytes));

const asked = new URL("https://example.test/upload");
const outcomeOf = (status, body, more, idKey) =>
  readOutcome({ status, asked, reached: asked, ...readBody(body), ...more }, "a.pdf", idKey);

test.each([
  [201, '{"id": 1234567890123456789}', "1234567890123456789", undefined],
  [200, '{"id": 0}', "0", undefined],
  [200, "007\n", "007", undefined],
  [200, '"abc"', "abc", undefined],
  [200, '{"error": "No"}', undefined, "No"],
  [200, "<html>", undefined, undefined],
  [200, '{"id":', undefined, undefined],
  [200, "", undefined, undefined],
  [200, "Unauthorized", undefined, undefined],
  [200, '{"success": false, "id": 0, "message": "No"}', undefined, "No"],
  [204, "", "a.pdf", undefined],
  [200, '{"data": {"id": 5}}', "5", undefined],
  [200, '[{"id": 5}]', "5", undefined],
  [200, '{"files": [{"uuid": "u"}]}', "u", undefined],
  [200, '{"path": "docs/a.pdf", "message": "Stored"}', "docs/a.pdf", undefined],
  [400, '{"file": ["No"]}', undefined, "No"],
  [400, '{"file": [{"message": "No", "code": "invalid"}]}', undefined, "No"],
  [422, '{"message": "The given data was invalid.", "errors": {"file": ["No"]}}', undefined, "No"],
  [422, '{"errors": ["No"]}', undefined, "No"],
  [415, '{"detail": "No"}', undefined, "No"],
  [422, '{"detail": [{"type": "missing", "loc": ["body", "file"], "msg": "No"}]}', undefined, "No"],
  [400, "Only PDF is allowed.", undefined, "Only PDF is allowed."],
  [400, '{"id": 1, "message": "Too big"}', undefined, "Too big"],
  [500, '{"message": "Trace"}', undefined, undefined],
])("status %s with %s gives the id %s and the message %s", (status, body, id, message) => {
  const outcome = outcomeOf(status, body);
  expect([outcome.id, outcome.message]).toEqual([id, message]);
});

test("a Location header, or a key that the page names, gives the id", () => {
  expect(outcomeOf(201, "", { location: "/files/17/" })).toMatchObject({
    id: "17",
    url: "https://example.test/files/17/",
  });
  expect(outcomeOf(200, '{"id": 1, "blob": {"signed": "s"}}', {}, "blob.signed").id).toBe("s");
  expect(outcomeOf(200, '{"id": 1}', {}, "token").id).toBeUndefined();
});

test.each([
  [413, "<h1>Too large</h1>", "tooLarge"],
  [401, '{"message": "Unauthenticated."}', "expired"],
  [419, '{"message": "CSRF token mismatch."}', "expired"],
  [403, '{"detail": "CSRF Failed: CSRF token missing."}', "expired"],
  [422, '{"status": 422, "error": "Unprocessable Entity"}', "expired"],
  [403, '{"detail": "Not your folder."}', undefined],
])("status %s with %s is the trouble %s", (status, body, trouble) =>
  expect(outcomeOf(status, body).trouble).toBe(trouble),
);

test("files of one name in two folders are no duplicates", () => {
  const inFolder = (folder) => Object.assign(new File(["x"], "a.txt"), { relativePath: `${folder}/a.txt` });
  const listed = { acceptedFiles: [inFolder("one")], rejectedFiles: [] };
  expect(errorsOf(inFolder("two"), { maxFiles: 9 }, listed)).toEqual([]);
  expect(errorsOf(inFolder("one"), { maxFiles: 9 }, listed)).toEqual(["FILE_EXISTS"]);
});
