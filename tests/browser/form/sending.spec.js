/** `data-submit`, against answers as the frameworks give them. `tests/stacks/` runs the real ones. */
import { redirect, send as respond, sendJson } from "../../../scripts/server/http.mjs";
import { startServer } from "../../../scripts/server/server.mjs";
import { documentOf, expect, expectReport, mounted, record, STRICT_POLICY } from "../support/fixtures.js";
import { chunkUrl } from "../support/loading.js";
import { file } from "../support/uploads.js";
import { test } from "./saving.js";
import { array, click, field, fill, form, hold, input, item, object, send, shown, trigger } from "./support.js";

const summary = (page) => page.locator("[data-part=error-summary]");
const sending = (body, how = "fetch", more = {}) =>
  form(body, { ...more, attributes: `data-submit="${how}" ${more.attributes ?? ""}` }).replace("/echo", "/save");
const NAME = field("Name", "name", 'value="Ada"');

test("fetch posts what the browser would, once, and shows that it is busy and then done", async ({
  page,
  show,
  saving,
}) => {
  const body = `${NAME}<textarea name="note" aria-label="Note">a\nb é</textarea><input type="checkbox" name="x" aria-label="X">
    <input type="file" name="f" aria-label="F"><button name="next" value="list">Next</button>`;
  await show(sending(body), { script: false });
  await click(page, "Next");
  await page.waitForURL("/save");
  await show(sending(body), { policy: STRICT_POLICY });
  const events = await record(page, "form:success");
  const release = await hold(page, "**/save");
  await page.getByRole("button", { name: "Next" }).dblclick();
  await input(page, "name").press("Enter");
  await expect(page.locator("#f")).toHaveAttribute("aria-busy", "true");
  await release();
  await expect(page.getByRole("status")).toHaveText("The form was sent.");
  await expect(page.locator("#f")).not.toHaveAttribute("aria-busy");
  expect(saving.posts.map(({ body }) => body)).toEqual([saving.posts[0].body, saving.posts[0].body]);
  expect(await events()).toEqual([["form:success", { status: 200, response: {} }]]);
  await input(page, "name").press("x");
  await expect(page.getByText("The form was sent.")).toHaveCount(0);
});

test("json sends typed data, hidden inputs, emptied fields and marked rows", async ({ page, show, saving }) => {
  const row = (index, id = "", title = "") =>
    `<input type="hidden" name="p[rows][${index}][id]" value="${id}"><input type="hidden" name="p[rows][${index}][_destroy]" value="false">
    ${field("Title", `p[rows][${index}][title]`, `value="${title}"`)}${trigger("remove", "Remove")}`;
  const body = `<input type="hidden" name="_method" value="patch"><input type="hidden" name="authenticity_token" value="t">
    <input type="hidden" name="back" value="/list">${field("Count", "p[count]")}${field("Note", "p[note]", 'value="Old"')}
    ${field("Size", "p[size]", 'value="3"')}${field("Never", "p[never]")}
    <div data-visible-when="/never">${field("Hidden", "p[hidden]", 'value="h"')}</div>
    ${array("/rows", row("{index}"), { printed: item(row(0, 7, "A")) + item(row(1, 8, "B")) })}`;
  const schema = object({ count: { type: "number" }, note: { type: "string" }, size: { type: ["integer", "null"] } });
  await show(sending(body, "json", { schema, attributes: 'data-prefix="p"' }), { lang: "de" });
  await fill(page, { "p[count]": "1.234,5", "p[note]": "", "p[size]": "" });
  await click(page, "Remove");
  saving.answer = (response) => sendJson(response, { "rows[0].title": ["taken"] }, 422);
  await send(page);
  await expect.poll(() => shown(page)).toEqual(["p[rows][1][title]: taken"]);
  expect(JSON.parse(saving.posts[0].body)).toEqual({
    back: "/list",
    p: {
      count: 1234.5,
      note: "",
      size: null,
      rows: [
        { id: "8", title: "B" },
        { id: "7", _destroy: true },
      ],
    },
  });
  expect(saving.posts[0].headers).toMatchObject({ "x-csrf-token": "t", "x-http-method-override": "PATCH" });
});

