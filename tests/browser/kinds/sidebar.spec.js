import { send } from "../../../scripts/server/http.mjs";
import { axeViolations, documentOf, expect, frames, mounted, STRICT_POLICY, test } from "../support/fixtures.js";
import { pageLocks } from "../support/leaks.js";
import { delayChunks } from "../support/loading.js";
import { button, press } from "../support/markup.js";
import { MORPH_SCRIPTS, MORPHS } from "../support/morphs.js";

const EARLY = '<script src="/dist/partwise.early.js"></script>';
const LIBRARIES = {
  htmx: '<script src="/node_modules/htmx2/dist/htmx.js"></script>',
  Turbo: '<script src="/node_modules/@hotwired/turbo/dist/turbo.es2017-umd.js"></script>',
};
const PHONE = { width: 375, height: 700 };
const [FULL, RAIL] = [256, 53];

const TOGGLE = '<button commandfor="side" command="--toggle">Menu</button>';
const sidebar = ({ attributes = "", mark = "", footer = "" } = {}) => `
  <div id="side" class="pw-sidebar sidebar-js" ${attributes}><div data-part="content">
    <div data-part="header"><a href="/one">Shop</a></div>
    <nav aria-label="Main"><ul><li><a href="/one">One</a></li><li><a href="/two" ${mark}>Two</a></li></ul></nav>${footer}
  </div></div>`;
const shell = (options, title = "Page") =>
  `<div class="pw-shell" hx-boost="true">${sidebar(options)}<header>${TOGGLE}</header><main><h1>${title}</h1></main></div>`;

const toggle = (page) => page.locator("header [commandfor]");
const link = (page, name) => page.getByRole("link", { name, exact: true });
const marks = (page) =>
  page.locator("[aria-current]").evaluateAll((all) => all.map((each) => `${each.textContent} ${each.ariaCurrent}`));
const mainStart = (page) => page.locator("main").evaluate((main) => main.getBoundingClientRect().x);

/** Notes where the sidebar ends and the content starts, for each frame that is about to be painted. */
function watchFrames() {
  window.painted = new Set();
  const look = () => {
    const [side, main] = ["#side", "main"].map((each) => document.querySelector(each)?.getBoundingClientRect());
    if (side && main) window.painted.add(`${side.right} ${main.x}`);
    requestAnimationFrame(look);
  };
  look();
}
const painted = (page) => page.evaluate(() => [...window.painted]);

function servePages(server, head, headers) {
  for (const name of ["one", "two"]) {
    const html = documentOf(shell({}, `Page ${name}`), { head, theme: true });
    server.routes.set(`/${name}`, (_, response) => send(response, html, { headers }));
  }
}

test("no frame of a static page paints another state than the remembered one", async ({ page, server, context }) => {
  const headers = { "content-security-policy": STRICT_POLICY };
  servePages(server, EARLY, headers);
  await page.addInitScript(watchFrames);
  await page.goto("/one");
  await toggle(page).click();
  await expect(toggle(page)).toHaveAttribute("aria-expanded", "false");
  expect(await context.cookies()).toMatchObject([{ name: "pw-sidebar-side", value: "collapsed", path: "/" }]);
  async function framesOfSlowLoad() {
    const release = await delayChunks(page);
    await page.goto("/two");
    await frames(page);
    release();
    await mounted(page);
    await expect(toggle(page)).toHaveAttribute("aria-expanded", "false");
    await expect.poll(() => mainStart(page)).toBe(RAIL);
    return painted(page);
  }
  expect(await framesOfSlowLoad()).toEqual([`${RAIL} ${RAIL}`]);
  await expect(link(page, "One")).toHaveAttribute("title", "One");
  expect(await page.evaluate(() => window.violations)).toEqual([]);

  server.routes.set("/two", documentOf(shell({ attributes: 'data-state="collapsed"' }), { theme: true }));
  expect(await framesOfSlowLoad(), "printed by the server").toEqual([`${RAIL} ${RAIL}`]);
  servePages(server, "", headers);
  expect(await framesOfSlowLoad(), "with neither").toContain(`${FULL} ${FULL}`);
});

for (const [library, head] of Object.entries(LIBRARIES)) {
  test(`the state, the mark and the drawer follow ${library}'s visits and Back`, async ({ page, server }) => {
    servePages(server, head);
    await page.goto("/one");
    await toggle(page).click();
    await expect.poll(() => mainStart(page)).toBe(RAIL);
    await page.evaluate(watchFrames);
    await link(page, "Two").click();
    await expect(page.locator("h1")).toHaveText("Page two");
    expect(await marks(page)).toEqual(["Two page"]);
    await page.goBack();
    await expect(page.locator("h1")).toHaveText("Page one");
    await frames(page);
    expect(await marks(page)).toEqual(["One page"]);
    expect(await painted(page)).toEqual([`${RAIL} ${RAIL}`]);

    await page.setViewportSize(PHONE);
    await toggle(page).click();
    await link(page, "Two").click();
    await expect(page.locator("h1")).toHaveText("Page two");
    await page.goBack();
    await expect(page.locator("h1")).toHaveText("Page one");
    await expect(toggle(page)).toHaveAttribute("aria-expanded", "false");
    await expect.poll(() => pageLocks(page)).toEqual([]);
    await toggle(page).click();
    await expect(link(page, "One")).toBeFocused();
  });
}

