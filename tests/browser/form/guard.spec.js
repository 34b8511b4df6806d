/** `data-guard`, with the browser's own navigation, with Turbo and htmx, and in dialogs. */
import { send as answer } from "../../../scripts/server/http.mjs";
import { documentOf, expect, frames, mounted, test } from "../support/fixtures.js";
import { click, field, form, input, send } from "./support.js";

const QUESTION = "You have unsaved changes. Leave without saving?";
const guarded = (attributes = "data-guard", body = "") =>
  form(field("Name", "name", "required") + body, { attributes });
const LINK = '<a href="/next">Next</a>';
const leave = (page) => page.getByRole("link", { name: "Next" }).click({ noWaitAfter: true });
const arrived = (page) => expect(page.getByRole("heading")).toHaveText("Arrived");

/** Answers each question with `agrees`, and lists them. */
function visitor(page) {
  const state = { agrees: false, asked: [] };
  page.on("dialog", async (dialog) => {
    await (state.agrees ? dialog.accept() : dialog.dismiss());
    state.asked.push(dialog.message() || dialog.type());
  });
  return state;
}

async function edit(page) {
  await input(page, "name").first().click();
  await page.keyboard.type("Ada");
}

async function expectKept(page, { asked }, ...questions) {
  await expect.poll(() => asked).toEqual(questions);
  await frames(page);
  await expect(input(page, "name").first()).toBeVisible();
  await expect(input(page, "name").first()).toHaveValue("Ada");
}

const redirect = (_, response) => answer(response, "", { status: 303, headers: { location: "/next" } });

test.beforeEach(({ server, baseURL: _ }) => server.routes.set("/next", "<h1>Arrived</h1>"));

test("the browser asks before a dirty form is left, also after a submit that was refused", async ({ page, show }) => {
  const user = visitor(page);
  for (const [attributes, act] of [
    ["data-guard", () => input(page, "name").click()],
    ['data-guard="False"', () => edit(page)],
  ]) {
    await show(guarded(attributes) + LINK);
    await act();
    await leave(page);
    await arrived(page);
  }
  await show(guarded("data-guard", field("Town", "town", "required")) + LINK);
  await edit(page);
  await send(page);
  await leave(page);
  await expectKept(page, user, "beforeunload");
});

for (const [name, attributes, act] of [
  ["its button", "", send],
  ["formnovalidate", "", (page) => click(page, "Later")],
  ["form.submit()", "", (page) => page.evaluate(() => document.forms.f.submit())],
  ["data-submit", 'data-submit="fetch"', send],
  ["a script", `onsubmit="fetch('/next').then(() => location.assign('/next')); return false"`, send],
]) {
  test(`a submit by ${name} is not asked about`, async ({ page, show, server }) => {
    const user = visitor(page);
    server.routes.set("/echo", redirect);
    await show(guarded(`data-guard ${attributes}`, "<button formnovalidate>Later</button>"));
    await edit(page);
    await act(page);
    await arrived(page);
    expect(user.asked).toEqual([]);
  });
}

test("a submit that leaves the page standing does not disarm it", async ({ page, show, server }) => {
  const user = visitor(page);
  server.routes.set("/echo", (_, response) => answer(response, "", { status: 204 }));
  await show(guarded());
  await edit(page);
  await Promise.all([page.waitForResponse("**/echo"), page.locator("#send").click({ noWaitAfter: true })]);
  await page.close({ runBeforeUnload: true });
  await expectKept(page, user, "beforeunload");
});

const TURBO =
  '<script src="/node_modules/@hotwired/turbo/dist/turbo.es2017-umd.js"></script><meta name="turbo-prefetch" content="false">';
const htmx = (version) => `<script src="/node_modules/htmx${version}/dist/htmx.js"></script>`;