test("a value that was saved and is then removed is sent as removed, by the named method", async ({
  page,
  show,
  saving,
}) => {
  await show(sending(field("Note", "note"), "json", { attributes: 'data-submit-method="PATCH"' }));
  for (const note of ["", "a", ""]) {
    await fill(page, { note });
    await Promise.all([page.waitForResponse("**/save"), send(page)]);
    await expect(page.getByRole("status")).toHaveText("The form was sent.");
  }
  expect(saving.posts.map(({ method, body }) => method + body)).toEqual([
    "PATCH{}",
    'PATCH{"note":"a"}',
    'PATCH{"note":null}',
  ]);
});

test("a saved file that was removed before the form started is sent as removed", async ({ page, show, saving }) => {
  const release = await hold(page, chunkUrl("sending.js"));
  const upload = `<script type="application/json" id="k">[{"id":7,"name":"old.pdf"}]</script>
    <div id="files" class="file-upload-js" data-json="k" data-upload-url="/up"><input type="file" name="ids[]" multiple aria-label="F"></div>`;
  await show(sending(upload, "json"), { wait: false });
  await expect(page.getByText("old.pdf")).toBeVisible();
  await page.evaluate(() => window.Partwise.get("files").then((api) => api.clearFiles()));
  await expect(page.locator("[data-part=id-input]")).toHaveCount(0);
  await release();
  await send(page);
  await expect.poll(() => saving.posts[0]?.body).toBe('{"ids":[]}');
});

test("json keeps what the browser posts from hidden inputs and in keyed names, or refuses", async ({
  page,
  show,
  saving,
  errors,
}) => {
  const hidden = (name, value) => `<input type="hidden" name="${name}" value="${value}">`;
  const body = `${hidden("loc", "keep")}<select name="loc" disabled aria-label="L"><option>other</option></select>
    ${hidden("ids[]", 9)}<input type="checkbox" name="ids[]" value="3" checked aria-label="I">
    ${hidden("size", "none")}<input type="radio" name="size" value="s" aria-label="S">
    ${field("A", "qty[1]", 'value="5"')}${field("B", "qty[42]", 'value="6"')}`;
  await show(sending(body, "json"));
  saving.answer = (response) => sendJson(response, { "qty.1": ["No"] }, 422);
  await send(page);
  await expect.poll(() => shown(page)).toEqual(["qty[1]: No"]);
  expect(JSON.parse(saving.posts[0].body)).toEqual({
    loc: "keep",
    ids: ["9", "3"],
    size: "none",
    qty: { 1: "5", 42: "6" },
  });
  await show(sending(hidden("p[id]", 1) + hidden("id", 2), "json", { attributes: 'data-prefix="p"' }));
  await send(page);
  await expect(summary(page)).toContainText("cannot be sent as it is");
  expect(errors.splice(0).join()).toMatch(/"id" stands with and without the prefix/);
  expect(saving.posts).toHaveLength(1);
});

test("a dialog that closed on the submit opens again when the post fails", async ({ page, show, saving }) => {
  const body = sending(NAME).replace('id="send"', 'id="send" type="submit" data-part="close-trigger"');
  await show(
    `<div class="dialog-js"><button data-part="trigger">Edit</button><div data-part="content" aria-label="Edit">${body}</div></div>`,
  );
  saving.answer = (response) => respond(response, "", { status: 500 });
  const release = await hold(page, "**/save");
  await click(page, "Edit");
  await send(page);
  await expect(page.getByRole("dialog")).toBeHidden();
  await release();
  await expect(summary(page)).toContainText("(error 500)");
  await expect(summary(page)).toBeVisible();
});

test("an error for an upload's ids shows at the upload", async ({ page, show, saving }) => {
  for (const name of ["f", "f_id"]) {
    await show(
      sending(`<script type="application/json" id="k">[{"id":7,"name":"old.pdf"}]</script>
      <div class="file-upload-js" data-json="k" data-id-name="${name}"><input type="file" name="f" aria-label="F"></div>`),
    );
    saving.answer = (response) => sendJson(response, { errors: { [name]: ["Expired"] } }, 422);
    await send(page);
    await expect(page.getByText("Expired")).toBeVisible();
    await mounted(page);
    expect(await shown(page)).toEqual(["f: Expired"]);
  }
});

