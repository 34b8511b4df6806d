import { readFileSync } from "node:fs";
import { send as answer } from "../../../scripts/server/http.mjs";
import { display, leave, perform, subjects } from "../conformance/subject.js";
import { axeViolations, documentOf, expect, mounted, posted, test } from "../support/fixtures.js";
import {
  array,
  click,
  dataOf,
  echoed,
  field,
  fill,
  form,
  input,
  item,
  reload,
  send,
  shown,
  trigger,
  withApi,
} from "./support.js";

const fixture = (name) => readFileSync(new URL(`fixtures/${name}`, import.meta.url), "utf8");
const FORM = fixture("draft-form.html");

const drafted = (body, { attributes = "", ...options } = {}) =>
  form(body, { ...options, attributes: `data-session-storage-id="draft" ${attributes}` });
const stored = (page) => page.evaluate(() => sessionStorage.getItem("draft"));
const draftsIn = async (page) => Object.values(JSON.parse(await stored(page))?.drafts ?? {});
const offer = (page) => page.locator("[data-part=draft-note]");

async function typePin(page) {
  await page.locator(".pin-input-js [data-part=input]").first().click();
  await page.keyboard.type("4321");
  await expect(input(page, "pin")).toHaveValue("4321");
}

test.afterEach(async ({ page }) => {
  await page.goto("/echo");
  await page.evaluate(() => sessionStorage.clear());
});

test("a draft holds the edits and no secret, outlives a reload, and ends with a reset", async ({ page, show }) => {
  const secrets = field("Card", "card", 'autocomplete="cc-number"') + field("Account", "iban", "", "data-no-draft");
  await show(FORM.replace("</form>", `${secrets}</form>`));
  await fill(page, { name: "", note: "Kept", word: "hunter2", card: "4111", iban: "NO93" });
  await typePin(page);
  await input(page, "file").setInputFiles({ name: "cv.txt", mimeType: "text/plain", buffer: Buffer.from("x") });
  await click(page, "Remove");
  await click(page, "Add");
  await page.keyboard.type("c");
  const id = expect.any(String);
  expect(JSON.parse(await stored(page)).version).toBe(2);
  expect(await draftsIn(page)).toEqual([
    {
      fields: { "/name": [""], "/note": ["Kept"] },
      files: { "/file": ["cv.txt"] },
      lists: { "/rows": { rows: [{ place: 1, id }, { fields: { "/n": ["c"] } }, { place: 0, id, removed: true }] } },
    },
  ]);
  await reload(page);
  expect((await posted(page)).join(" ")).toBe(
    "csrf=token name= note=Kept count=1 news=on word= pin= file= rows[0][id]=12 rows[0][n]=b rows[1][n]=c card= iban=",
  );
  await expect(page.locator("[data-part=file-note]")).toHaveText("Choose again: cv.txt");
  await click(page, "Reset");
  await expect.poll(() => stored(page)).toBeNull();
  await expect(page.locator("[data-part=file-note]")).toHaveCount(0);
  expect(await dataOf(page)).toEqual({ name: "Printed", count: 1, news: true, rows: [{ n: "a" }, { n: "b" }] });
});

test("a version 1 draft opens whole, and goes on as version 2", async ({ page, show }) => {
  await show(FORM);
  // The code of commit bad397c stored this for the same form, which then had one more field, named `later`.
  await page.evaluate((draft) => sessionStorage.setItem("draft", draft), fixture("draft-version-1.json"));
  for (const version of [1, 2]) {
    expect(JSON.parse(await stored(page)).version).toBe(version);
    await reload(page);
    expect((await posted(page)).join(" ")).toBe(
      "csrf=token name= note=Kept count=2.5 sizes[]=s sizes[]=l word= pin= file= rows[0][id]=12 rows[0][n]=b rows[1][n]=c",
    );
    await expect(page.locator("[data-part=file-note]")).toHaveText("Choose again: cv.txt");
    expect(await stored(page)).not.toContain("4321");
  }
  await page.locator("#f").evaluate((element) => element.insertAdjacentHTML("beforeend", '<input name="later">'));
  await expect(input(page, "later")).toHaveValue("On the next step");
});