for (const [name, head, boost] of [
  ["Turbo", TURBO, ""],
  ["htmx 2", htmx(2), 'hx-boost="true"'],
  ["htmx 4", htmx(4), 'hx-boost:inherited="true"'],
]) {
  test.describe(name, () => {
    const pageOf = (body) => documentOf(`<div ${boost}>${body}</div>`, { head });
    test.beforeEach(async ({ page, server }) => {
      server.routes.set("/next", pageOf('<h1>Arrived</h1><a href="/edit">Edit</a>'));
      server.routes.set(
        "/edit",
        pageOf(`${guarded()}${LINK}<form class="form-js" data-guard data-unsaved hidden></form>`),
      );
      await page.goto("/next");
      await page.evaluate(() => window.log.push("same document"));
      await page.getByRole("link").click();
      await input(page, "name").waitFor();
      await mounted(page);
      await edit(page);
    });

    test("asks once before a visit or Back, for all forms", async ({ page }) => {
      const user = visitor(page);
      await leave(page);
      await expectKept(page, user, QUESTION);
      await input(page, "name").click();
      await page.evaluate(() => history.back());
      await expectKept(page, user, QUESTION, QUESTION);
      await expect(page).toHaveURL("/edit");
      user.agrees = true;
      await leave(page);
      await arrived(page);
      expect([user.asked.length, await page.evaluate(() => window.log)]).toEqual([3, ["same document"]]);
    });

    test("does not ask on its submit, which cleans the form only if it succeeds", async ({ page, server, errors }) => {
      const user = visitor(page);
      await page.locator("[data-unsaved]").evaluate((other) => other.remove());
      await page.route("**/echo", (route) => route.abort(), { times: 1 });
      await Promise.all([page.waitForEvent("requestfailed"), send(page)]);
      await leave(page);
      await expectKept(page, user, QUESTION);
      errors.length = 0;
      server.routes.set("/echo", (_, response) => answer(response, "", { status: 204 }));
      await send(page);
      await expect(page.locator("#f")).not.toHaveAttribute("data-dirty");
      await edit(page);
      server.routes.set("/echo", redirect);
      await send(page);
      await arrived(page);
      expect(user.asked).toHaveLength(1);
    });
  });
}

test("a button that posts to another address saves nothing", async ({ page, show, server }) => {
  server.routes.set("/preview", "<p>Previewed</p>");
  const preview = '<button hx-post="/preview" hx-target="#out">Preview</button>';
  await show(`${guarded("data-guard", preview)}<div id="out"></div>`, { head: htmx(2) });
  await edit(page);
  await click(page, "Preview");
  await expect(page.getByText("Previewed")).toBeVisible();
  await expect(page.locator("#f")).toHaveAttribute("data-dirty");
});

test("a Turbo frame asks only if the form is in it", async ({ page, show, server }) => {
  const user = visitor(page);
  server.routes.set(
    "/next",
    '<turbo-frame id="own"><h1>Arrived</h1></turbo-frame><turbo-frame id="side">Paged</turbo-frame>',
  );
  await show(
    `<turbo-frame id="own">${guarded()}${LINK}</turbo-frame><turbo-frame id="side" data-turbo-action="advance"><a href="/next">More</a></turbo-frame>`,
    { head: TURBO },
  );
  await edit(page);
  await page.getByText("More").click();
  await expect(page).toHaveURL("/next");
  await expect(page.locator("#side")).toHaveText("Paged");
  await leave(page);
  await expectKept(page, user, QUESTION);
  user.agrees = true;
  await leave(page);
  await arrived(page);
  expect(user.asked).toHaveLength(2);
});

const layer = (kind, content) =>
  `<div class="${kind} ${kind}-js"><button data-part="trigger">Open</button><dialog data-part="content" aria-label="Edit">${content}</dialog></div>${LINK}`;

for (const kind of ["dialog", "drawer"]) {
  test(`a ${kind} asks before it closes, and not again for what was given up`, async ({ page, show }) => {
    const user = visitor(page);
    await show(layer(kind, `${guarded('data-guard="Drop it?"')}<button data-part="close-trigger">Close</button>`), {
      theme: true,
    });
    await click(page, "Open");
    await edit(page);
    await page.keyboard.press("Escape");
    await expectKept(page, user, "Drop it?");
    user.agrees = true;
    await click(page, "Close");
    await expect(input(page, "name")).toBeHidden();
    await leave(page);
    await arrived(page);
    expect(user.asked).toHaveLength(2);
  });
}

test("a dialog that its form's submit closes does not ask, and a native one asks on Escape", async ({
  page,
  show,
  server,
}) => {
  const user = visitor(page);
  server.routes.set("/echo", (_, response) => answer(response, "", { status: 204 }));
  const buttons =
    '<button type="submit" data-part="close-trigger">Save</button><button formmethod="dialog">Done</button>';
  await show(layer("dialog", guarded('data-guard data-submit="fetch"', buttons)), { theme: true });
  for (const name of ["Save", "Done"]) {
    await click(page, "Open");
    await edit(page);
    await click(page, name);
    await expect(input(page, "name")).toBeHidden();
  }
  user.agrees = true;
  await show(`<dialog>${guarded()}</dialog>`);
  Object.assign(user, { agrees: false, asked: user.asked.filter((each) => each !== "beforeunload") });
  await page.evaluate(() => document.querySelector("dialog").showModal());
  await edit(page);
  await page.keyboard.press("Escape");
  await expectKept(page, user, QUESTION);
});
