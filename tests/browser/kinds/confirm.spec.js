import { readEntries, send } from "../../../scripts/server/http.mjs";
import { LIBRARIES } from "../stacks/libraries.js";
import { axeViolations, expect, mounted, record, STRICT_POLICY, test } from "../support/fixtures.js";
import { button, menu, menuItem } from "../support/markup.js";

const question = (page) => page.getByRole("alertdialog");
const ASKS = 'class="confirm-js" data-message="Really?"';

/** Notes the requests to `/act`, and answers them with `html`. */
function requests(server, html = "", status = html ? 200 : 204) {
  const seen = [];
  server.routes.set("/act", async (request, response, url) => {
    seen.push(`${request.method} ${(await readEntries(request, url)).map((entry) => entry.join("="))}`.trim());
    send(response, html, { status });
  });
  return seen;
}

/** Says no, and then yes. */
async function expectToAsk(page, seen, act, request) {
  seen.length = 0;
  await act();
  await button(page, "Cancel").click();
  await expect(question(page)).toHaveCount(0);
  await act();
  await expect(question(page)).toBeVisible();
  expect(seen).toEqual([]);
  await button(page, "Confirm").click();
  await expect.poll(() => seen).toEqual([request]);
  await expect(question(page)).toHaveCount(0);
}

test("a submit button, Enter in a field, a link and a form each ask, and then act once", async ({
  page,
  show,
  server,
}) => {
  const seen = requests(server);
  await show(
    `<main><h1>Ask</h1><form action="/act" method="post"><input name="n" value="1" aria-label="One">
      <button name="do" value="send" ${ASKS}><b>Send</b></button></form><a href="/act?go=1" ${ASKS}>Go</a>
    <form action="/act" method="post" ${ASKS}><input name="m" value="2" aria-label="Two"><button name="do" value="all">All</button></form></main>`,
    { theme: true, policy: STRICT_POLICY },
  );
  await expectToAsk(page, seen, () => button(page, "Send").click(), "POST n=1,do=send");
  await expectToAsk(page, seen, () => page.getByLabel("One").press("Enter"), "POST n=1,do=send");
  await expect(page.getByLabel("One")).toBeFocused();
  await expectToAsk(page, seen, () => page.getByRole("link").click(), "GET go=1");
  await expectToAsk(page, seen, () => page.getByLabel("Two").press("Enter"), "POST m=2,do=all");
  await button(page, "Send").click();
  expect(await axeViolations(page)).toEqual([]);
  expect(await page.evaluate(() => window.violations)).toEqual([]);
});

test("the page hears the click only after a yes, and can refuse that", async ({ page, show }) => {
  await show(`<button type="button" ${ASKS} data-on-answer="answered" onclick="log.push(['click'])">Do</button>`);
  const events = await record(page, "answered", "confirm:open-change");
  await button(page, "Do").click();
  await page.keyboard.press("Escape");
  await button(page, "Do").click();
  await button(page, "Confirm").click();
  const asked = (confirmed) => [
    ["confirm:open-change", { open: true }],
    ["confirm:open-change", { open: false }],
    ["answered", { confirmed }],
  ];
  expect(await page.evaluate(() => window.log)).toEqual([...asked(false), ...asked(true), ["click"]]);
  await page.evaluate(() => document.addEventListener("confirm:answer", (event) => event.preventDefault()));
  await button(page, "Do").click();
  await button(page, "Confirm").click();
  expect(await events()).toHaveLength(9);
  expect(await page.evaluate(() => window.log.length)).toBe(10);
});

test("a form is checked before the question, and a no does not count as sent", async ({ page, show, server }) => {
  const seen = requests(server);
  const form = (name, attributes, field) => `<form action="/act" method="post" ${attributes}>
    <div data-part="field"><label>${name} <input name="a" ${field}></label></div><button ${ASKS}>Send ${name}</button></form>`;
  await show(`${form("plain", "", "required")}${form("schema", 'class="form-js" data-schema="s"', "")}
    <script type="application/json" id="s">{ "type": "object", "required": ["a"] }</script>`);
  const sent = await record(page, "form:submit");
  for (const name of ["plain", "schema"]) {
    await button(page, `Send ${name}`).click();
    await expect(page.locator("input:focus, [data-part=error-summary]:focus")).toHaveCount(1);
    await expect(question(page)).toHaveCount(0);
    await page.getByRole("textbox", { name }).fill("x");
    await expectToAsk(page, seen, () => button(page, `Send ${name}`).click(), "POST a=x");
  }
  expect(await sent()).toHaveLength(1);
});

