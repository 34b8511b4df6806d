/** Drawn fields when the schema is late, broken or replaced, and under morphs and Back. */
import { send as respond, sendJson } from "../../../scripts/server/http.mjs";
import { expect, expectReport, frames, mounted } from "../support/fixtures.js";
import { chunkUrl } from "../support/loading.js";
import { box, drawn, FIELDS, saved } from "./drawn-support.js";
import { test } from "./saving.js";
import { click, field, form, hold, object, STRING, send, shown, withApi } from "./support.js";

const NOT_DRAWN = "Some fields could not be shown, so this form cannot be sent. Reload the page or try again later.";
const PERSON = object({ name: STRING, pets: { type: "array", items: STRING } }, "name");
const fetching = (src, more) => drawn(null, { attributes: `data-schema-src="${src}"`, ...more });
const withDraftButton = (html) => html.replace("</form>", "<button formnovalidate>Draft</button></form>");

async function expectStopped(page, saving, errors, pattern) {
  await expect(page.locator("[data-part=error-summary]")).toContainText(NOT_DRAWN);
  for (const name of ["Send", "Send", "Draft"]) await click(page, name);
  await frames(page);
  expect([saving.posts, await withApi(page, (api) => api.validate())]).toEqual([[], false]);
  errors.splice(0, Infinity, ...errors.filter((each) => !each.startsWith("Failed to load resource")));
  await expectReport(errors, pattern);
}

const OPENAPI = { openapi: "3.1.0", components: { schemas: { Person: PERSON } } };

for (const [what, src, answer, pattern] of [
  [
    "is missing",
    "/s.json",
    (response) => respond(response, "", { status: 404 }),
    /from \/s.json: the server answered 404/,
  ],
  ["is a login page", "/s.json", (response) => respond(response, "<h1>Sign in</h1>"), /the JSON is not valid/],
  ["has no pointer", "/s.json", (response) => sendJson(response, OPENAPI), /whole OpenAPI document.*schemas\/Person/],
  [
    "has a wrong pointer",
    "/s.json#/components/schemas/Persn",
    (response) => sendJson(response, OPENAPI),
    /nothing is at/,
  ],
]) {
  test(`a form whose schema ${what} says so and is not sent`, async ({ page, show, server, saving, errors }) => {
    server.routes.set("/s.json", (_, response) => answer(response));
    await show(withDraftButton(fetching(src)));
    await expectStopped(page, saving, errors, pattern);
  });
}

test("a part that cannot be drawn stops the form until the author writes its field", async ({
  page,
  show,
  saving,
  errors,
}) => {
  await show(withDraftButton(drawn(object({ name: STRING, meta: { type: "object" } }))));
  await box(page, "Name").fill("Ada");
  await expectStopped(page, saving, errors, /no field can be drawn for \/meta: it is an object with keys of any name/);
  await page
    .locator("#send")
    .evaluate((button, html) => button.insertAdjacentHTML("beforebegin", html), field("Meta", "meta"));
  expect(await saved(page, saving)).toEqual({ name: "Ada" });
});

test("a file is drawn only for a form that can post one", async ({ page, show, saving, errors }) => {
  const schema = object({ scan: { type: "string", format: "binary" } });
  await show(withDraftButton(form(FIELDS, { schema })));
  await expectStopped(page, saving, errors, /it has a file; expected enctype="multipart\/form-data"/);
  await show(form(FIELDS, { schema, attributes: 'enctype="multipart/form-data"' }).replace("/echo", "/save"));
  await page
    .locator("[name=scan]")
    .setInputFiles({ name: "a.txt", mimeType: "text/plain", buffer: Buffer.from("inside") });
  await send(page);
  await expect.poll(() => saving.posts[0]?.body).toContain("inside");
});

test("a form is not sent when the code that draws it fails to load", async ({ page, show, saving, errors }) => {
  await page.route(chunkUrl("drawing.js"), (route) => route.abort());
  await show(withDraftButton(drawn(PERSON)));
  await expectStopped(page, saving, errors, /its code failed to load/);
});

test("while the schema is on its way nothing is sent, and forms share one download", async ({
  page,
  show,
  server,
  saving,
}) => {
  let downloads = 0;
  server.routes.set("/s.json", (_, response) => void (++downloads && sendJson(response, OPENAPI)));
  const release = await hold(page, "**/s.json");
  const html = fetching("/s.json#/components/schemas/Person", { data: { pets: ["Rex"] } });
  const other = `<form class="form-js" data-schema-src="/s.json#/components/schemas/Person">${FIELDS}</form>`;
  await Promise.all([page.waitForRequest("**/s.json"), show(html + other, { wait: false })]);
  await send(page);
  await release();
  await mounted(page);
  await expect(box(page, "Name")).toHaveCount(2);
  await expect(box(page, "Pets 1")).toHaveValue("Rex");
  expect([saving.posts, downloads]).toEqual([[], 1]);
});

test("a form with its own fields is checked against a schema from a URL", async ({ page, show, server }) => {
  server.routes.set("/s.json", (_, response) => sendJson(response, PERSON));
  await show(form(field("Name", "name"), { attributes: 'data-schema-src="/s.json"' }));
  await send(page);
  await expect.poll(() => shown(page)).toEqual(["name: This field is required."]);
});

test("a new schema draws its fields, and keeps what was entered", async ({ page, show, server, saving }) => {
  const next = object({ ...PERSON.properties, town: { type: "string", default: "Oslo" } });
  server.routes.set("/a.json", (_, response) => sendJson(response, PERSON));
  server.routes.set("/b.json", (_, response) => sendJson(response, next));
  await show(fetching("/a.json", { data: { pets: ["Rex"] } }));
  await box(page, "Name").fill("Ada");
  await page.locator("#f").evaluate((form) => form.setAttribute("data-schema-src", "/b.json"));
  await expect(box(page, "Town")).toBeVisible();
  expect(await saved(page, saving)).toEqual({ name: "Ada", pets: ["Rex"], town: "Oslo" });
});

test("a morph to the server's HTML keeps the fields, their values and the focus", async ({ page, show, saving }) => {
  const schema = object({ ...PERSON.properties, size: { enum: ["S", "M"], default: "M" } });
  await show(`<main>${drawn(schema)}</main>`, {
    head: '<script src="/node_modules/idiomorph/dist/idiomorph.js"></script>',
  });
  await click(page, "Add row");
  await page.keyboard.type("Rex");
  await box(page, "Name").fill("Ad");
  await page.evaluate(
    (html) => Idiomorph.morph(document.querySelector("main"), html, { morphStyle: "innerHTML" }),
    drawn(schema),
  );
  await expect(box(page, "Name")).toBeFocused();
  await page.keyboard.type("a");
  expect(await saved(page, saving)).toEqual({ name: "Ada", pets: ["Rex"], size: "M" });
});

test("a copy of the page starts with nothing doubled, and Back restores what was entered", async ({
  page,
  show,
  server,
}) => {
  server.routes.set("/next", "<title>Next</title>");
  await show(`<main>${drawn(object({ name: STRING }))}</main>`);
  await page.locator("main").evaluate((main) => main.replaceWith(main.cloneNode(true)));
  await mounted(page);
  await box(page, "Name").fill("Ada");
  await page.goto("/next");
  await page.goBack();
  await mounted(page);
  await expect(box(page, "Name")).toHaveValue("Ada");
});
