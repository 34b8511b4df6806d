const item = (name) => `<div data-part="item">${name}</div>`;
const menu = (name, items, attributes = "") => `<div class="menu menu-js">
  <button data-part="trigger" ${attributes}>${name}</button><div data-part="content">${items}</div></div>`;
const FILE = menu("File", `${item("New")}<div data-part="trigger-item" data-child="export">Export</div>`);
const EDIT = menu("Edit", item("Undo") + item("Redo"));
const bar = (attributes = "", more = '<button disabled>Sync</button><hr><a href="#help">Help</a>') =>
  `<div class="pw-menubar menubar-js" aria-label="Editor" ${attributes}>${FILE}${EDIT}${more}</div>
  <div id="export" class="menu menu-js"><div data-part="content">${item("PDF")}</div></div>`;
const vertical = bar('data-orientation="vertical"');
const unavailable = bar("", menu("View", item("Zoom"), "data-disabled"));
const json = `<script type="application/json" data-menu="k">[{"id": "f", "name": "File", "children": ["New"]},
  {"id": "e", "name": "Edit", "children": ["Undo"]}, {"name": "Help", "href": "#help"}]</script>
  <div id="bar" class="menu menu-js" data-json="k" data-aria-label="Editor"></div>`;
const list = `<ul class="pw-menubar menubar-js" aria-label="Editor"><li>${EDIT}</li><li><a href="#a">Help</a></li></ul>`;
const IN_SUBMENU = "Tab ArrowUp ArrowRight";

export default {
  patterns: ["menubar"],
  html: bar(),
  roles: [
    {
      rule: "It is a named menu bar of menu items",
      has: ['menubar "Editor" orientation=horizontal > menuitem "Edit"', 'menubar > menuitem "Help"'],
      lacks: ["link", "listitem", "menubar > button"],
      trials: [{}, { html: json }, { html: list }],
    },
    {
      rule: "An item with a menu says so, and whether that is open",
      trials: [
        { has: ['menuitem "File" hasPopup=menu expanded=false', 'menuitem "Help" !hasPopup'] },
        { from: "Tab Enter", has: ['menuitem "File" expanded', 'menubar > menu "File"'] },
      ],
    },
    { rule: "Only the first item is a tab stop", has: ['* "File" @tabindex=0', '* "Edit" @tabindex=-1'] },
    { rule: "A disabled item says so", html: unavailable, has: 'menuitem "View" disabled' },
    { rule: "A separator lies across the bar", has: "menubar > separator orientation=vertical" },
    { rule: "A vertical bar says so", html: vertical, has: "menubar orientation=vertical" },
  ],
  keys: [
    {
      key: "Tab, Shift+Tab",
      where: "Anywhere",
      does: "Enters at the item that last had the focus, or else at the first. Leaves the bar, and closes its menus",
      trials: [
        { press: "Tab", focus: 'menuitem "File"' },
        { html: json, from: "Tab", press: "Tab", focus: 'button "After"' },
        { from: "Tab ArrowRight Tab", press: "Shift+Tab", focus: 'menuitem "Edit"' },
        { from: IN_SUBMENU, press: "Tab", focus: 'button "After"', lacks: "menu" },
        { from: "Tab Enter ArrowRight", press: "Shift+Tab", focus: 'button "Before"', lacks: "menu" },
      ],
    },
    {
      key: "→, ←",
      where: "In the bar",
      does: "Goes to the next or previous item, round the ends",
      from: "Tab",
      lacks: "menu",
      trials: [
        { press: "ArrowRight ArrowRight", focus: 'menuitem "Help"' },
        { html: json, press: "ArrowRight", focus: 'menuitem "Edit"' },
        { html: unavailable, press: "ArrowLeft", focus: 'menuitem "View"' },
        { dir: "rtl", press: "ArrowLeft", focus: 'menuitem "Edit"' },
        { html: vertical, press: "ArrowDown", focus: 'menuitem "Edit"' },
        { html: vertical, press: "ArrowUp", focus: 'menuitem "Help"' },
        { html: bar('data-loop-focus="false"'), press: "ArrowLeft", stays: true, focus: 'menuitem "File"' },
      ],
    },
    {
      key: "Home, End",
      where: "In the bar",
      does: "Goes to the first or last item",
      trials: [
        { from: "Tab", press: "End", focus: 'menuitem "Help"' },
        { from: "Tab End", press: "Home", focus: 'menuitem "File"' },
      ],
    },
    {
      key: "A letter",
      where: "In the bar",
      does: "Goes to the next item that starts with it",
      source: "apg-optional",
      from: "Tab",
      press: "h",
      trials: [
        { focus: 'menuitem "Help"' },
        { html: bar('data-typeahead="false"'), stays: true, focus: 'menuitem "File"' },
      ],
    },
    {
      key: "Enter, Space",
      where: "In the bar",
      does: "Opens the menu at its first item, or follows the link, or presses the button",
      from: "Tab",
      trials: [
        { press: "Enter", focus: 'menuitem "New"' },
        { press: "Space", focus: 'menuitem "New"' },
        { from: "Tab End", press: "Space", holds: () => location.hash === "#help" },
        { html: unavailable, from: "Tab End", press: "Enter Space ArrowDown", stays: true, lacks: "menu" },
      ],
    },
    {
      key: "↓, ↑",
      where: "In the bar",
      does: "Opens the menu at its first or last item",
      from: "Tab",
      trials: [
        { press: "ArrowDown", focus: 'menuitem "New"' },
        { press: "ArrowUp", focus: 'menuitem "Export"' },
        { html: vertical, press: "ArrowRight", focus: 'menuitem "New"' },
        { html: vertical, dir: "rtl", press: "ArrowLeft", focus: 'menuitem "New"' },
      ],
    },
    {
      key: "→",
      where: "In a menu",
      does: "Opens a submenu, or else goes to the bar's next item and opens its menu",
      from: "Tab Enter",
      press: "ArrowRight",
      trials: [
        { from: "Tab ArrowUp", focus: 'menuitem "PDF"' },
        { from: IN_SUBMENU, focus: 'menuitem "Undo"', lacks: ['menu "File"', 'menu "Export"'] },
        { html: json, focus: 'menuitem "Undo"', lacks: 'menu "File"' },
        { dir: "rtl", press: "ArrowLeft", focus: 'menuitem "Undo"' },
        { press: "ArrowRight ArrowRight", focus: 'menuitem "Help"', lacks: "menu" },
        { from: "Tab Enter ArrowRight ArrowRight", focus: 'menuitem "New"' },
        { html: vertical, stays: true, focus: 'menuitem "New"' },
      ],
    },
    {
      key: "←",
      where: "In a menu",
      does: "Closes a submenu, or else goes to the bar's previous item and opens its menu",
      press: "ArrowLeft",
      trials: [
        { from: IN_SUBMENU, focus: 'menuitem "Export" expanded=false' },
        { from: "Tab ArrowRight Enter", focus: 'menuitem "New"', lacks: 'menu "Edit"' },
        { html: vertical, from: "Tab Enter", focus: 'menuitem "File" expanded=false' },
      ],
    },
    {
      key: "Escape",
      where: "In a menu",
      does: "Closes one level, and returns to its item",
      trials: [
        { from: "Tab Enter ArrowRight", press: "Escape", focus: 'menuitem "Edit" expanded=false' },
        { from: "Tab Enter ArrowLeft", press: "Escape ArrowRight", focus: 'menuitem "File"', lacks: "menu" },
      ],
    },
  ],
};
