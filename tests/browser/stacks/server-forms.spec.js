import { readEntries, redirect, send } from "../../../scripts/server/http.mjs";
import { expect, frames, mounted, test } from "../support/fixtures.js";
import { button, menu, menuItem } from "../support/markup.js";
import { pageOf } from "./app.js";
import { LIBRARIES } from "./libraries.js";

const MORPH = '<script src="/node_modules/idiomorph/dist/idiomorph-ext.js"></script>';
const field = (page, name = "Name") => page.getByRole("textbox", { name });

const fields = (error) => `<label>Note <input id="note" name="note"></label>
  <label>Name <input id="name" name="name"${error ? ' aria-invalid="true"' : ""}></label>${error ? `<p>${error}</p>` : ""}
  <button>Save</button>`;

/** A list whose rows open their form in an overlay. The name that is posted says how the server answers. */
function serveApp(server, library, kind) {
  const isTurbo = library === "Turbo";
  const posts = [];
  const loads = isTurbo ? 'data-turbo-frame="sheet"' : 'hx-get="/edit" hx-target="#sheet"';
  const items = `<a data-part="item" href="/edit" ${loads}>Edit</a>`;
  const row = (id, name) => `<li id="row-${id}">${menu({ id: "", label: name, items }).replace('id=""', "")}</li>`;
  const frame = (html) => (isTurbo ? `<turbo-frame id="sheet">${html}</turbo-frame>` : html);
  const form = (title, error) =>
    frame(
      `<h2>${title}</h2><form action="/save" method="post" hx-post="/save" hx-target="#sheet">${fields(error)}</form>`,
    );
  const tag = isTurbo ? "turbo-frame" : "div";
  const list = (rows) =>
    `<ul id="list"${rows && !isTurbo ? ' hx-swap-oob="true"' : ""}>${rows ?? row(1, "One") + row(2, "Two")}</ul>`;
  server.routes.set(
    "/list",
    pageOf(
      `${list()}<a href="/other">Other</a><div class="${kind} ${kind}-js"><div data-part="content"><${tag} id="sheet" data-part="remote"></${tag}></div></div>`,
      LIBRARIES[library],
    ),
  );
  server.routes.set("/edit", form("Edit the row"));
  server.routes.set("/save", async (request, response, url) => {
    const { name } = Object.fromEntries(await readEntries(request, url));
    if (name === "422" || name === "200")
      return send(response, form("Edit the row", `Refused ${name}`), { status: Number(name) });
    posts.push(name);
    if (name === "502") return send(response, "<h1>Bad gateway</h1>", { status: 502 });
    if (name === "login") return redirect(response, "/login");
    if (name === "offline") return response.destroy();
    if (name === "twice") await posts.released;
    if (name === "twice") return send(response, "", { status: 204 });
    if (name === "next") return send(response, form("Second step"));
    if (name === "204") return send(response, "", { status: 204 });
    if (name === "redirect") return redirect(response, isTurbo ? "/list" : "/empty");
    const moved = list(row(2, "Two") + row(3, "Three") + row(1, "Renamed"));
    response.writeHead(200, {
      "content-type": isTurbo ? "text/vnd.turbo-stream.html" : "text/html",
      "hx-reswap": "none",
    });
    response.end(
      isTurbo ? `<turbo-stream action="replace" target="list"><template>${moved}</template></turbo-stream>` : moved,
    );
  });
  server.routes.set("/empty", " ");
  server.routes.set("/login", pageOf('<form><input type="password" aria-label="Password"></form>', LIBRARIES[library]));
  return posts;
}

async function edit(page, row) {
  await button(page, row).click();
  await menuItem(page, "Edit").click();
  await expect(page.getByRole("dialog", { name: "Edit the row" })).toBeVisible();
  await expect(field(page, "Note")).toBeFocused();
}

async function save(page, name) {
  await field(page).fill(name);
  await button(page, "Save").click();
}

async function expectClosed(page, opener) {
  await expect(page.getByRole("dialog")).toBeHidden();
  await expect(button(page, opener)).toBeFocused();
  await expect(page.locator("#sheet")).toBeEmpty();
}