test("what the visitor did not edit follows the server", async ({ page, show }) => {
  const lamp = (price, sizes, lock) =>
    drafted(
      `${field("Title", "title", 'value="Lamp"')}${field("Price", "price", `value="${price}"`)}${field("Stock", "stock")}
      ${field("Tag", "tag")}${field("Code", "code", `value="A" ${lock}`)}${field("Short", "short", 'minlength="3"')}
      <select name="size" aria-label="Size">${sizes.map((size) => `<option>${size}</option>`).join("")}</select>`,
      { data: { stock: price, tag: "old" } },
    );
  await show(lamp(10, ["s", "m"], ""));
  await fill(page, { title: "Desk lamp", tag: "", code: "B", short: "ab" });
  await input(page, "size").selectOption("m");
  await show(lamp(12, ["s", "l"], "readonly"));
  expect((await posted(page)).join(" ")).toBe("title=Desk lamp price=12 stock=12 tag= code=A short=ab size=s");
  await send(page);
  expect(await shown(page)).toEqual(["short: Enter at least 3 characters."]);
});

for (const hasIds of [true, false]) {
  test(`edits stay with their row ${hasIds ? "by its id" : "by its values"} when the server's rows change`, async ({
    page,
    show,
  }) => {
    const cells = (index, name = "") =>
      field("N", `rows[${index}][n]`, `value="${name}"`) + trigger("remove", "Remove");
    const row = (name, index) =>
      item((hasIds ? `<input type="hidden" name="rows[${index}][id]" value="${name}">` : "") + cells(index, name));
    const list = (...names) => drafted(array("/rows", cells("{index}"), { printed: names.map(row).join("") }));
    const names = async () => (await dataOf(page)).rows.map(({ n }) => n);
    await show(list("a", "b", "c", "d"));
    await fill(page, { "rows[0][n]": "a!", "rows[2][n]": "c!" });
    await click(page, "Remove", 1);
    await click(page, "Add");
    await page.keyboard.type("mine");
    await show(list("theirs", "b", "d", "c", "also theirs"));
    expect(await names()).toEqual(["theirs", "d", "c!", "also theirs", "mine"]);
    // As after a button that saves without leaving the page.
    await show(list("a!", "c!", "d", "mine"));
    expect(await names()).toEqual(["a!", "c!", "d", "mine"]);
  });
}

test("nested and reordered rows of the starting data come back", async ({ page, show }) => {
  const inner = array("./tags", field("Tag", "rows[{index}][tags][{index}]"), { add: "Add tag" });
  const data = { rows: ["a", "b"].map((n) => ({ n, tags: [n] })) };
  await show(drafted(array("/rows", field("N", "rows[{index}][n]") + inner), { data }));
  await click(page, "Add tag");
  await page.keyboard.type("new");
  await withApi(page, (api) => api.update("/rows", (rows) => [{ n: "c", tags: ["x"] }, ...rows.reverse()]));
  const wanted = { rows: [{ n: "c", tags: ["x"] }, data.rows[1], { n: "a", tags: ["a", "new"] }] };
  expect(await dataOf(page)).toEqual(wanted);
  await reload(page);
  expect(await dataOf(page)).toEqual(wanted);
});

test("each record has its own draft", async ({ page, server }) => {
  const title = field("Title", "title");
  const hidden = (name, value) => `<input type="hidden" name="${name}" value="${value}">`;
  let loads = 0;
  const tokens = () => hidden("_token", ++loads) + hidden("form_build_id", loads);
  const ways = {
    path: (id) => [`/lamps/${id}`, drafted(title)],
    query: (id) => [`/edit?lamp=${id}`, drafted(title)],
    action: (id) => ["/edit", drafted(title).replace("/echo", `/lamps/${id}`)],
    hidden: (id) => ["/edit", drafted(title + hidden("lamp[id]", id) + tokens())],
    data: (id) => ["/edit", drafted(title, { data: { id } })],
    named: (id) => [`/edit?visit=${++loads}`, drafted(title, { attributes: `data-draft-record="${id}"` })],
  };
  const open = async ([address, body]) => {
    server.routes.set(address.split("?")[0], documentOf(body));
    await page.goto(address);
    await mounted(page);
    return input(page, "title").inputValue();
  };
  for (const [way, pageOf] of Object.entries(ways)) {
    await open(pageOf(1));
    await fill(page, { title: way });
    expect([await open(pageOf(2)), await open(pageOf(1))]).toEqual(["", way]);
  }
  await open(ways.path(3));
  await fill(page, { title: "Moved" });
  await page.evaluate(() => history.pushState(null, "", "?step=2"));
  await reload(page);
  await expect(input(page, "title")).toHaveValue("Moved");
});

