import { readdirSync, readFileSync } from "node:fs";
import { inspect } from "../support/debugging.js";
import { documentOf, expect, mounted, STRICT_POLICY, test } from "../support/fixtures.js";
import { slips } from "./slips.js";

const MENU = `<button data-part="trigger">Go</button><ul data-part="content"><li data-part="item">A</li></ul>`;

const debugged = (body, value = "", options = {}) =>
  documentOf(body, options).replace("<html", `<html data-debug="${value}"`);

async function replaceBody(page, html) {
  await page.evaluate((html) => {
    document.body.innerHTML = html;
  }, html);
  await inspect(page);
}

for (const [sort, list] of Object.entries(slips)) {
  test(`each slip in ${sort} draws one report, with its mend`, async ({ page, show, errors }) => {
    await show("");
    for (const [html, mend, action] of list) {
      await replaceBody(page, html);
      if (action) await page.evaluate(action).then(() => inspect(page));
      expect.soft(errors.splice(0), html).toEqual([expect.stringContaining(mend)]);
    }
  });
}

test("a page with no host is checked, and so is markup that comes or changes later", async ({
  page,
  server,
  errors,
}) => {
  server.routes.set("/debugged", debugged('<div class="datepicker-js"></div><main></main>'));
  await page.goto("/debugged");
  const expectMend = async (mend) => {
    await expect.poll(() => errors).toEqual([expect.stringContaining(mend)]);
    errors.length = 0;
  };
  await expectMend('"date-picker-js"');
  const main = page.locator("main");
  await main.evaluate((each, html) => each.insertAdjacentHTML("beforeend", html), `<div class="menu">${MENU}</div>`);
  await expectMend('add "menu-js"');
  await main
    .locator(".menu")
    .evaluate((host) => Object.assign(host, { className: "menu-js" }).setAttribute("data-gutterr", 1));
  await expectMend("data-gutter?");
  await page.evaluate(() => window.Partwise.configure(document.querySelector(".menu-js"), { loopFokus: true }));
  await expectMend("loopFocus?");
});

test("only a page that asks for the checks fetches them, and they need no unsafe policy", async ({
  page,
  server,
  show,
  errors,
}) => {
  const fetched = [];
  page.on("request", (request) => /chunks.*debug/.test(request.url()) && fetched.push(request.url()));
  const body = `<div class="menu-js" data-placment="top">${MENU}</div><form class="form-js"><input name="a"></form>`;
  server.routes.set("/off", debugged(body, "False"));
  await page.goto("/off");
  await mounted(page);
  await show(body, { policy: STRICT_POLICY });
  expect(fetched).toEqual([]);
  await inspect(page);
  expect(fetched).toHaveLength(2);
  expect(errors.splice(0)).toEqual([expect.stringContaining("data-placement?")]);
});

test("a page's own kind is checked like any other, and one that is not loaded is named", async ({
  page,
  show,
  errors,
}) => {
  await show('<div id="h" class="lamp-js"></div><div class="lamps-js"></div><div class="tabs-js"></div>', {
    script: false,
  });
  await page.evaluate(async () => {
    await import("/dist/components/toggle.js");
    const { configure, define } = await import("/dist/index.js");
    const machine = { initialState: () => "on", states: { on: {} } };
    define("lamp", { machine, connect: () => ({}), options: { dimmed: "boolean", onDim: "event" }, parts: {} });
    configure("h", { dimed: true, onDim() {} });
  });
  await inspect(page);
  expect(errors.splice(0)).toEqual([
    expect.stringContaining("given dimed, which lamp does not declare; did you mean dimmed?"),
    expect.stringContaining('did you mean "lamp-js"?'),
    expect.stringContaining("the kind tabs is not loaded; import it"),
  ]);
});

