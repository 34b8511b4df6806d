/** 25 row menus, tabs, two selects, a combobox, a date picker, a switch, a checkbox, three tooltips and a dialog. */
import { expect } from "@playwright/test";
import { repeat, run, startPartwise, untilQuiet } from "../lab.mjs";

const PEERS = "/bench/node_modules";
const AWESOME = `${PEERS}/@awesome.me/webawesome/dist-cdn`;
const ACTIONS = ["Open", "Edit", "Copy", "Share", "Archive", "Delete"];
const TABS = ["Orders", "Returns", "Drafts"];

const each = (list, markup) => list.map(markup).join("");
const links = (...paths) => each(paths, (path) => `<link rel="stylesheet" href="${path}">`);
const options = (tag = "option") => repeat(20, (index) => `<${tag} value="v${index}">Option ${index}</${tag}>`);

const bodyOf = ({ select, combobox, date, toggle, checkbox, tooltip, dialog, tabs, menu }) => {
  const rows = repeat(25, (index) => `<tr><td>Order ${index}</td><td>${menu(index)}</td></tr>`);
  return `<form>${select("a")}${select("b")}${combobox("c")}${date}${toggle}${checkbox}</form>
    <p>${repeat(3, tooltip)}</p>${dialog}${tabs([`<table>${rows}</table>`, "No returns", "No drafts"])}`;
};

const nativeSelect = (name, attributes = "") =>
  `<label for="${name}">Choice</label><select id="${name}" name="${name}" ${attributes}>${options()}</select>`;
const DATE = '<label for="due">Due</label><input id="due" type="date" name="due" value="2026-04-03">';

const PARTWISE = {
  head: `${links("/dist/partwise.css")}<script type="module" src="/dist/partwise.js"></script>`,
  body: bodyOf({
    select: (name) => `<div class="select select-js">${nativeSelect(name)}</div>`,
    combobox: (name) => `<div class="combobox combobox-js">${nativeSelect(name)}</div>`,
    date: `<div class="date-picker date-picker-js">${DATE}</div>`,
    toggle: '<label class="switch switch-js"><input type="checkbox" name="on"> On</label>',
    checkbox: '<label class="checkbox checkbox-js"><input type="checkbox" name="paid"> Paid</label>',
    tooltip: () => '<span class="tooltip tooltip-js" data-content="Help"><button class="button">?</button></span>',
    dialog: `<div class="dialog dialog-js"><button class="button" data-part="trigger">New</button>
      <div data-part="content"><h2>New order</h2></div></div>`,
    tabs: (panels) =>
      `<div class="tabs tabs-js">${each(TABS, (tab, at) => `<div data-label="${tab}">${panels[at]}</div>`)}</div>`,
    menu: () => `<div class="menu menu-js"><button data-part="trigger">Actions</button><ul data-part="content">
      ${each(ACTIONS, (action) => `<li data-part="item" data-value="${action}">${action}</li>`)}</ul></div>`,
  }),
  untilIdle: startPartwise,
};

const BOOTSTRAP_STYLES = [
  "bootstrap/dist/css/bootstrap.min.css",
  "tom-select/dist/css/tom-select.bootstrap5.min.css",
  "flatpickr/dist/flatpickr.min.css",
];
const BOOTSTRAP_SCRIPTS = [
  "bootstrap/dist/js/bootstrap.bundle.min.js",
  "tom-select/dist/js/tom-select.base.min.js",
  "flatpickr/dist/flatpickr.min.js",
];

const BOOTSTRAP = {
  head: `${each(BOOTSTRAP_STYLES, (path) => links(`${PEERS}/${path}`))}
    ${each(BOOTSTRAP_SCRIPTS, (path) => `<script defer src="${PEERS}/${path}"></script>`)}
    <script type="module">
      for (const select of document.querySelectorAll("select")) new TomSelect(select);
      for (const button of document.querySelectorAll("[data-bs-toggle=tooltip]")) new bootstrap.Tooltip(button);
      flatpickr("#due", { altInput: true, altFormat: "m/d/Y" });
    </script>`,
  body: bodyOf({
    select: (name) => nativeSelect(name, 'class="form-select"'),
    combobox: (name) => nativeSelect(name, 'class="form-select"'),
    date: DATE,
    toggle:
      '<label class="form-check form-switch"><input class="form-check-input" type="checkbox" name="on"> On</label>',
    checkbox: '<label class="form-check"><input class="form-check-input" type="checkbox" name="paid"> Paid</label>',
    tooltip: () => '<button class="btn" data-bs-toggle="tooltip" title="Help">?</button>',
    dialog: `<button class="btn" data-bs-toggle="modal" data-bs-target="#new">New</button>
      <div id="new" class="modal"><div class="modal-dialog"><div class="modal-content"><h2>New order</h2></div></div></div>`,
    tabs: (panels) => `<div class="nav nav-tabs" role="tablist">
      ${each(TABS, (tab, at) => `<button class="nav-link ${at ? "" : "active"}" data-bs-toggle="tab" data-bs-target="#${tab}">${tab}</button>`)}</div>
      <div class="tab-content">${each(TABS, (tab, at) => `<div id="${tab}" class="tab-pane ${at ? "" : "active"}">${panels[at]}</div>`)}</div>`,
    menu: () => `<div class="dropdown"><button class="btn" data-bs-toggle="dropdown">Actions</button><ul class="dropdown-menu">
      ${each(ACTIONS, (action) => `<li><a class="dropdown-item" href="#">${action}</a></li>`)}</ul></div>`,
  }),
  untilIdle: untilQuiet,
};

