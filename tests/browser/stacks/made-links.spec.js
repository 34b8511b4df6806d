/** Links and rows that Partwise makes work with the page's library as printed ones do. */
import { send, sendJson } from "../../../scripts/server/http.mjs";
import { expect, frames, mounted, test } from "../support/fixtures.js";
import { button, jsonScript, press } from "../support/markup.js";

const script = (path) => `<script src="/node_modules/${path}"></script>`;

/** Each loads the links in `around` into `#out`. `header` marks its requests. */
const LIBRARIES = {
  "htmx 2": {
    head: script("htmx2/dist/htmx.js"),
    around: 'hx-boost="true" hx-target="#out" hx-push-url="false" hx-swap="innerHTML show:none"',
    header: "hx-request",
  },
  "htmx 4": {
    head: script("htmx4/dist/htmx.js"),
    around:
      'hx-boost:inherited="true" hx-target:inherited="#out" hx-push-url:inherited="false" hx-swap:inherited="innerHTML"',
    header: "hx-request",
  },
  Turbo: { head: script("@hotwired/turbo/dist/turbo.es2017-umd.js"), around: 'target="out"', header: "turbo-frame" },
  Unpoly: {
    head: `${script("unpoly/unpoly.js")}<script>
      up.link.config.followSelectors.push("a[href]");
      up.fragment.config.mainTargets.unshift("#out");
      up.fragment.config.navigateOptions.history = false;
      up.fragment.config.navigateOptions.cache = false;
    </script>`,
    around: "",
    header: "x-up-version",
  },
};

const link = (name) => ({ id: name, name, href: `/go?to=${name}` });
const fromJson = (kind, key, nodes, inner = "") =>
  `${jsonScript(key, nodes, kind)}<div id="${key}" class="${kind} ${kind}-js" data-json="${key}" aria-label="${key}">${inner}</div>`;

const PAGEFIND = `export const search = async () => ({
  results: [{ data: async () => ({ url: "/go?to=found", excerpt: "", meta: { title: "found" } }) }],
}); export const options = () => {}; export const init = () => {};`;

const PAGINATION = '<nav class="pagination pagination-js" data-total-pages="5" data-page-url="/go?to={page}"></nav>';

const MADE = [
  PAGINATION,
  fromJson("tree-view", "tree", [link("leaf"), { id: "branch", name: "branch", children: [link("twig")] }]),
  fromJson("menu", "menu", [link("item")], '<button data-part="trigger">Menu</button>'),
  fromJson("menu", "bar", [link("bar")]),
  fromJson("listbox", "list", [link("row")]),
  '<div class="combobox combobox-js" data-src="/search"><input aria-label="Remote"></div>',
  '<div class="site-search site-search-js"><input aria-label="Site"></div>',
  jsonScript("texts", { en: { help: "[help](/go?to=help)" } }, "translations"),
  '<form class="form-js" data-translations="texts"><p data-t="help"></p></form>',
].join("");

for (const [library, { head, around, header }] of Object.entries(LIBRARIES)) {
  test(`${library} follows generated links, also after their href has changed`, async ({ page, show, server }) => {
    const requests = [];
    server.routes.set("/go", (request, response, url) => {
      const to = url.searchParams.get("to");
      requests.push(request.headers[header] ? to : `${to}, by the browser`);
      send(response, library.startsWith("htmx") ? to : `<turbo-frame id="out">${to}</turbo-frame>`);
    });
    server.routes.set("/search", (_, response) => sendJson(response, [link("remote")]));
    server.routes.set("/pagefind/pagefind.js", (_, response) => send(response, PAGEFIND, { type: "text/javascript" }));
    await show(`<turbo-frame id="links" ${around}>${MADE}</turbo-frame><turbo-frame id="out"></turbo-frame>`, {
      head: `<meta name="turbo-prefetch" content="false">${head}`,
      theme: true,
    });
    const text = (name) => page.locator("#links").getByText(name, { exact: true }).and(page.locator(":not(option)"));
    async function expectFollowed(to, act = () => text(to).click()) {
      await act();
      await expect(page.locator("#out")).toHaveText(to);
      await frames(page);
      expect(requests.splice(0)).toEqual([to]);
    }
    async function searchIn(name, to) {
      await page.getByRole("combobox", { name }).pressSequentially("fo");
      await expect(page.getByRole("option", { name: to })).toBeVisible();
      await expectFollowed(to, () => press(page, "ArrowDown", "Enter"));
    }

    const arrow = (name) => page.locator(`[data-part=${name}-trigger]`);
    await expectFollowed("2");
    await expectFollowed("3", () => arrow("next").click());
    await expectFollowed("2", () => arrow("prev").click());
    await expectFollowed("1", () => arrow("prev").press("Enter"));
    // It is disabled now, and must not lead where it did.
    await arrow("prev").dispatchEvent("click");
    await expectFollowed("leaf");
    await text("branch").click();
    await expectFollowed("twig", () => page.getByRole("treeitem", { name: "twig", exact: true }).press("Space"));
    await button(page, "Menu").click();
    for (const to of ["item", "bar", "row", "help"]) await expectFollowed(to);
    await searchIn("Remote", "remote");
    await searchIn("Site", "found");
  });
}