test("what other libraries and the page itself write draws no report", async ({ page, show }) => {
  const foreign = `data-controller="rows" data-action="menu:select->rows#pick" data-rows-target="list"
    data-rows-page-size-value="2" hx-get="/a" data-hx-target="#a" hx-on:click="go()" data-turbo-frame="a"
    data-turbo-method="delete" data-turbo-confirm="Sure?" x-data="{}" x-on:click="go()" :class="a" @click="go()"
    data-bs-toggle="tooltip" data-bs-placement="top" data-on-click="$open = true" data-testid="a" data-order-id="1"
    data-name="a" data-count="2" data-loading up-follow title="Orders"`;
  const own = [
    "no-js",
    "node-js",
    "video-js",
    "glider-js",
    "swiper-js",
    "selector-js",
    "cart-js",
    "js-menu",
    "js-toggle",
    "js",
    "tabs",
  ];
  await show(`
    <div id="h" class="menu-js" ${foreign}>${MENU.replace(/data-part="\w+"/g, (mark) => `${mark} ${foreign}`)}</div>
    <div class="select-js" data-toggle="tooltip" data-animation data-delay="1"><select ${foreign}><option>A</option></select></div>
    ${own.map((name) => `<div class="${name}"><button>Go</button><h2 data-part="title">A</h2></div>`).join("")}
    <div class="combobox-js"><input aria-label="Town" data-autofocus data-no-draft></div>
    <div class="select"><select class="js-select"></select></div>
    <div class="accordion"><button data-bs-toggle="collapse" data-bs-target="#a">A</button></div>
    <button data-scope="menu" data-part="trigger">Another library's</button>
    <div data-partwise="ignore"><div class="datepicker-js">${MENU}</div></div>
    <button commandfor="native" command="show-modal">A</button><dialog id="native"></dialog>
    <button commandfor="native" command="--mine">A</button><button commandfor="to-come" command="--open">A</button>
    <script type="application/json" data-select="k">[{ "id": 1, "name": "A", "level": 2, "ref": "x", "url": "/a" }]</script>
    <div class="select-js" data-json="k"></div>
    <script type="application/json" data-schema="s">{ "required": ["name", "id", "kind"], "x-tags": [], "properties": {
      "name": { "type": "string", "format": "uuid4", "errorMessage": "No" }, "notes": { "type": "string" }, "min": {},
      "id": { "readOnly": true }, "kind": { "default": "a" } } }</script>
    <form id="f" class="form-js" data-schema="s" data-engine="interpreter"><input name="name"><input name="remember"></form>`);
  await inspect(page);
  await page.evaluate(() => {
    window.Partwise.configure("to-come", { onSelect() {} });
    for (const type of ["menu:picked", "htmx:afterSwap", "turbo:load", "form:saved", "form:validated"]) {
      for (const target of [window, document, window.h, window.f])
        target.dispatchEvent(new CustomEvent(type, { bubbles: true }));
    }
    window.h.dispatchEvent(new CustomEvent("menu:open", { detail: { callback() {} } }));
  });
  await page.getByRole("button", { name: "Go" }).first().click();
  await page.getByRole("menuitem").click();
  await inspect(page);
});

/** Those that are copied from a demo or an example app are checked there. One with a gap is not meant to run. */
function snippetsOf(path) {
  const text = readFileSync(path, "utf8").replace(/<!-- (example|snippet) [\s\S]*?<!-- \/\1 -->/g, "");
  return [...text.matchAll(/```html\n([\s\S]*?)```/g)].map(([, html]) => html).filter((html) => !html.includes(">…<"));
}

test("no snippet of the manual draws a report", async ({ page, show, errors }) => {
  test.slow();
  const pages = readdirSync("docs", { recursive: true }).filter((file) => file.endsWith(".md"));
  await show("");
  for (const path of ["README.md", ...pages.map((file) => `docs/${file}`)]) {
    // The tutorial's are edits to one page, which the manual's own test puts together.
    const snippets = path === "docs/tutorial.md" ? [] : snippetsOf(path);
    if (snippets.length) await replaceBody(page, snippets.join(""));
    // The snippets name files and routes that this server lacks.
    const reports = errors.splice(0).filter((error) => !error.includes("404"));
    expect.soft(reports, path).toEqual([]);
  }
});
