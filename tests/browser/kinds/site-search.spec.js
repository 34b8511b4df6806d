import * as pagefind from "pagefind";
import { send } from "../../../scripts/server/http.mjs";
import { axeViolations, expect, expectReport, record, test } from "../support/fixtures.js";
import { part, shownOptions } from "../support/lists.js";
import { press } from "../support/markup.js";

const PAGES = {
  "/otters/": ["Otters", "Otters hold hands in the river. Write &lt;img src=x onerror=alert(1)&gt; to greet one."],
  "/herons/": ["Herons", "A heron waits by the river all day."],
  "/moles/": ["Moles", "Moles dig."],
};

let files;

test.beforeAll(async () => {
  const { index } = await pagefind.createIndex();
  for (const [url, [title, text]] of Object.entries(PAGES)) {
    await index.addHTMLFile({ url, content: `<html lang="en"><body><h1>${title}</h1><p>${text}</p></body></html>` });
  }
  ({ files } = await index.getFiles());
  await pagefind.close();
});

function serveIndex(server, folder) {
  for (const { path, content } of files) {
    const type = path.endsWith(".js") ? "text/javascript" : "application/octet-stream";
    server.routes.set(`${folder}/${path}`, (_, response) => send(response, Buffer.from(content), { type }));
  }
  server.routes.set("/herons/", '<link rel="icon" href="/assets/icon.svg"><h1>Herons</h1>');
}

const corex = (
  attributes = "",
  items = "",
) => `<div id="host" class="site-search-js" ${attributes}><div data-part="root">
  <div data-part="control"><input data-part="input"></div>
  <div data-part="positioner"><ul data-part="content">${items}</ul></div></div></div>`;

test("searches a real index, marks the words, and goes to the chosen page", async ({ page, show, server }) => {
  serveIndex(server, "/pagefind");
  await show('<div id="host" class="site-search site-search-js"></div>', { theme: true });
  const input = page.getByRole("combobox", { name: "Search this site" });
  await input.fill("river");
  await expect(page.getByRole("listbox", { name: "Search this site" }).getByRole("option")).toHaveCount(2);
  await expect(part(page, "excerpt").locator("*")).toHaveText([/^river/, /^river/]);
  await expect(page.locator("[data-code='/otters/']")).toContainText("<img src=x onerror=alert(1)>");
  await expect(page.getByRole("status")).toHaveText(/: 2 results$/);
  expect(await axeViolations(page, { runOnly: ["wcag2a", "wcag2aa"] })).toEqual([]);
  await input.fill("zzzz");
  await expect(part(page, "no-results")).toBeVisible();
  await expect(part(page, "no-results")).toHaveText("No results found");
  await input.fill("heron");
  await expect(shownOptions(page)).toHaveCount(1);
  await press(page, "ArrowDown", "Enter");
  await expect(page).toHaveURL(/\/herons\/$/);
});

test("takes the module from data-pagefind, and shows the author's entries without hits", async ({
  page,
  show,
  server,
}) => {
  serveIndex(server, "/pagefind-2");
  const items = '<li data-part="item" data-code="/herons/">Start here</li>';
  await show(corex('data-pagefind="/pagefind-2/" data-max-results="1" data-navigate="leave"', items));
  const events = await record(page, "leave");
  await part(page, "input").click();
  await expect(shownOptions(page)).toHaveText(["Start here"]);
  await part(page, "input").fill("river");
  await expect(shownOptions(page)).toHaveText([/river/]);
  await part(page, "input").fill("zzzz");
  await page.getByRole("option", { name: "Start here" }).click();
  await expect.poll(async () => (await events()).map(([, { value }]) => value)).toEqual(["/herons/"]);
  await expect(page).toHaveURL(/\/page$/);
});

test("initializeSiteSearch takes the module and then the scope", async ({ page, show, server }) => {
  serveIndex(server, "/index");
  await show(
    `<section>${corex('data-no-results="Nothing"')}</section><aside>${corex().replace("host", "other")}</aside>`,
    { script: false },
  );
  await page.evaluate(async () => {
    const { initializeSiteSearch } = await import("/dist/components/site-search.js");
    initializeSiteSearch(await import("/index/pagefind.js"), document.querySelector("section"));
    const excerpt = '<b onclick="x">bold</b> <mark class="a">hit</mark> <script>1</script>';
    const hits = ["javascript:alert(1)", "/safe"].map((url) => ({ data: async () => ({ url, excerpt }) }));
    initializeSiteSearch({ search: async () => ({ results: hits }) }, document.querySelector("aside"));
  });
  await part(page, "input").fill("moles");
  await expect(page.locator("#host [data-part=list] > li[data-label=Moles] > [data-part=excerpt]")).toBeVisible();
  await part(page, "input").fill("zzzz");
  await expect(part(page, "no-results")).toHaveText("Nothing");
  await page.locator("#other input").fill("any");
  await expect(page.locator("#other [data-part=item]")).toHaveAttribute("data-label", "/safe");
  expect(await page.locator("#other [data-part=excerpt]").innerHTML()).toBe("bold <mark>hit</mark> 1");
});

test("the demo searches the demo pages", async ({ page, demo }) => {
  await demo("site-search");
  await page.getByRole("combobox", { name: "Find a component" }).fill("borrow");
  await expect(page.locator("[data-code='/listbox.html']")).toBeVisible({ timeout: 20_000 });
});

test("imports no script other than a pagefind.js, and says so", async ({ page, show, errors }) => {
  await show(corex('data-pagefind="/uploads/note.js"'));
  await part(page, "input").fill("river");
  await expectReport(errors, /expected the path of a pagefind.js on this origin/);
  await expect(page.getByRole("button", { name: "Try again" })).toBeVisible();
});