for (const [library, kind] of [
  ["htmx 2", "drawer"],
  ["htmx 4", "dialog"],
  ["Turbo", "bottom-sheet"],
]) {
  test(`a form that ${library} loads into a ${kind} opens it, stays on errors and closes on success`, async ({
    page,
    server,
    errors,
  }) => {
    serveApp(server, library, kind);
    await page.goto("/list");
    await mounted(page);
    await edit(page, "One");
    for (const status of ["422", "200"]) {
      await save(page, status);
      await expect(page.getByText(`Refused ${status}`)).toBeVisible();
      await expect(field(page)).toBeFocused();
    }
    await save(page, "next");
    await expect(page.getByRole("dialog", { name: "Second step" })).toBeVisible();
    await expect(field(page, "Note")).toBeFocused();
    await save(page, "move");
    await expectClosed(page, "Renamed");

    for (const answer of ["204", "redirect"]) {
      await edit(page, "Two");
      await save(page, answer);
      await expectClosed(page, "Two");
    }
    await edit(page, "Three");
    await page.keyboard.press("Escape");
    await expectClosed(page, "Three");
    expect(errors.splice(0).filter((error) => !error.includes("422"))).toEqual([]);
  });

  test(`under ${library}, a failed post keeps the form and says so, and a double click posts once`, async ({
    page,
    server,
    errors,
  }) => {
    const posts = serveApp(server, library, kind);
    await page.goto("/list");
    await mounted(page);
    await edit(page, "One");
    await field(page, "Note").fill("Kept");
    for (const [name, message] of [
      ["502", /error 502/],
      ["login", /session has expired/],
      ["offline", /could not be reached/],
    ]) {
      await save(page, name);
      await expect(page.getByRole("dialog").getByRole("alert")).toHaveText(message);
      await expect(field(page, "Note")).toHaveValue("Kept");
    }
    let release;
    posts.released = new Promise((resolve) => (release = resolve));
    await field(page).fill("twice");
    await button(page, "Save").dblclick();
    release();
    await expectClosed(page, "One");
    expect(posts.filter((name) => name === "twice")).toHaveLength(1);
    errors.length = 0;
  });
}

const dialog = (body, options = "data-close-on-success") =>
  `<div class="dialog dialog-js" ${options}><button data-part="trigger">Open</button><div data-part="content"><h2>Form</h2>${body}</div></div>`;

test("only an accepted submit closes a form that the page printed", async ({ page, show, server, errors }) => {
  const attributes = 'id="form" hx-post="/save" hx-ext="morph" hx-swap="morph:outerHTML swap:50ms"';
  const form = (error) => `<form ${attributes}><div id="errors"></div>${fields(error)}
    <button type="button" hx-post="/check" hx-swap="none">Check</button></form>`;
  let answered = 0;
  server.routes.set("/check", (_, response) => send(response, "", { status: 204 }));
  server.routes.set("/save", async (request, response, url) => {
    const { name } = Object.fromEntries(await readEntries(request, url));
    answered++;
    if (name === "500") send(response, "Broken", { status: 500 });
    else if (name === "text")
      send(response, "Taken", { headers: { "hx-retarget": "#errors", "hx-reswap": "innerHTML" } });
    else if (name === "morph") send(response, form("Refused"));
    else send(response, "", { status: 204 });
  });
  await show(dialog(form()), { head: LIBRARIES["htmx 2"] + MORPH, theme: true });
  await page.evaluate(() =>
    document.addEventListener("dialog:before-close", ({ detail }) => window.log.push(detail.reason)),
  );
  await button(page, "Open").click();
  await button(page, "Check").click();
  // The second morph changes nothing.
  for (const [index, name] of ["500", "text", "morph", "morph"].entries()) {
    await save(page, name);
    await expect.poll(() => answered).toBe(index + 1);
    await expect(page.locator(".htmx-request, .htmx-swapping, [data-partwise-sent]")).toHaveCount(0);
    await frames(page);
    expect(await page.evaluate(() => window.log), name).toEqual([]);
  }
  await save(page, "fine");
  await expect(button(page, "Open")).toBeFocused();
  expect(await page.evaluate(() => window.log)).toEqual(["submit"]);
  expect(errors.splice(0).filter((error) => !error.includes("500"))).toEqual([]);
});

test("a guarded form that sends itself closes its dialog without a question", async ({
  page,
  show,
  server,
  errors,
}) => {
  server.routes.set("/save", async (request, response, url) => {
    const { name } = Object.fromEntries(await readEntries(request, url));
    response.writeHead(name === "bad" ? 422 : 200, { "content-type": "application/json" });
    response.end(JSON.stringify(name === "bad" ? { errors: { name: ["Taken"] } } : {}));
  });
  await show(
    dialog(`<form class="form-js" action="/save" method="post" data-submit="fetch" data-guard>${fields()}</form>`),
  );
  await button(page, "Open").click();
  await save(page, "bad");
  await expect(field(page)).toHaveAttribute("aria-invalid", "true");
  await save(page, "good");
  await expect(page.getByRole("dialog")).toBeHidden();
  expect(errors.splice(0)).toEqual([expect.stringContaining("422")]);
});