const awesomeSelect = (name) =>
  `<wa-select name="${name}" label="Choice" value="v0">${options("wa-option")}</wa-select>`;

/** Its free package has no combobox and no date picker, so a select and a native date stand in. */
const WEB_AWESOME = {
  head: `${links(`${AWESOME}/styles/themes/default.css`)}<script type="module" src="/entries/web-awesome.js"></script>`,
  body: bodyOf({
    select: awesomeSelect,
    combobox: awesomeSelect,
    date: '<wa-input type="date" name="due" label="Due" value="2026-04-03"></wa-input>',
    toggle: '<wa-switch name="on">On</wa-switch>',
    checkbox: '<wa-checkbox name="paid">Paid</wa-checkbox>',
    tooltip: (index) => `<button id="help${index}">?</button><wa-tooltip for="help${index}">Help</wa-tooltip>`,
    dialog: '<button data-dialog="open new">New</button><wa-dialog id="new" label="New order"></wa-dialog>',
    tabs: (panels) => `<wa-tab-group>${each(TABS, (tab) => `<wa-tab panel="${tab}">${tab}</wa-tab>`)}
      ${each(TABS, (tab, at) => `<wa-tab-panel name="${tab}">${panels[at]}</wa-tab-panel>`)}</wa-tab-group>`,
    menu: () => `<wa-dropdown><button slot="trigger">Actions</button>
      ${each(ACTIONS, (action) => `<wa-dropdown-item value="${action}">${action}</wa-dropdown-item>`)}</wa-dropdown>`,
  }),
  untilIdle: untilQuiet,
};

const trigger = (page) => page.getByRole("button", { name: "Actions" }).nth(4);
const expectOpenMenu = (page) => expect(page.getByText("Archive").filter({ visible: true })).toHaveCount(1);

const loading = ({ head, body, untilIdle }) => ({
  head,
  body,
  work: untilIdle,
  isPageLoad: true,
  async check(page) {
    const posted = await page.evaluate(() => `${new URLSearchParams(new FormData(document.forms[0]))}`);
    expect(posted).toBe("a=v0&b=v0&c=v0&due=2026-04-03");
    await trigger(page).click();
    await expectOpenMenu(page);
  },
});

/** Runs in the page. Returns the time from the pointer's arrival to the frame that shows the menu. */
async function untilOpen() {
  const item = document.querySelectorAll("tr")[4].querySelector("li, wa-dropdown-item");
  do await new Promise(requestAnimationFrame);
  while (!item.checkVisibility());
  return performance.now() - window.arrival;
}

function clicking({ head, body, untilIdle }) {
  let point;
  return {
    head,
    body,
    async prepare(page) {
      await untilIdle(page);
      await trigger(page).scrollIntoViewIfNeeded();
      const { x, y, width, height } = await trigger(page).boundingBox();
      point = [x + width / 2, y + height / 2];
      await run(page, () =>
        addEventListener("pointerover", ({ timeStamp }) => Object.assign(window, { arrival: timeStamp }), {
          capture: true,
          once: true,
        }),
      );
    },
    async work(page) {
      await page.mouse.click(...point);
      return { figures: { waitMs: await run(page, untilOpen) } };
    },
    check: expectOpenMenu,
  };
}

/** The same markup, with neither stylesheet nor script. */
const NO_SCRIPT = {
  body: PARTWISE.body,
  work: untilQuiet,
  isPageLoad: true,
  check: (page) => expect(trigger(page)).toBeVisible(),
};

const LIBRARIES = { Partwise: PARTWISE, "Bootstrap stack": BOOTSTRAP, "Web Awesome": WEB_AWESOME };
const forEachLibrary = (contender) =>
  Object.fromEntries(Object.entries(LIBRARIES).map(([name, library]) => [name, contender(library)]));

export default [
  { name: "Load an everyday page", contenders: { ...forEachLibrary(loading), "No script": NO_SCRIPT } },
  { name: "First click on a menu of that page", contenders: forEachLibrary(clicking) },
];
