/** With prefixed classes, a component keeps its shape whatever other stylesheet the page has. */
import { readFileSync } from "node:fs";
import { readDemo } from "../../../scripts/examples.mjs";
import { send } from "../../../scripts/server/http.mjs";
import { subjects } from "../conformance/subject.js";
import { expect, test } from "../support/fixtures.js";
import { link, PREFIXED, prefixed, STILL, showRunning } from "./support.js";

const tailwind = readFileSync("node_modules/tailwindcss/preflight.css", "utf8");
const OWN_SHEETS = {
  "/blunt.css": readFileSync("tests/browser/theme/blunt.css", "utf8"),
  "/tailwind.css": `@layer theme, base, components, utilities; @layer base { ${tailwind} }`,
};
const NEIGHBOURS = {
  Bootstrap: ["/node_modules/bootstrap/dist/css/bootstrap.min.css"],
  Bulma: ["/node_modules/bulma/css/bulma.min.css"],
  Pico: ["/node_modules/@picocss/pico/css/pico.min.css"],
  "Tailwind with daisyUI": ["/tailwind.css", "/node_modules/daisyui/daisyui.css"],
  "element rules": ["/blunt.css"],
};

const linksOf = (name) =>
  NEIGHBOURS[name].map((href) => link(href, `data-neighbour="${name}" media="not all"`)).join("");
const { Pico, ...others } = NEIGHBOURS;

/** A component inherits the page's font, and the page's own content in it is the page's to style. */
const SAME_PAGE = `<style>
  html, body { font: 16px/1.5 sans-serif !important; letter-spacing: normal !important; text-rendering: auto !important; scrollbar-gutter: auto !important }
  main { all: revert !important; width: 700px !important }
  [data-pages-own]:not([hidden]) { all: revert !important }
  [data-pages-own]::before, [data-pages-own]::after { content: none !important }
</style>`;

const HEAD = linksOf("Pico") + link(PREFIXED) + Object.keys(others).map(linksOf).join("") + SAME_PAGE;

/** Runs in the page. Turns each neighbour on in turn, and lists the elements that it moves, resizes, shows or hides. */
function findChanges(names) {
  const { cssRules } = document.querySelector('link[href^="/dist/"]').sheet;
  const selectorsIn = (rule) => rule.selectorText ?? [...(rule.cssRules ?? [])].flatMap(selectorsIn);
  const theme = [...cssRules].filter(({ name }) => name === "partwise.theme").flatMap(selectorsIn);
  const styled = new Set(document.querySelectorAll(`${theme}`));
  const isProse = (element) => element.matches(":is(p, h1, h2, h3, h4):not([data-part]), .pw-hover-card > a");
  const isOurs = (element) =>
    element.matches("[data-partwise-made], [data-part]:not(button, a), option, optgroup") ||
    element.parentElement.closest("[data-partwise-made=''], svg") ||
    (styled.has(element) && !isProse(element));
  const all = [...document.querySelectorAll("main *:not(script, template)")];
  for (const element of all.filter((each) => !isOurs(each))) element.toggleAttribute("data-pages-own");
  const ours = all.filter((element) => !element.matches("[data-pages-own], svg *, option, optgroup"));

  function shapeOf(element) {
    if (!element.checkVisibility({ opacityProperty: true, visibilityProperty: true })) return [];
    const [box, parent] = [element, element.parentElement].map((each) => each.getBoundingClientRect());
    const isPlacedByScreen = element.matches("[popover]") || !element.parentElement.getClientRects().length;
    return [box.width, box.height, ...(isPlacedByScreen ? [] : [box.x - parent.x, box.y - parent.y])];
  }
  const alone = ours.map(shapeOf);
  return names.flatMap((name) => {
    const links = document.querySelectorAll(`[data-neighbour="${name}"]`);
    for (const each of links) each.media = "all";
    const changes = ours.flatMap((element, index) => {
      const [was, is] = [alone[index], shapeOf(element)];
      if (was.length === is.length && was.every((number, at) => Math.abs(number - is[at]) <= 1)) return [];
      const { localName, className, dataset } = element;
      return `${name}: ${localName} ${dataset.part ?? className} from ${was.map(Math.round)} to ${is.map(Math.round)}`;
    });
    for (const each of links) each.media = "not all";
    return changes;
  });
}

test.beforeEach(({ server, baseURL: _cleared }) => {
  for (const [path, css] of Object.entries(OWN_SHEETS))
    server.routes.set(path, (_, response) => send(response, css, { type: "text/css" }));
});

const pieces = {
  name: "layout",
  examples: readDemo("layout")
    .examples.map(({ source }) => source)
    .join(""),
};

for (const subject of [...subjects, pieces]) {
  test(`${subject.name}: keeps its shape beside other stylesheets`, async ({ page, show }) => {
    await showRunning({ page, show }, subject, { head: HEAD, change: prefixed });
    expect(await page.evaluate(findChanges, Object.keys(NEIGHBOURS))).toEqual([]);
  });
}

test("a page's rule with a class or an attribute beats the theme, and its own content keeps its element rules", async ({
  page,
  show,
}) => {
  const rules =
    "<style>.mine { padding-left: 3px } [data-part=item] { margin-top: 5px } button, p { letter-spacing: 2px }</style>";
  const body = `<div class="pw-menu menu-js"><button data-part="trigger" class="mine">More</button>
      <ul data-part="content"><li data-part="item">Edit</li></ul></div>
    <div class="pw-dialog dialog-js" data-aria-label="Note"><button data-part="trigger">Bare</button><div data-part="content"><p>Own</p></div></div>`;
  for (const before of ["", link(Pico[0])]) {
    await show(body, { head: before + link(PREFIXED) + rules });
    await expect(page.getByText("More")).toHaveCSS("padding-left", "3px");
    await expect(page.getByText("More")).toHaveCSS("letter-spacing", "normal");
    await expect(page.getByText("Edit")).toHaveCSS("margin-top", "5px");
    for (const text of ["Bare", "Own"]) await expect(page.getByText(text)).toHaveCSS("letter-spacing", "2px");
  }
});

test("beside Bootstrap, a toast, a tooltip and a badge can be seen", async ({ page, show }) => {
  const body = `<button commandfor="toasts" command="--create" data-title="Saved">Save</button><div id="toasts" class="pw-toast toast-js"></div>
    <div class="pw-tooltip tooltip-js"><button data-part="trigger">Help</button><div data-part="content">A hint</div></div>
    <span class="pw-badge pw-badge--success">Paid</span>`;
  await show(body, { head: link(NEIGHBOURS.Bootstrap[0]) + link("/dist/partwise.css") });
  const isSeen = (text) => page.getByText(text).evaluate((each) => each.checkVisibility({ opacityProperty: true }));
  await page.getByText("Save").click();
  await expect.poll(() => isSeen("Saved")).toBe(true);
  await page.getByText("Help").hover();
  await expect.poll(() => isSeen("A hint")).toBe(true);
  await expect(page.getByText("Paid")).toHaveCSS("color", "rgb(21, 117, 58)");
});

test("a page's rules for tables leave a calendar alone, also with the plain class", async ({ page, show }) => {
  const picker =
    '<div class="date-picker date-picker-js"><input type="date" aria-label="Due" value="2026-04-03"></div>';
  await show(picker, { theme: true, head: `${STILL}<style>table { width: 100% } td { padding: 1em }</style>` });
  await page.locator("[data-part=trigger]").click();
  await expect(page.locator("[data-part=table-cell-trigger][data-selected]").first()).toHaveCSS("width", "36px");
});
