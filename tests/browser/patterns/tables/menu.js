const item = (name, attributes = "") => `<div data-part="item" data-value="${name}" ${attributes}>${name}</div>`;
const ITEMS = `${item("Copy")}${item("Cut", "data-disabled")}<hr data-part="separator">
  <div data-part="trigger-item">Share</div>
  <div class="menu menu-js"><div data-part="content">${item("Mail")}${item("Post")}</div></div>${item("Étude")}`;
const menu = (attributes = "", items = ITEMS, trigger = '<button data-part="trigger">Actions</button>') =>
  `<div class="menu menu-js" ${attributes}>${trigger}<div data-part="content">${items}</div></div>`;
const options = (attributes) =>
  menu(
    attributes,
    `${item("Grid", 'data-type="checkbox" data-name="grid"')}
    <div data-part="item-group" data-type="radio" data-name="by"><div data-part="item-group-label">Sort</div>
    ${item("Date", "data-checked")}${item("Size")}</div>`,
  );
const inline = menu(
  "",
  `<div data-part="inline-group"><div data-part="inline-trigger">Save</div>
  <div data-part="inline-content">${item("Small")}</div></div>`,
);
const json = `<script type="application/json" data-menu="k">["Copy", {"name": "Share", "children": ["Mail"]}]</script>
  ${menu('data-json="k"', "")}`;
const shut = menu("", ITEMS, '<button data-part="trigger" data-disabled>Actions</button>');
const OPEN = "Tab Enter";
const ON_SHARE = "Tab Enter s";
const closed = { focus: 'button "Actions" expanded=false', lacks: "menu" };

export default {
  patterns: ["menu-button", "menubar"],
  html: menu(),
  roles: [
    { rule: "The trigger is a button that opens a menu", has: 'button "Actions" hasPopup=menu expanded=false' },
    { rule: "It says that the menu is open, and points at it", from: OPEN, has: "button expanded controls=menu" },
    { rule: "The items are in a menu that the trigger names", from: OPEN, has: 'menu "Actions" > menuitem "Copy"' },
    { rule: "A disabled item says so", from: OPEN, has: 'menuitem "Cut" disabled' },
    { rule: "So does a disabled trigger", source: "own", html: shut, has: 'button "Actions" disabled' },
    { rule: "A separator is horizontal", from: OPEN, has: "menu > separator orientation=horizontal" },
    {
      rule: "An item with a submenu says so, and names it",
      trials: [
        { from: OPEN, has: 'menuitem "Share" hasPopup=menu expanded=false' },
        { from: `${ON_SHARE} Enter`, has: ['menuitem "Share" expanded', 'menu "Share" > menuitem "Mail"'] },
      ],
    },
    {
      rule: "Checkbox and radio items say whether they are checked",
      html: options(),
      from: OPEN,
      has: ['menuitemcheckbox "Grid" checked=false', 'group "Sort" > menuitemradio "Date" checked'],
    },
  ],
  keys: [
    {
      key: "Enter, Space",
      where: "On the trigger",
      does: "Opens at the first item",
      from: "Tab",
      trials: [
        { press: "Enter", focus: 'menuitem "Copy"' },
        { html: json, press: "Space", focus: 'menuitem "Copy"' },
        { html: shut, press: "Enter Space ArrowDown", stays: true, lacks: "menu" },
      ],
    },
    {
      key: "↓, ↑",
      where: "On the trigger",
      does: "Opens at the first or last item",
      source: "apg-optional",
      from: "Tab",
      trials: [
        { press: "ArrowDown", focus: 'menuitem "Copy"' },
        { press: "ArrowUp", focus: 'menuitem "Étude"' },
      ],
    },
    {
      key: "↓, ↑",
      where: "In the menu",
      does: "Moves, also to a disabled item. With `data-loop-focus` it goes round the ends",
      from: OPEN,
      trials: [
        { press: "ArrowDown", focus: 'menuitem "Cut"' },
        { press: "End ArrowDown ArrowUp", focus: 'menuitem "Share"' },
        { html: menu("data-loop-focus"), press: "ArrowUp", focus: 'menuitem "Étude"' },
      ],
    },
    {
      key: "Home, End, Page Up, Page Down",
      where: "In the menu",
      does: "Goes to the first or last item",
      trials: [
        { from: OPEN, press: "End", focus: 'menuitem "Étude"' },
        { from: OPEN, press: "PageDown", focus: 'menuitem "Étude"' },
        { from: "Tab ArrowUp", press: "Home", focus: 'menuitem "Copy"' },
        { from: "Tab ArrowUp", press: "PageUp", focus: 'menuitem "Copy"' },
      ],
    },
    {
      key: "Enter, Space",
      where: "In the menu",
      does: "Chooses the item, or opens its submenu",
      trials: [
        { from: OPEN, press: "Enter", ...closed },
        { html: options(), from: OPEN, press: "Enter", posts: ["grid=Grid", "by=Date"], ...closed },
        {
          html: options('data-close-on-select="false"'),
          from: "Tab ArrowUp",
          press: "Space",
          focus: 'menuitemradio "Size" checked',
          posts: ["by=Size"],
        },
        { from: "Tab ArrowUp ArrowUp", press: "Space", focus: 'menuitem "Mail"' },
        { from: `${OPEN} ArrowDown`, press: "Enter Space", stays: true, focus: 'menuitem "Cut"' },
      ],
    },
    {
      key: "→, ←",
      where: "In the menu",
      does: "Opens or closes a submenu or inline group. They are mirrored right to left",
      from: ON_SHARE,
      trials: [
        { html: json, press: "ArrowRight", focus: 'menuitem "Mail"' },
        { dir: "rtl", press: "ArrowLeft", focus: 'menuitem "Mail"' },
        { from: `${ON_SHARE} ArrowRight`, press: "ArrowLeft", focus: 'menuitem "Share" expanded=false' },
        { html: inline, from: OPEN, press: "ArrowRight ArrowDown", focus: 'menuitem "Small"' },
        { from: OPEN, press: "ArrowRight ArrowLeft", stays: true, focus: 'menuitem "Copy"' },
      ],
    },
    {
      key: "Letters",
      where: "In the menu",
      does: "Goes to the item that starts with them, whatever its accents",
      source: "apg-optional",
      from: OPEN,
      press: '"et"',
      focus: 'menuitem "Étude"',
    },
    {
      key: "Escape",
      where: "In the menu",
      does: "Closes one level",
      press: "Escape",
      trials: [
        { from: OPEN, ...closed },
        { from: `${ON_SHARE} ArrowRight`, focus: 'menuitem "Share" expanded=false' },
      ],
    },
    {
      key: "Tab, Shift+Tab",
      where: "In the menu",
      does: "Closes every level, and moves on from the trigger",
      lacks: "menu",
      trials: [
        { from: `${ON_SHARE} ArrowRight`, press: "Tab", focus: 'button "After"' },
        { from: OPEN, press: "Shift+Tab", focus: 'button "Before"' },
      ],
    },
  ],
  departures: [
    {
      pattern: "A submenu is the element that follows its item.",
      partwise: "It stays where it is written, which may be beside its parent. Its item points at it and names it.",
      reason: "Moving the author's elements would break morphs and forms.",
    },
  ],
};
