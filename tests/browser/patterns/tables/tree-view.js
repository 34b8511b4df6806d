import { around, crates, group, options, values, withJson, withParts } from "../lists.js";

const branch = (id, ...children) => ({ id, children });
const DATA = [
  { ...branch("Stone", "Plum", { id: "Sloe", disabled: true }, branch("Cherry", "Morello")), expanded: true },
  branch("Soft", "Fig"),
  "Quince",
];
const tree = (host) => withJson("tree-view", DATA, host);
const MANY = tree('data-selection-mode="multiple"');
const BOXES = tree('data-checkboxes data-default-checked-value="Plum"');
const native = (select = 'size="4"') =>
  around("tree-view", group("Stone", "Plum", "Sloe*") + group("Soft", "Fig"), { select });
const PARTS = withParts(
  "tree-view",
  `<ul data-part="tree"><li data-part="branch" data-id="Stone"><div data-part="branch-control">Stone</div>
    <ul data-part="branch-content" id="own"><li data-part="item" data-id="Plum">Plum</li></ul></li></ul>`,
  'data-default-expanded-value="Stone"',
);
const DISABLED = `<fieldset disabled>${native()}</fieldset>`;
const SEVERAL = "In a multiple selection";
const on = (name, state = "") => `treeitem "${name}" ${state}`;