test("content that comes after the trigger names the dialog, and its errors take the focus", async ({ page, show }) => {
  await show(
    `<div class="dialog-js"><button data-part="trigger">Open</button><div data-part="content"><div data-part="remote"></div></div></div>`,
  );
  const load = (html) => page.locator("[data-part=remote]").evaluate((remote, html) => (remote.innerHTML = html), html);
  await button(page, "Open").click();
  await expect(page.getByRole("dialog")).toBeVisible();
  await load(`<h2>Late</h2><script type="application/json" id="e">{ "name": ["Taken"] }</script>
    <form class="form-js" data-errors="e">${fields()}</form>`);
  await expect(page.getByRole("dialog", { name: "Late" })).toBeVisible();
  await expect(field(page)).toBeFocused();
  await expect(field(page)).toHaveAccessibleDescription("Taken");

  await page.evaluate(() => (document.body.innerHTML = `${document.body.innerHTML}`));
  await mounted(page);
  await expect(page.locator("[data-part=remote]"), "a snapshot starts closed").toBeEmpty();
  await expect(page.getByRole("dialog")).toBeHidden();
});

test("the focus stays in a modal through a swap, and outlasts a swap of the opener after the close", async ({
  page,
  show,
}) => {
  const row = (name) =>
    `<li id="row"><a href="#">Link</a><button commandfor="d" command="--open">${name}</button></li>`;
  await show(`<ul><li><button>First</button></li>${row("Edit")}</ul>
    <div id="d" class="dialog-js"><div data-part="content"><h2>Edit</h2><div id="body"><input aria-label="Name"></div></div></div>`);
  await button(page, "Edit").click();
  await expect(field(page)).toBeFocused();
  await page.evaluate(() => (document.querySelector("#body").innerHTML = '<input aria-label="Other">'));
  await expect(page.getByRole("dialog")).toBeFocused();
  await page.keyboard.press("Escape");
  await expect(button(page, "Edit")).toBeFocused();
  await page
    .locator("ul")
    .evaluate((list, html) => (list.innerHTML = html), `${row("Again")}<li><button>First</button></li>`);
  await expect(button(page, "Again")).toBeFocused();
});

test("Turbo's morph of the page keeps an open form", async ({ page, server }) => {
  serveApp(server, "Turbo", "drawer");
  await page.goto("/list");
  await mounted(page);
  await edit(page, "One");
  // Turbo loads a frame again that is moved before it has this mark.
  await expect(page.locator("#sheet")).toHaveAttribute("complete");
  await field(page).fill("Typed");
  await expect(field(page)).toHaveValue("Typed");
  await page.evaluate(async () => {
    const morphed = new Promise((resolve) => document.addEventListener("turbo:morph", resolve));
    document.body.insertAdjacentHTML("beforeend", '<turbo-stream action="refresh" method="morph"></turbo-stream>');
    await morphed;
  });
  await mounted(page);
  await expect(field(page)).toBeVisible();
  await expect(field(page)).toHaveValue("Typed");
  await save(page, "204");
  await expectClosed(page, "One");
});

test("what is typed while the form's own code loads stays in its field", async ({ page, show }) => {
  await show(dialog('<div data-part="remote"></div>', ""));
  await page.route("**/chunks/form*", () => {});
  const form = `<form class="form-js">${fields()}<div data-part="field"><label for="town">Town</label><input id="town"></div></form>`;
  await page.locator("[data-part=remote]").evaluate((remote, html) => (remote.innerHTML = html), form);
  for (const name of ["Name", "Town"]) {
    await field(page, name).click();
    await page.keyboard.type(name);
    await expect(field(page, name)).toHaveValue(name);
  }
});

for (const library of ["htmx 2", "htmx 4"]) {
  test(`under ${library}, a button can open the overlay before its form has come`, async ({ page, show, server }) => {
    let answer;
    server.routes.set(
      "/edit",
      (_, response) => (answer = () => send(response, `<h2>Late</h2><form>${fields()}</form>`)),
    );
    await show(
      `<button type="button" commandfor="d" command="--open" hx-get="/edit" hx-target="#sheet">Edit</button>
      <div id="d" class="dialog-js"><div data-part="content"><div id="sheet" data-part="remote"></div></div></div>`,
      { head: LIBRARIES[library] },
    );
    await button(page, "Edit").click();
    await expect(page.getByRole("dialog")).toBeVisible();
    await expect.poll(() => answer).toBeDefined();
    answer();
    await expect(field(page, "Note")).toBeFocused();
  });
}