test("the server's mark wins until the page moves on, and a morph undoes no choice", async ({ page, show }) => {
  const html = TOGGLE + sidebar({ attributes: 'data-state="expanded"', mark: 'aria-current="page"' });
  await show(`<main>${html}</main>`, { head: MORPH_SCRIPTS });
  const visit = (url) => page.evaluate((url) => history.pushState(null, "", url), url);
  await visit("/page?tab=2");
  expect(await marks(page)).toEqual(["Two page"]);
  await visit("/one/17");
  expect(await marks(page)).toEqual(["One true"]);
  await page.goBack();
  await expect.poll(() => marks(page)).toEqual(["Two page"]);
  await visit("/one");
  await button(page, "Menu").click();
  await page.evaluate(MORPHS.Idiomorph, html);
  expect(await marks(page)).toEqual(["Two page"]);
  await expect(page.locator("#side")).toHaveAttribute("data-state", "collapsed");
  await expect(button(page, "Menu")).toHaveAttribute("aria-expanded", "false");
  await page.evaluate((html) => document.body.insertAdjacentHTML("beforeend", `<header>${html}</header>`), TOGGLE);
  await expect(toggle(page)).toHaveAttribute("aria-expanded", "false");
  await page.locator("#side").evaluate((side) => side.setAttribute("data-state", "expanded"));
  await expect(toggle(page)).toHaveAttribute("aria-expanded", "true");
});

test("one that goes away hands the focus to a toggle", async ({ page, show, context }) => {
  const footer = '<button commandfor="side" command="--close">Hide</button>';
  await show(shell({ attributes: 'data-collapse="away" data-remember="false"', footer }), { theme: true });
  await button(page, "Hide").press("Enter");
  await expect(toggle(page)).toBeFocused();
  await expect(link(page, "One")).toBeHidden();
  await expect.poll(() => mainStart(page)).toBe(0);
  expect(await context.cookies()).toEqual([]);
});

test("on a phone it is a modal drawer, whatever its state", async ({ page, show }) => {
  await page.setViewportSize(PHONE);
  const footer = '<div data-part="footer"><a href="#help">Help</a></div>';
  await show(shell({ attributes: 'data-state="collapsed" data-collapse="away"', footer }), { theme: true });
  await page.evaluate(() => addEventListener("click", (event) => event.preventDefault()));
  const drawer = page.getByRole("dialog", { name: "Main" });
  await expect(link(page, "One")).toBeHidden();
  for (const close of [
    () => press(page, "Escape"),
    () => page.mouse.click(360, 400),
    () => button(page, "Close").click(),
    () => link(page, "Help").click(),
  ]) {
    await toggle(page).press("Enter");
    await expect(drawer).toBeInViewport({ ratio: 1 });
    await expect(toggle(page)).toHaveAttribute("aria-expanded", "true");
    await expect(page.locator("main")).toHaveAttribute("inert");
    await close();
    await expect(drawer).toBeHidden();
    await expect(toggle(page)).toBeFocused();
  }
  await toggle(page).click();
  await link(page, "Help").click({ modifiers: ["Control"] });
  expect(await axeViolations(page)).toEqual([]);
  await expect(drawer).toBeVisible();
  await page.setViewportSize({ width: 1000, height: 700 });
  await expect(drawer).toBeHidden();
  await expect.poll(() => pageLocks(page)).toEqual([]);
  await toggle(page).click();
  await expect(link(page, "One")).toBeVisible();
});

test("without a script, the links of a collapsed sidebar show on any screen", async ({ browser, server }) => {
  const attributes = 'data-state="collapsed" data-collapse="away"';
  server.routes.set("/plain", documentOf(shell({ attributes }), { theme: true }));
  const page = await browser.newPage({ javaScriptEnabled: false });
  await page.goto(`${server.url}/plain`);
  await link(page, "Two").click({ trial: true });
  await page.setViewportSize(PHONE);
  await link(page, "Two").click({ trial: true });
  await page.close();
});

test("the shell keeps its header and its sidebar in sight, and needs no sidebar", async ({ page, show }) => {
  await show(shell({}, "Long<br>".repeat(80)), { theme: true });
  await page.evaluate(() => scrollTo(0, 1500));
  for (const each of [toggle(page), link(page, "One")]) await expect(each).toBeInViewport({ ratio: 1 });
  await page.locator("#side").evaluate((side) => side.remove());
  await expect.poll(() => mainStart(page)).toBe(0);
});