export default {
  patterns: ["treeview"],
  html: tree(),
  roles: [
    {
      rule: "It is a tree, named by its label, in which an open branch owns a group of its children",
      trials: [tree(), native(), PARTS].map((html) => ({
        html,
        has: 'tree "Fruit" > treeitem "Stone" expanded > group > treeitem "Plum"',
        lacks: "tree > button",
      })),
    },
    {
      rule: "Only a branch says whether it is open",
      has: [on("Soft", "expanded=false"), on("Plum", "!@aria-expanded")],
    },
    {
      rule: "Each node has its level and position",
      html: native(),
      has: [on("Soft", "level=1 @aria-posinset=2 @aria-setsize=2"), on("Plum", "level=2 @aria-posinset=1")],
    },
    {
      rule: "Only a node that can be selected says whether it is",
      html: native(),
      has: [on("Sloe", "selected"), on("Plum", "selected=false"), on("Stone", "!@aria-selected")],
    },
    {
      rule: "It says whether several can be chosen",
      trials: [
        { has: "tree !multiselectable" },
        ...[native("multiple"), BOXES].map((html) => ({ html, has: "tree multiselectable" })),
      ],
    },
    {
      rule: "With checkboxes, nodes say whether they are checked instead",
      html: BOXES,
      has: [on("Stone", "checked=mixed"), on("Plum", "checked"), on("Quince", "checked=false")],
      lacks: ["checkbox", "treeitem @aria-selected"],
    },
    {
      rule: "In a disabled fieldset it is disabled",
      source: "native",
      html: DISABLED,
      has: "tree disabled > treeitem disabled",
    },
  ],
  keys: [
    {
      key: "Tab",
      does: "Enters on the first selected node, or else the first. It passes over a disabled tree",
      trials: [
        { press: "Tab", focus: on("Stone") },
        { html: native(), press: "Tab", focus: on("Sloe") },
        { from: "Tab", press: "Tab", focus: 'button "After"' },
        { html: DISABLED, press: "Tab", focus: 'button "After"' },
      ],
    },
    {
      key: "↓, ↑",
      does: "Moves to the next or previous node",
      trials: [
        { from: "Tab", press: "ArrowDown ArrowDown ArrowDown", focus: on("Soft", "expanded=false"), posts: [] },
        { from: "Tab End", press: "ArrowUp ArrowUp", focus: on("Cherry") },
      ],
    },
    {
      key: "→",
      does: "Opens a branch, or enters an open one. In right-to-left text, ← does",
      trials: [
        { from: "Tab End ArrowUp", press: "ArrowRight", focus: on("Soft", "expanded") },
        { html: PARTS, from: "Tab", press: "ArrowRight", focus: on("Plum") },
        { from: "Tab ArrowDown", press: "ArrowRight", focus: on("Plum"), stays: true },
        { dir: "rtl", from: "Tab", press: "ArrowLeft", focus: on("Plum") },
      ],
    },
    {
      key: "←",
      does: "Closes an open branch, or else moves to the parent. In right-to-left text, → does",
      trials: [
        { from: "Tab", press: "ArrowLeft", focus: on("Stone", "expanded=false"), lacks: on("Plum") },
        { html: native(), from: "Tab", press: "ArrowLeft", focus: on("Stone", "expanded") },
        { from: "Tab End", press: "ArrowLeft", focus: on("Quince"), stays: true },
        { dir: "rtl", from: "Tab c", press: "ArrowRight", focus: on("Stone") },
      ],
    },
    {
      key: "Home, End",
      does: "Moves to the first or last node that is shown",
      trials: [
        { html: native(), from: "Tab", press: "Home", focus: on("Stone") },
        { html: native(), from: "Tab", press: "End", focus: on("Soft", "expanded=false") },
      ],
    },
    {
      key: "Page Down, Page Up",
      does: "Moves ten nodes on or back",
      source: "native",
      html: around("tree-view", options(...crates(30)), { select: 'size="4"' }),
      from: "Tab",
      press: "PageDown PageDown PageUp",
      focus: on("Crate 11"),
    },
    {
      key: "Letters",
      does: "Move to the next node that starts with them",
      from: "Tab",
      press: "s",
      focus: on("Soft"),
    },
    {
      key: "`*`",
      does: "Opens the branches of this level",
      source: "apg-optional",
      from: "Tab",
      press: "*",
      has: [on("Fig"), on("Cherry", "expanded=false")],
    },
    {
      key: "Enter",
      does: "Selects, opens or follows the node",
      trials: [
        { from: "Tab End", press: "Enter", posts: values("Quince") },
        { html: native(), from: "Tab End", press: "Enter", focus: on("Soft", "expanded"), posts: values("Sloe") },
      ],
    },
    {
      key: "Space, Control+Space",
      does: "Ticks the checkbox. In a multiple selection, adds or removes the node. Otherwise acts as Enter",
      trials: [
        { html: BOXES, from: "Tab End", press: "Space", posts: values("Plum", "Quince") },
        { html: MANY, from: "Tab ArrowDown", press: "Space End Space", posts: values("Plum", "Quince") },
        { html: native("multiple"), from: "Tab", press: "Space ArrowUp Control+Space", posts: values("Plum") },
        { from: "Tab End", press: "Space", posts: values("Quince") },
      ],
    },
    {
      key: "Control+↓, Control+↑",
      where: SEVERAL,
      does: "Moves as the arrow alone does",
      html: MANY,
      from: "Tab",
      press: "Control+ArrowDown Control+ArrowDown Control+ArrowUp",
      focus: on("Plum"),
      posts: [],
    },
    {
      key: "Shift with ↓, ↑, Home, End or a page key",
      where: `${SEVERAL}, or with checkboxes`,
      does: "Adds the nodes that it moves over. Moving back gives them up again",
      source: "apg-optional",
      html: MANY,
      trials: [
        { from: "Tab End Space Home", press: "Shift+ArrowDown", posts: values("Quince", "Stone", "Plum") },
        { from: "Tab End", press: "Shift+ArrowUp Shift+ArrowUp Shift+ArrowDown", posts: values("Soft", "Quince") },
        { html: native("multiple"), from: "Tab", press: "Control+Shift+Home", posts: values("Plum", "Sloe") },
        { html: BOXES, from: "Tab", press: "Control+Shift+End", posts: values("Plum", "Quince") },
      ],
    },
    {
      key: "Shift+Space",
      where: `${SEVERAL}, or with checkboxes`,
      does: "Adds the nodes from the one chosen last to this one",
      source: "apg-optional",
      html: MANY,
      from: "Tab ArrowDown Space End ArrowUp",
      press: "Shift+Space",
      posts: values("Plum", "Cherry", "Soft"),
    },
    {
      key: "Control+A, Command+A",
      where: `${SEVERAL}, or with checkboxes`,
      does: "Adds every enabled node, in closed branches too",
      source: "apg-optional",
      trials: [
        { html: native("multiple"), from: "Tab", press: "Control+a", posts: values("Plum", "Sloe", "Fig") },
        { html: BOXES, from: "Tab", press: "Meta+a", posts: values("Plum", "Morello", "Fig", "Quince") },
      ],
    },
    {
      key: "F2",
      does: "Edits the label, with `data-can-rename`. Enter takes the new one, and Escape keeps the old",
      source: "own",
      html: tree("data-can-rename"),
      trials: [
        { from: "Tab", press: 'F2 "Pit" Enter', focus: on("Pit") },
        { from: 'Tab F2 "Pit"', press: "Escape", focus: on("Stone") },
      ],
    },
  ],
  departures: [
    {
      pattern: "Shift with an arrow toggles the next node",
      partwise: "It grows or shrinks a range, and keeps the choices outside it",
      reason: "A native list makes a range too, and no earlier choice is lost unheard",
    },
    {
      pattern: "The focus enters on the selected node",
      partwise: "When it comes back, it enters where it left",
      reason: "The visitor keeps their place in a large tree",
    },
    {
      pattern: "Nodes are either selected or checked",
      partwise: "In a tree with checkboxes, the one that was clicked also says that it is selected",
      reason: "It looks selected, and pages show its details beside the tree",
    },
  ],
};
