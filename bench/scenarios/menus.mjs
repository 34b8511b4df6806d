import { setTimeout } from "node:timers/promises";
import { expect } from "@playwright/test";
import { loadScript, repeat, run, runEntry, startPartwise } from "../lab.mjs";

/** Each library's own way to hide a closed menu, and nothing else. */
const head =
  "<style>[data-part=content]:not([data-scope]), .dropdown-menu:not(.show), .hidden { display: none }</style>";
const PEERS = "/bench/node_modules";

const zagMenu = (items) =>
  `<div class="menu-js"><button data-part="trigger">Actions</button><div data-part="positioner"><ul data-part="content">
  ${repeat(items, (index) => `<li data-part="item" data-value="v${index}">Item ${index}</li>`)}</ul></div></div>`;
const links = (attributes = "") => repeat(6, (index) => `<li><a ${attributes} href="#">Item ${index}</a></li>`);

async function opensLast(page) {
  await page.locator("button").last().click();
  // While `toBeVisible` fails, it describes the whole page, which outlasts its own timeout beside 10,000 menus.
  await page.locator("li").last().waitFor({ timeout: 5000 });
}

function starting(count) {
  const contender = (markup, work) => ({ head, body: repeat(count, markup), work, check: opensLast });
  return {
    Partwise: contender(() => zagMenu(6), startPartwise),
    "Plain Zag": contender(
      () => zagMenu(6),
      (page) => runEntry(page, "zag-menu"),
    ),
    Bootstrap: contender(
      () =>
        `<div class="dropdown"><button data-bs-toggle="dropdown" aria-expanded="false">Actions</button><ul class="dropdown-menu">${links('class="dropdown-item"')}</ul></div>`,
      (page) => loadScript(page, `${PEERS}/bootstrap/dist/js/bootstrap.bundle.min.js`),
    ),
    Preline: contender(
      () =>
        `<div class="hs-dropdown"><button class="hs-dropdown-toggle" aria-haspopup="menu">Actions</button><ul class="hs-dropdown-menu hidden" role="menu">${links()}</ul></div>`,
      async (page) => {
        await loadScript(page, `${PEERS}/preline/dist/dropdown.js`);
        await run(page, () => window.HSDropdown.autoInit());
      },
    ),
    Flowbite: contender(
      (index) =>
        `<div><button data-dropdown-toggle="m${index}">Actions</button><ul id="m${index}" class="hidden">${links()}</ul></div>`,
      async (page) => {
        await loadScript(page, `${PEERS}/flowbite/dist/flowbite.min.js`);
        await run(page, () => window.initDropdowns());
      },
    ),
  };
}

const PRESSES = 30;

const arrowing = (items, start) => ({
  head: `${head}<style>ul { max-height: 300px; overflow: auto } [data-highlighted] { background: silver }</style>`,
  body: zagMenu(items),
  per: PRESSES,
  async prepare(page) {
    await start(page);
    await page.locator("button").press("ArrowDown");
    await expect(page.locator("ul")).toBeFocused();
  },
  async work(page) {
    for (let press = 0; press < PRESSES; press++) {
      await page.keyboard.down("ArrowDown");
      // The pace of a held key. Waiting outside the page adds nothing to its time.
      await setTimeout(33);
    }
  },
  check: (page) => expect(page.locator("[data-highlighted]")).toHaveText(`Item ${PRESSES}`),
});

export default [
  { name: "Start 1,000 closed menus", contenders: starting(1000) },
  { name: "Start 10,000 closed menus", contenders: { Partwise: starting(10_000).Partwise } },
  {
    name: "Arrow key in a menu of 1,000 items",
    contenders: {
      Partwise: arrowing(1000, startPartwise),
      "Plain Zag": arrowing(1000, (page) => runEntry(page, "zag-menu")),
    },
  },
  { name: "Arrow key in a menu of 10,000 items", contenders: { Partwise: arrowing(10_000, startPartwise) } },
];
