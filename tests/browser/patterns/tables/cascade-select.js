import { around, crates, group, values, withJson } from "../lists.js";

const LEVELS =
  group("Stone", "Peach", "Plum*", "Sloe!", "Greengage") + group("Soft", "Fig") + group("Boxed", ...crates(25));
const MANY = around("cascade-select", LEVELS, { select: "multiple" });
const PARENTS = withJson("cascade-select", [{ id: "Stone", children: ["Plum"] }], "data-allow-parent-selection");
const CLOSED = 'combobox "Fruit" expanded=false';
const OPEN = "Tab Enter";
const on = (name) => `treeitem "${name}"`;

export default {
  patterns: ["combobox"],
  html: around("cascade-select", LEVELS),
  roles: [
    {
      rule: "It is a combobox that opens a tree, and its value is the path",
      has: `${CLOSED} hasPopup=tree value="Stone / Plum"`,
    },
    {
      rule: "Open, it controls a tree of its own name, in which an open branch owns its list",
      from: OPEN,
      has: ["combobox expanded controls=tree", 'treeitem "Soft" expanded=false level=1 !@aria-selected'],
      focus: 'tree "Fruit" > treeitem "Stone" expanded > group > treeitem "Plum" selected !@aria-expanded',
    },
    {
      rule: "Each item has its level and position",
      from: OPEN,
      focus: "treeitem level=2 @aria-posinset=2 @aria-setsize=4",
    },
    { rule: "With `multiple`, the tree says so", html: MANY, from: OPEN, has: "tree multiselectable" },
  ],
  keys: [
    {
      key: "Enter, Space, an arrow, Alt+↓, Alt+↑, F4",
      where: "Closed",
      does: "Opens the lists on the choice",
      trials: ["Enter", "Space", "ArrowDown", "ArrowUp", "ArrowLeft", "Alt+ArrowDown", "F4"].map((press) => ({
        from: "Tab",
        press,
        focus: on("Plum"),
      })),
    },
    {
      key: "Home, End, letters",
      where: "Closed",
      does: "Open the lists, and move in the first",
      source: "apg-optional",
      trials: [
        { from: "Tab", press: "Home", focus: on("Stone") },
        { from: "Tab", press: "End", focus: on("Boxed") },
        { from: "Tab", press: "b", focus: on("Boxed") },
      ],
    },
    {
      key: "↓, ↑, Home, End, letters",
      where: "Open",
      does: "Move within a level",
      from: OPEN,
      trials: [
        { press: "ArrowDown", focus: on("Greengage") },
        { press: "ArrowUp", focus: on("Peach") },
        { press: "Home", focus: on("Peach") },
        { press: "End", focus: on("Greengage") },
        { press: "g", focus: on("Greengage") },
      ],
    },
    {
      key: "Page Down, Page Up",
      where: "Open",
      does: "Moves ten places on or back",
      source: "native",
      from: "Tab End ArrowRight",
      press: "PageDown PageDown PageUp",
      focus: on("Crate 11"),
    },
    {
      key: "→",
      where: "Open",
      does: "Enters a branch. In right-to-left text, ← does",
      trials: [
        { from: "Tab Home", press: "ArrowRight", focus: on("Peach") },
        { dir: "rtl", from: "Tab Home", press: "ArrowLeft", focus: on("Peach") },
      ],
    },
    {
      key: "←",
      where: "Open",
      does: "Goes back a level, and at the top closes. In right-to-left text, → does",
      trials: [
        { from: OPEN, press: "ArrowLeft", focus: on("Stone") },
        { dir: "rtl", from: OPEN, press: "ArrowRight ArrowRight", focus: CLOSED },
      ],
    },
    {
      key: "Enter, Space",
      where: "Open",
      does: "Chooses the highlighted item, or enters a branch that cannot be chosen",
      trials: [
        { from: `${OPEN} Home`, press: "Enter", focus: CLOSED, posts: values("Peach") },
        { from: "Tab End", press: "Space", focus: on("Crate 1") },
        { html: PARENTS, from: OPEN, press: "Enter", posts: values("Stone") },
        { html: MANY, from: `${OPEN} Home`, press: "Control+Space", posts: values("Peach", "Plum") },
      ],
    },
    {
      key: "Tab, Shift+Tab",
      where: "Open",
      does: "Chooses the highlighted item, closes and moves on. On a branch, or with `multiple`, it chooses nothing",
      source: "native",
      trials: [
        { from: `${OPEN} Home`, press: "Tab", focus: 'button "After"', has: CLOSED, posts: values("Peach") },
        { from: "Tab End", press: "Shift+Tab", focus: 'button "Before"', has: CLOSED, posts: values("Plum") },
      ],
    },
    {
      key: "Alt+↑, Alt+↓, F4",
      where: "Open",
      does: "Does the same, and stays on the select",
      source: "native",
      from: `${OPEN} Home`,
      press: "Alt+ArrowUp",
      focus: CLOSED,
      posts: values("Peach"),
    },
    {
      key: "Escape",
      where: "Open",
      does: "Closes, and keeps the choice",
      from: `${OPEN} Home`,
      press: "Escape",
      focus: CLOSED,
      posts: values("Plum"),
    },
    {
      key: "Shift with a key that moves, Shift+Space, Control+A",
      where: "Open, with `multiple`",
      does: "Choose many items of a level, as in a [listbox](listbox.md#keys)",
      source: "native",
      html: MANY,
      from: OPEN,
      trials: [
        { press: "Shift+ArrowDown", focus: on("Greengage"), posts: values("Plum", "Greengage") },
        { press: "Home Shift+Space", posts: values("Peach", "Plum") },
        { press: "Control+a", posts: values("Peach", "Plum", "Greengage") },
      ],
    },
  ],
  departures: [
    {
      pattern: "In a tree popup, ↓, ↑, Home and End move through all open levels",
      partwise: "They stay in one level, and a branch opens as it is highlighted",
      reason: "The levels stand side by side, as columns",
    },
    {
      pattern: "The focus stays on the combobox while its popup is open",
      partwise: "It moves to the popup, and comes back as that closes",
      reason: "It works as the select does",
    },
  ],
};