test("a menu item asks by pointer and by key, inside a drawer", async ({ page, show, server }) => {
  const seen = requests(server);
  const items = `<button data-part="item" name="do" value="delete" data-value="delete" ${ASKS}>Delete</button>
    <div data-part="item" data-value="plain" ${ASKS}>Plain</div>
    <div data-part="item" data-value="wrap" ${ASKS}><a href="/act?wrap=1">Wrapped</a></div>
    <div data-part="item" data-value="off" data-disabled ${ASKS}>Off</div>`;
  await show(
    `<div class="drawer drawer-js" data-default-open><div data-part="content"><h2>Order</h2>
      <form action="/act" method="post">${menu({ label: "Actions", items })}</form></div></div>`,
    { theme: true },
  );
  const selections = await record(page, "menu:select");
  const choose = (name) => async () => {
    await expect(page.getByRole("menu")).toBeHidden();
    await button(page, "Actions").click();
    await menuItem(page, name).click();
  };
  const byKey = async () => {
    await expect(page.getByRole("menu")).toBeHidden();
    await button(page, "Actions").press("Enter");
    await expect(menuItem(page, "Delete")).toHaveAttribute("data-highlighted");
    await page.keyboard.press("Enter");
  };
  await expectToAsk(page, seen, choose("Delete"), "POST do=delete");
  await expectToAsk(page, seen, byKey, "POST do=delete");
  await expectToAsk(page, seen, choose("Wrapped"), "GET wrap=1");
  await choose("Plain")();
  await page.keyboard.press("Escape");
  await expect(button(page, "Actions")).toBeFocused();
  await choose("Plain")();
  await button(page, "Confirm").click();
  await expect(button(page, "Actions")).toBeFocused();
  expect((await selections()).map(([, { value }]) => value)).toEqual(["delete", "delete", "wrap", "plain"]);
  await button(page, "Actions").click();
  await menuItem(page, "Off").click({ force: true });
  await expect(question(page)).toHaveCount(0);
  await expect(page.getByRole("dialog")).toBeVisible();
});

for (const [name, head] of Object.entries(LIBRARIES)) {
  test(`under ${name} it asks first, and the focus outlasts the row`, async ({ page, show, server }) => {
    const isTurbo = name === "Turbo";
    const seen = [];
    server.routes.set("/act", async (request, response, url) => {
      // Turbo moves a link's query into the body.
      seen.push(url.searchParams.get("row") ?? Object.fromEntries(await readEntries(request, url)).row);
      const stream = `<turbo-stream action="remove" target="row-${seen[0]}"></turbo-stream>`;
      response.writeHead(200, { "content-type": isTurbo ? "text/vnd.turbo-stream.html" : "text/html" });
      response.end(isTurbo ? stream : " ");
    });
    const swap = 'hx-target="closest li" hx-swap="outerHTML"';
    const row = (id, html) => `<li id="row-${id}">${html}</li>`;
    await show(
      `<ul>${row(1, `<a href="/act?row=1" hx-delete="/act?row=1" ${swap} data-turbo-method="delete" ${ASKS}>Delete 1</a>`)}
      ${row(2, `<form method="post" action="/act?row=2" hx-post="/act?row=2" ${swap}><button ${ASKS}>Delete 2</button></form>`)}
      ${row(3, "<button>Last</button>")}</ul>`,
      { head },
    );
    await expectToAsk(page, seen, () => page.getByText("Delete 1").click(), "1");
    await expect(button(page, "Delete 2")).toBeFocused();
    await expectToAsk(page, seen, () => button(page, "Delete 2").press("Enter"), "2");
    await expect(button(page, "Last")).toBeFocused();
  });
}

test("Turbo does not prefetch a link that asks", async ({ page, show, server }) => {
  const seen = requests(server);
  await show(`<a href="/act?asks=1" ${ASKS}>Asks</a> <a href="/act?plain=1">Plain</a>`, {
    head: LIBRARIES.Turbo.replace(/<meta.*/, ""),
  });
  const prevented = page.evaluate(
    () =>
      new Promise((resolve) => addEventListener("turbo:before-prefetch", (event) => resolve(event.defaultPrevented))),
  );
  await page.getByText("Asks").hover();
  expect(await prevented).toBe(true);
  await page.getByText("Plain").hover();
  await expect.poll(() => seen).toEqual(["GET plain=1"]);
});

test("a click waits for the code, and the browser asks if that never comes", async ({ page, show, server, errors }) => {
  const seen = requests(server);
  const link = `<a href="/act?go=1" ${ASKS}>Go</a>`;
  const { promise: released, resolve: release } = withResolvers();
  await page.route("**/chunks/**", (route) => released.then(() => route.continue()));
  await show(link, { wait: false });
  await page.waitForFunction(() => window.Partwise);
  await page.getByRole("link").dblclick();
  release();
  await expect(question(page)).toHaveCount(1);
  expect(seen).toEqual([]);

  await page.unroute("**/chunks/**");
  await page.route("**/chunks/**", (route) => route.abort());
  await show(link);
  for (const answer of ["dismiss", "accept"]) {
    const asked = page.waitForEvent("dialog").then((dialog) => dialog[answer]().then(() => dialog.message()));
    await page.getByRole("link").click();
    expect(await asked).toBe("Really?");
  }
  await expect.poll(() => seen).toEqual(["GET go=1"]);
  errors.length = 0;
});

function withResolvers() {
  let resolve;
  return { promise: new Promise((given) => (resolve = given)), resolve };
}

test("neither a double click nor a held key answers, and a host that leaves takes its question along", async ({
  page,
  show,
}) => {
  await show(`<p lang="de"><button type="button" class="confirm-js" onclick="log.push('done')">Do</button></p>`);
  await button(page, "Do").focus();
  await page.keyboard.down("Enter");
  await page.keyboard.down("Enter");
  await page.keyboard.up("Enter");
  await expect(question(page)).toHaveAccessibleName("Sind Sie sicher?");
  await button(page, "Bestätigen").hover();
  await page.mouse.down({ clickCount: 2 });
  await page.mouse.up({ clickCount: 2 });
  await expect(question(page)).toBeVisible();
  await page.evaluate(() => document.body.insertAdjacentHTML("beforeend", document.querySelector("dialog").outerHTML));
  await page.evaluate(() => document.querySelector("p").remove());
  await mounted(page);
  await expect(page.locator("dialog:visible")).toHaveCount(0);
  expect(await page.evaluate(() => window.log)).toEqual([]);
});