test.describe("a draft that was sent", () => {
  const LETTER = field("Letter", "letter");
  const BY_SCRIPT = `onsubmit="fetch(this.action, { method: 'POST', body: new FormData(this) }); return false"`;

  test("comes back when a script's post fails, and ends when one succeeds", async ({ page, show, server, errors }) => {
    let status = 503;
    server.routes.set("/echo", (_, response) => answer(response, "", { status }));
    await show(drafted(LETTER, { attributes: BY_SCRIPT }));
    await fill(page, { letter: "Dear Jo" });
    await send(page);
    await expect.poll(() => errors.splice(0).join()).toContain("503");
    status = 200;
    await reload(page);
    await expect(input(page, "letter")).toHaveValue("Dear Jo");
    await send(page);
    await expect.poll(() => stored(page)).toBeNull();
  });

  test("is not offered in the new form that htmx swaps in after a success", async ({ page, show, server }) => {
    const body = drafted(LETTER, { attributes: 'hx-post="/letters" hx-swap="outerHTML"' });
    server.routes.set("/letters", body);
    await show(body, { head: '<script src="/node_modules/htmx2/dist/htmx.js"></script>' });
    await fill(page, { letter: "Dear Jo" });
    await send(page);
    await expect(input(page, "letter")).toHaveValue("");
    await mounted(page);
    await expect(offer(page)).toHaveCount(0);
    expect(await stored(page)).toBeNull();
  });

  test("is offered when nothing tells whether it arrived", async ({ page, show }) => {
    const sendLetter = async () => {
      await fill(page, { letter: "Dear Jo" });
      await send(page);
      await echoed(page);
    };
    await show(drafted(LETTER));
    await sendLetter();
    await show(`<main><h1>Letter</h1>${drafted(LETTER).replace("form-js", "form form-js")}</main>`, { theme: true });
    await expect(input(page, "letter")).toHaveValue("");
    await expect(offer(page)).toContainText("You sent this form earlier.");
    expect(await axeViolations(page)).toEqual([]);
    await click(page, "Restore my answers");
    await expect(input(page, "letter")).toHaveValue("Dear Jo");
    await expect(input(page, "letter")).toBeFocused();
    await expect(offer(page)).toHaveCount(0);

    const receipts = [
      drafted(LETTER, { attributes: "data-discard-draft" }),
      drafted(field("Letter", "letter", 'value="Dear Jo"')),
    ];
    for (const receipt of receipts) {
      await show(drafted(LETTER));
      await sendLetter();
      await show(receipt);
      await expect(offer(page)).toHaveCount(0);
      expect(await stored(page)).toBeNull();
    }
  });
});

test("a draft does no harm when it is damaged, or storage is full or blocked", async ({ page, show }) => {
  await show(FORM);
  const start = await posted(page);
  await fill(page, { note: "x" });
  const [record] = Object.keys(JSON.parse(await stored(page)).drafts);
  const current = (draft) => `{"version":2,"drafts":{"${record}":${draft}}}`;
  const drafts = [
    "{",
    "null",
    '{"version":9,"data":{"name":"x"}}',
    '{"version":1,"data":[]}',
    '{"version":1,"data":{"rows":7,"gone":1,"csrf":"x","__proto__":{"a":1}},"rows":3,"files":4}',
    current('{"fields":{"/name":7},"unplaced":3}'),
    current('{"lists":{"/rows":{"rows":[null]}}}'),
    current('{"fields":{"/csrf":["x"],"/word":["x"],"/file":["x"]}}'),
  ];
  for (const draft of drafts) {
    await page.evaluate((draft) => sessionStorage.setItem("draft", draft), draft);
    await reload(page);
    expect(await posted(page)).toEqual(start);
  }
  const blockers = [
    "Storage.prototype.setItem = () => { throw new Error('full'); }",
    "Object.defineProperty(window, 'sessionStorage', { get() { throw new Error('blocked'); } })",
  ];
  for (const blocker of blockers) {
    await show(FORM, { head: `<script>${blocker}</script>` });
    await fill(page, { note: "Still here" });
    await send(page);
    expect(await echoed(page)).toContain("note=Still here");
  }
});

const isDrafted = ({ isField, name }) => isField && !/password|file-upload/.test(name);

for (const { name, example, steps } of subjects.filter(isDrafted)) {
  test(`${name} is in a draft only once it is edited`, async ({ page, show }) => {
    const body = example
      .replace(
        /<form class="([^>]*)>/,
        '<form id="f" data-session-storage-id="draft" class="form-js $1><input name="other">',
      )
      .replace(/data-otp|autocomplete="one-time-code"/g, "");
    await show(`<main>${body}</main>`, { theme: true });
    await fill(page, { other: "x" });
    expect(await draftsIn(page)).toEqual([{ fields: { "/other": ["x"] } }]);
    await perform(page, steps);
    await page.keyboard.press("Escape");
    await leave(page);
    await page.locator("[data-part=status]").evaluateAll((all) => all.map((each) => each.replaceChildren()));
    const edited = [await posted(page), await display(page, name)];
    await reload(page);
    await expect.poll(async () => [await posted(page), await display(page, name)]).toEqual(edited);
  });
}