for (const library of ["htmx 2", "htmx 4", "Unpoly"]) {
  test(`${library}: its attributes work in item templates and new rows, and data sets none`, async ({
    page,
    show,
    server,
  }) => {
    const { head } = LIBRARIES[library];
    const requests = [];
    server.routes.set("/act", (_, response, url) => {
      requests.push(url.searchParams.get("from"));
      send(response, '<p id="out"></p>');
    });
    const asks = (from) => `hx-get="/act?from=${from}" hx-swap="none" up-follow up-href="/act?from=${from}"`;
    const evil = "/act?from=data";
    const node = { id: "a", name: "Apple", note: "Crisp", evil, "hx-get": evil, "data-hx-get": evil };
    const template = `<template><div data-part="item" ${asks("item")}>
      <b data-item-text="note" data-attr-hx-get="evil" data-attr-data-hx-get="evil" data-attr-up-href="evil"></b></div></template>`;
    const input = `<input name="rows[{index}][n]" aria-label="Row" hx-get="/act?from=row" hx-swap="none" up-validate="#out">`;
    await show(
      `${fromJson("listbox", "list", [node], template)}<p id="out"></p>
      <form class="form-js" action="/act"><input type="hidden" name="from" value="row"><div data-part="array" data-path="rows">
        <template data-part="item-template"><div>${input}</div></template><button data-part="add-trigger">Add</button>
      </div></form>`,
      { head },
    );
    await page.getByText("Crisp").click();
    await expect.poll(() => requests).toEqual(["item"]);
    expect(await page.locator(`[hx-get="${evil}"], [data-hx-get], [up-href="${evil}"]`).count()).toBe(0);
    await button(page, "Add").click();
    await mounted(page);
    await page.getByRole("textbox", { name: "Row" }).fill("1");
    await page.getByRole("textbox", { name: "Row" }).blur();
    await expect.poll(() => requests).toEqual(["item", "row"]);
  });
}

test("a menu from JSON does not copy its host's request to its submenus", async ({ page, show, server }) => {
  let count = 0;
  server.routes.set("/act", (_, response) => send(response, `${++count}`));
  const host = 'data-json="m" data-hx-post="/act" data-hx-trigger="menu:select" data-hx-target="#out"';
  await show(
    `${jsonScript("m", [{ id: "File", children: ["Save"] }])}<div class="menu-js" ${host}></div><p id="out"></p>`,
    { head: LIBRARIES["htmx 2"].head },
  );
  await page.getByRole("menuitem", { name: "File" }).click();
  await page.getByText("Save").click();
  await expect(page.locator("#out")).toHaveText("1");
  await expect(page.locator("[data-hx-post]")).toHaveCount(1);
});

test("a pagination may be swapped out by its own link", async ({ page, show }) => {
  await show(`<main>${PAGINATION}</main>`);
  await page.locator("main").evaluate((main) =>
    main.addEventListener("click", (event) => {
      event.preventDefault();
      main.replaceChildren("Page 2");
    }),
  );
  await page.getByText("2", { exact: true }).click();
  await expect(page.locator("main")).toHaveText("Page 2");
  await frames(page);
});
