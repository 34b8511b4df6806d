import { expect, test } from "../support/fixtures.js";
import { field, form, withApi } from "./support.js";

const FIELDS = field("Name", "name") + field("Message", "message") + field("Note", "notes[0][message]");

for (const [source, body, expected] of [
  [
    "Laravel",
    { message: "Taken (and 1 more)", errors: { name: ["Taken"], message: ["Short"] } },
    ["/name Taken", "/message Short"],
  ],
  [
    "ASP.NET",
    { type: "about:blank", title: "Invalid", status: 400, errors: { Name: ["Taken"] }, traceId: "0a" },
    ["/name Taken"],
  ],
  ["a map with a field named message", { name: "Taken", message: "Short" }, ["/name Taken", "/message Short"]],
  ["Django, in rows", { notes: [{ message: [{ message: "Short", code: "min" }] }] }, ["/notes/0/message Short"]],
  ["a list of issues", [{ name: "name", message: "Taken" }], ["/name Taken"]],
  ["FastAPI, for no field", { detail: "Signed out" }, [" Signed out"]],
]) {
  test(`reads the server's errors from ${source}`, async ({ page, show }) => {
    await show(form(FIELDS));
    await withApi(page, (api, body) => api.setErrors(body), body);
    const errors = await withApi(page, (api) => api.errors);
    expect(errors.map(({ path, message }) => `${path} ${message}`)).toEqual(expected);
  });
}
