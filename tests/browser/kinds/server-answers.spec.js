/** Searches and uploads, against answers in the shapes that frameworks give. */
import { send, sendJson } from "../../../scripts/server/http.mjs";
import { startServer } from "../../../scripts/server/server.mjs";
import { documentOf, expect, expectReport, posted, test } from "../support/fixtures.js";
import { file, pick, row, upload } from "../support/uploads.js";

const search = (attributes = "") =>
  `<form><div class="combobox-js" data-src="/towns?in=ch" data-name="town" data-debounce="0" ${attributes}><span data-part="label">Town</span></div></form>`;
const options = (page) => page.getByRole("option");
const answer = (response, body, status) => send(response, body, { status, type: "application/json" });

test("a search reads the usual shapes as they are, in the server's order", async ({ page, show, server }) => {
  await show(search());
  for (const [index, shape] of [
    '{"data":[{"id":5,"name":"Aarau#"},{"id":2,"name":"Bern"}],"next_page_url":null}',
    '{"results":[{"id":"5","text":"Aarau#"},{"id":"2","text":"Bern"}],"pagination":{"more":false}}',
    '{"results":[{"text":"North","children":[{"id":5,"text":"Aarau#"},{"id":2,"text":"Bern"}]}]}',
    '[{"pk":5,"title":"Aarau#"},{"pk":2,"title":"Bern"}]',
    '[[5,"Aarau#"],[2,"Bern"]]',
    '[["North",[[5,"Aarau#"],[2,"Bern"]]]]',
    '{"5":"Aarau#","2":"Bern"}',
    '{"data":{"5":"Aarau#","2":"Bern"}}',
  ].entries()) {
    server.routes.set("/towns", (_, response) => answer(response, shape.replace("#", index)));
    await page.getByRole("combobox").fill(`a${index}`);
    await expect(options(page), shape).toHaveText([`Aarau${index}`, "Bern"]);
  }
  await options(page).first().click();
  expect(await posted(page)).toEqual(["town=5"]);
  server.routes.set("/towns", (_, response) => answer(response, "", 204));
  await page.getByRole("combobox").fill("zz");
  await expect(page.locator("[data-part=empty]")).toBeVisible();
});

test("a search follows each framework's next page, and keeps its own parameters", async ({ page, show, server }) => {
  for (const [more, last] of [
    [{ next_page_url: "http://backend.invalid/towns?page=2", links: [] }, { next_page_url: null }],
    [{ links: { next: "/towns?page=2" } }, { links: { next: null } }],
    [{ pagination: { more: true } }, { pagination: { more: false } }],
  ]) {
    const asked = [];
    server.routes.set("/towns", (_, response, { searchParams }) => {
      asked.push(Object.fromEntries(searchParams));
      sendJson(response, searchParams.has("page") ? { data: ["Bern"], ...last } : { data: ["Aarau"], ...more });
    });
    await show(search());
    await page.getByRole("combobox").fill("a");
    await expect(options(page)).toHaveText(["Aarau", "Bern"]);
    expect(asked.at(-1)).toEqual({ in: "ch", q: "a", page: "2" });
  }
});

test("options name the parameters, keys and headers, and a shape that cannot be read is reported", async ({
  page,
  show,
  server,
  errors,
}) => {
  const asked = [];
  server.routes.set("/towns", ({ headers }, response, { search, searchParams }) => {
    asked.push(`${search} ${headers["x-team"]}`);
    const zip = searchParams.get("p") ?? 1;
    sendJson(response, { hits: { rows: [{ id: 9, zip, names: { de: `Town ${zip}` } }] }, more: zip === 1 });
  });
  const keys = 'data-results-key="hits.rows" data-value-key="zip" data-label-key="names.de"';
  await show(search(`${keys} data-search-param="search" data-page-param="p" data-headers='{"X-Team":"7"}'`));
  await page.getByRole("combobox").fill("a");
  await options(page).filter({ hasText: "Town 2" }).click();
  expect(await posted(page)).toEqual(["town=2"]);
  expect(asked).toContain("?in=ch&search=a&p=2 7");
  for (const [attributes, body, report] of [
    ["", { hits: { rows: [] } }, /expected a list.*data-results-key/],
    ["", { error: "Unauthorized" }, /expected a list/],
    ['data-value-key="zip"', [{ id: 1, name: "A" }], /expected an object with zip/],
    [
      "",
      { results: [{ id: 1, town: "A" }], next: null },
      /the keys id, town; expected name, label, text or data-label-key/,
    ],
  ]) {
    server.routes.set("/towns", (_, response) => sendJson(response, body));
    await show(search(attributes));
    await page.getByRole("combobox").fill("a");
    await expectReport(errors, report);
  }
});

test("a search sends cookies to another origin only when it is asked to", async ({ page, show, server }) => {
  const other = await startServer({
    intercept({ headers }, response) {
      const allowed = { "access-control-allow-origin": server.url, "access-control-allow-credentials": "true" };
      send(response, JSON.stringify([headers.cookie ?? "none"]), { headers: allowed });
      return true;
    },
  });
  for (const [attributes, cookie] of [
    ["", "none"],
    ["data-with-credentials", "who=me"],
  ]) {
    await show(search(attributes).replace("/towns", other.url));
    await page.evaluate('document.cookie = "who=me"');
    await page.getByRole("combobox").fill("a");
    await expect(options(page)).toHaveText([cookie]);
  }
  await page.context().clearCookies();
  other.close();
});

test("pairs and maps are items in a JSON script too", async ({ page, show }) => {
  for (const items of ['{"9":"Nine","id":"Indonesian","1":"One"}', '[[9,"Nine"],["id","Indonesian"],[1,"One"]]']) {
    await show(
      `<script type="application/json" id="k">${items}</script><div class="listbox-js" data-json="k" data-aria-label="K"></div>`,
    );
    await expect(options(page)).toHaveText(["Nine", "Indonesian", "One"]);
  }
});