test("a file goes as multipart, and is never dropped from JSON", async ({ page, show, saving, errors }) => {
  const body = '<input type="file" name="f" aria-label="F">';
  await show(sending(body));
  await input(page, "f").setInputFiles(file("a.txt", 3));
  await send(page);
  await expect.poll(() => saving.posts[0]?.body).toMatch(/filename="a.txt".*xxx/s);
  await show(sending(body, "json"));
  await input(page, "f").setInputFiles(file("a.txt"));
  await send(page);
  await expect(summary(page)).toContainText("cannot be sent as it is");
  await expectReport(errors, /a file cannot be sent as JSON/);
  expect(saving.posts).toHaveLength(1);
});

test("a redirect is followed, however the server says it", async ({ page, show, server, saving }) => {
  server.routes.set("/done", ({ headers }, response) =>
    respond(response, "<h1>Done</h1>", { status: headers.accept.includes("html") ? 200 : 406 }),
  );
  for (const answer of [
    (response) => redirect(response, "/done"),
    (response) => respond(response, "", { status: 201, headers: { location: "/done" } }),
    (response) => sendJson(response, { redirect: "/done" }),
  ]) {
    saving.answer = answer;
    await show(sending(NAME));
    await send(page);
    await expect(page.getByRole("heading")).toHaveText("Done");
  }
  saving.answer = (response) => sendJson(response, { redirect: "javascript:document.write('run')" });
  await show(sending(NAME));
  await send(page);
  await expect(page.getByRole("status")).toHaveText("The form was sent.");
});

test("every failure is said, keeps what was typed, and lets the visitor send again", async ({
  page,
  show,
  server,
  saving,
  errors,
}) => {
  server.routes.set("/anmelden", ({ headers }, response) =>
    headers.accept.includes("html")
      ? respond(response, '<input type="password">')
      : respond(response, "", { status: 406 }),
  );
  server.routes.set("/sso", "<h1>Choose a provider</h1>");
  await show(
    sending(field("Message", "message") + field("Detail", "detail"), "fetch", {
      attributes: 'data-session-storage-id="k"',
    }),
  );
  await fill(page, { message: "Typed" });
  for (const [answer, said] of [
    [(response) => response.destroy(), "could not be reached"],
    [(response) => respond(response, "<h1>Trace</h1>", { status: 500 }), "(error 500)"],
    [(response) => redirect(response, "/anmelden"), "session has expired"],
    [(response) => sendJson(response, { message: "Trace" }, 503), "(error 503)"],
    [(response) => redirect(response, "/sso?next=/save"), "session has expired"],
    [(response) => sendJson(response, { message: "Unprocessable Entity", errors: ["Full."] }, 422), "Full."],
    [(response) => sendJson(response, { title: "is missing" }, 422), "Title: is missing"],
    [(response) => sendJson(response, { message: "CSRF token mismatch." }, 419), "session has expired"],
    [(response) => sendJson(response, { detail: "Sold out." }, 409), "Sold out."],
    [(response) => respond(response, "<h1>nginx</h1>", { status: 413 }), "too large"],
    [(response) => sendJson(response, { success: false, message: "Closed." }), "Closed."],
    [(response) => respond(response, '{"id":'), "may not have been saved"],
    [(response) => sendJson(response, { status: "error", message: "Not now." }), "Not now."],
    [(response) => respond(response, 'Warning: x {"errors":["No"]}'), "may not have been saved"],
    [(response) => sendJson(response, {}, 422), "(error 422)"],
    [(response) => respond(response, "<h1>Welcome</h1>"), "may not have been saved"],
  ]) {
    saving.answer = answer;
    await send(page);
    await expect(summary(page).locator("li")).toHaveText([new RegExp(said.replace(/[()]/g, "\\$&"))]);
    await expect(summary(page)).toBeFocused();
    expect(await shown(page)).toEqual([]);
  }
  expect(errors.splice(0).filter((each) => each.startsWith("Partwise"))).toEqual([
    expect.stringMatching(/answered with a page/),
  ]);
  await page.reload();
  await mounted(page);
  await expect(input(page, "message")).toHaveValue("Typed");
  saving.answer = (response) => sendJson(response, { message: ["Too short."] }, 400);
  await send(page);
  await expect.poll(() => shown(page)).toEqual(["message: Too short."]);
  saving.answer = (response) => respond(response, "", { status: 204 });
  await send(page);
  await expect(page.getByText("The form was sent.")).toBeVisible();
  await page.reload();
  await mounted(page);
  await expect(input(page, "message")).toHaveValue("");
});

