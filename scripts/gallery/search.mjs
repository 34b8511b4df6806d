/** The gallery's search. It is a command palette that lists every page, so it needs no index and no server. */
import { escapeHtml } from "../server/http.mjs";

/** What other libraries call a kind. */
const OTHER_NAMES = {
  "bottom-sheet": "action sheet",
  collapsible: "disclosure details",
  "color-picker": "colour",
  combobox: "autocomplete typeahead",
  confirm: "alert dialog",
  "data-table": "grid",
  "date-picker": "datepicker calendar",
  dialog: "modal",
  drawer: "offcanvas",
  "file-upload": "dropzone",
  form: "validation",
  hotkey: "shortcut",
  menu: "dropdown context",
  "pin-input": "otp",
  select: "dropdown",
  steps: "wizard stepper",
  "tags-input": "chips",
  toast: "notification flash snackbar",
  "toggle-group": "segmented",
  tokens: "theme colours",
};

/** A page is found by its name, its description and the headings of its examples. */
function keywordsOf({ name, lead = "", examples = [] }) {
  const text = [name, OTHER_NAMES[name], lead, ...examples.map(({ heading }) => heading)].join(" ");
  return [...new Set(text.replace(/<.*?>/g, "").match(/[\p{L}\p{N}-]+/gu))].join(" ");
}

export function search(groups, current) {
  const link = (page) =>
    `<a href="${page.name}.html" data-keywords="${escapeHtml(keywordsOf(page))}">${page.title}</a>`;
  const list = groups.map(
    ([group, pages]) => `<div data-part="item-group"><h2>${group}</h2>${pages.map(link).join("")}</div>`,
  );
  // That page's example has the same shortcut.
  const hasKeys = current !== "command-palette";
  return `<div id="site-search" class="pw-command-palette command-palette-js" data-placeholder="Find a component"${hasKeys ? "" : ' data-keys="off"'}>
    <button type="button" data-part="trigger" class="button button--sm">Search${hasKeys ? ' <kbd data-part="kbd" class="pw-kbd"></kbd>' : ""}</button>
    <div data-part="content"><div data-part="list">${list.join("")}</div></div></div>`;
}