test("an upload finds the CSRF token wherever the framework put it", async ({ page, show, server, context }) => {
  let tokens;
  server.routes.set("/up", ({ headers }, response) => {
    tokens = Object.fromEntries(Object.entries(headers).filter(([name]) => /srf/.test(name)));
    sendJson(response, { id: 1 });
  });
  const hidden = (name) => `<form><input type="hidden" name="${name}" value="field"></form>`;
  for (const [{ head, body = "", cookie, attributes = "" }, wanted] of [
    [
      { head: '<meta name="csrf-token" content="meta">', body: hidden("authenticity_token") },
      { "x-csrf-token": "meta", "x-csrftoken": "meta" },
    ],
    [{ body: hidden("csrfmiddlewaretoken") }, { "x-csrftoken": "field" }],
    [{ body: hidden("_token"), attributes: `data-upload-headers='{"X-CSRF-TOKEN":"own"}'` }, { "x-csrf-token": "own" }],
    [
      { cookie: "XSRF-TOKEN=a%3D", body: `<div data-partwise="ignore">${hidden("_token")}</div>` },
      { "x-xsrf-token": "a=" },
    ],
    [{ cookie: "csrftoken=c" }, { "x-csrftoken": "c" }],
  ]) {
    await show(body + upload(`data-upload-url="/up" ${attributes}`), { head });
    if (cookie) await page.evaluate(`document.cookie = "${cookie}"`);
    await pick(page, "a.txt");
    await expect(page.locator("[data-part=id-input]")).toHaveCount(1);
    await context.clearCookies();
    expect(tokens).toEqual(wanted);
  }
});

test("an upload shows the server's reason, and its retry after an expired session has a new token", async ({
  page,
  show,
  server,
  errors,
}) => {
  const head = (token) => `<meta name="csrf-token" content="${token}">`;
  server.routes.set("/up", ({ headers }, response) =>
    headers["x-csrf-token"] === "new"
      ? sendJson(response, { message: "The given data was invalid.", errors: { file: ["Only PDF is allowed."] } }, 422)
      : sendJson(response, { message: "CSRF token mismatch." }, 419),
  );
  await show(upload('data-upload-url="/up"'), { head: head("old") });
  await pick(page, "a.txt");
  await expect(row(page, "a.txt")).toContainText("Your session has expired.");
  server.routes.set("/page", documentOf("", { head: head("new") }));
  await page.getByRole("button", { name: "Upload a.txt again" }).click();
  await expect(row(page, "a.txt")).toContainText("Only PDF is allowed.");
  expect(errors.splice(0).filter((each) => !/419|422/.test(each))).toEqual([]);
});

test("the removal of a saved file is posted, unless a new file replaces it or the form is reset", async ({
  page,
  show,
}) => {
  const saved = '<script type="application/json" id="k">[{"id":7,"name":"old.pdf"}]</script>';
  const remove = (name) => page.getByRole("button", { name: `Remove ${name}` }).click();
  await show(saved + upload('data-json="k" data-remove-name="docs-clear"', ""));
  await remove("old.pdf");
  await expect.poll(() => posted(page)).toEqual(["docs=", "docs-clear=7"]);
  await pick(page, file("new.txt"));
  await expect.poll(() => posted(page)).toEqual(["docs=new.txt"]);
  await remove("new.txt");
  await expect.poll(() => posted(page)).toEqual(["docs=", "docs-clear=7"]);
  await page.evaluate(() => document.forms[0].reset());
  await expect.poll(() => posted(page)).toEqual(["docs=7"]);
  await show(saved + upload('data-json="k" data-remove-name="purge" data-remove-value="1"'));
  await pick(page, file("new.txt"));
  await remove("old.pdf");
  await expect.poll(() => posted(page)).toEqual(["docs=new.txt", "purge=1"]);
});

test("a saved file comes back when the upload that replaced it is given up", async ({ page, show, server, errors }) => {
  server.routes.set("/up", (_, response) => sendJson(response, { file: ["No"] }, 422));
  const saved = '<script type="application/json" id="k">[{"id":7,"name":"old.pdf"}]</script>';
  await show(saved + upload('data-json="k" data-upload-url="/up" data-remove-name="clear"', ""));
  await pick(page, "new.txt");
  await expect(row(page, "new.txt")).toContainText("No");
  await page.getByRole("button", { name: "Remove new.txt" }).click();
  await expect(row(page, "old.pdf")).toBeVisible();
  expect(await posted(page)).toEqual(["docs=7"]);
  expect(errors.splice(0)).toEqual([expect.stringContaining("422")]);
});

test("Enter waits for the answer to the text that was typed", async ({ page, show, server }) => {
  let release;
  const gate = new Promise((resolve) => {
    release = resolve;
  });
  server.routes.set("/towns", async (_, response, { searchParams }) => {
    const isFirst = searchParams.get("q").length < 2;
    if (!isFirst) await gate;
    sendJson(response, { results: isFirst ? [[1, "Baden"]] : [[2, "Bern"]], next: null });
  });
  await show(search('data-input-behavior="autohighlight"'));
  await page.getByRole("combobox").pressSequentially("B");
  await expect(options(page)).toHaveText(["Baden"]);
  await page.keyboard.type("ern");
  await page.keyboard.press("Enter");
  release();
  await expect(options(page)).toHaveText(["Bern"]);
  await expect(page.getByRole("combobox")).toHaveValue("Bern");
  await page.keyboard.press("Enter");
  await expect.poll(() => posted(page)).toEqual(["town=2"]);
});