test("after an expired session, the next post has the token that the page would get now", async ({
  page,
  show,
  server,
  saving,
}) => {
  const body = (token) => sending(`<input type="hidden" name="csrfmiddlewaretoken" value="${token}">${NAME}`);
  await show(body("old"), { policy: STRICT_POLICY });
  saving.answer = (response) => respond(response, "<h1>Forbidden</h1>", { status: 403 });
  await send(page);
  await expect(summary(page)).toContainText("session has expired");
  server.routes.set("/page", documentOf(body("new")));
  await send(page);
  await expect
    .poll(() => saving.posts[1])
    .toMatchObject({ body: "csrfmiddlewaretoken=new&name=Ada", headers: { "x-csrftoken": "new" } });
});

test("errors are read from the form that the server printed again, also in rows that it reordered", async ({
  page,
  show,
  saving,
}) => {
  const row = (index, title, error = "") =>
    item(
      `<div data-part="field"><input name="r[${index}][t]" value="${title}" aria-label="Title"><div data-part="error">${error}</div></div>`,
    );
  const body = (rows, general = "") =>
    sending(`<div data-part="error-summary">${general}</div>${array("/r", "", { printed: rows })}`).replace(
      /<template.*template>/s,
      "",
    );
  await show(body(row(0, "A") + row(1, "B")), { policy: STRICT_POLICY });
  saving.answer = (response) =>
    respond(
      response,
      documentOf(body(row(0, "B", "<ul><li>Taken <b>now</b>.</li></ul>") + row(1, "A"), "<p>Closed.</p>")),
    );
  await send(page);
  await expect.poll(() => shown(page)).toEqual(["r[1][t]: Taken now."]);
  await expect(summary(page).locator("li")).toHaveText(["Title: Taken now.", "Closed."]);
});

test("an error finds its row though the rows changed while the post was on its way", async ({ page, show, saving }) => {
  const row = (index) => field("T", `r[${index}][t]`) + trigger("remove", "Remove");
  await show(sending(array("/r", row("{index}"), { printed: [0, 1, 2].map((index) => item(row(index))).join("") })));
  saving.answer = (response) => sendJson(response, { detail: [{ loc: ["body", "r", 1, "t"], msg: "No" }] }, 422);
  const release = await hold(page, "**/save");
  await send(page);
  await click(page, "Remove");
  await release();
  await expect.poll(() => shown(page)).toEqual(["r[0][t]: No"]);
});

test("the token goes to the page's own origin only", async ({ page, show, saving }) => {
  const seen = [];
  const other = await startServer({
    intercept({ method, headers }, response) {
      if (method !== "OPTIONS") seen.push(Object.keys(headers).filter((name) => /srf/.test(name)));
      respond(response, '{"id":1}', {
        headers: { "access-control-allow-origin": "*", "access-control-allow-headers": "*" },
      });
      return true;
    },
  });
  const head = '<meta name="csrf-token" content="secret">';
  const upload = `<div class="file-upload-js" data-upload-url="${other.url}"><input type="file" name="f" aria-label="F"></div>`;
  await show(sending(upload).replace("/save", other.url), { head });
  await page.locator("[type=file]").setInputFiles(file("a.txt"));
  await expect(page.locator("[data-part=id-input]")).toHaveCount(1);
  await send(page);
  await expect(page.getByText("The form was sent.")).toBeVisible();
  saving.answer = (response) => respond(response, "", { status: 307, headers: { location: other.url } });
  await show(sending(NAME), { head });
  await send(page);
  await expect(summary(page)).toBeVisible();
  other.close();
  expect(seen).toEqual([[], []]);
});

test("a listener on the form can stop the post, Turbo does not repeat it, and an early submit waits", async ({
  page,
  show,
  saving,
}) => {
  const head = '<script type="module" src="/node_modules/@hotwired/turbo/dist/turbo.es2017-esm.js"></script>';
  const release = await hold(page, chunkUrl("sending.js"));
  const asked = page.waitForRequest(/sending/);
  await show(sending(NAME, "json", { attributes: 'onsubmit="return !window.refuses"' }), { head, wait: false });
  await asked;
  await send(page);
  await release();
  await expect(page.getByText("The form was sent.")).toBeVisible();
  await page.evaluate("window.refuses = true");
  await send(page);
  await page.evaluate("window.refuses = false");
  await fill(page, { name: "Al" });
  await send(page);
  await expect.poll(() => saving.posts.map(({ body }) => body)).toEqual(['{"name":"Ada"}', '{"name":"Al"}']);
});
