import { around, crates, group, items, options, values, withJson, withParts } from "../lists.js";

const FRUIT = options("Apple", "Banana*", "Blood orange", "Cherry!", "Damson", "Elder");
const select = (attributes) => around("select", FRUIT, attributes);
const MANY = select({ select: "multiple" });
const LONG = around("select", options(...crates(300)));
const PARTS = withParts("select", `<div data-part="content">${items("Apple", "Banana")}</div>`);
const CLOSED = 'combobox "Fruit" expanded=false';
const OPEN = "Tab Enter";

export default {
  patterns: ["combobox"],
  html: select(),
  roles: [
    { rule: "It is a combobox, named by its label, whose value is the choice", has: `${CLOSED} value=Banana` },
    { rule: "It says that it opens a listbox", has: "combobox hasPopup=listbox", lacks: "listbox" },
    {
      rule: "Open, it says so and controls a listbox of its own name",
      from: OPEN,
      has: ["combobox expanded controls=listbox", 'listbox "Fruit" !multiselectable > option "Apple" selected=false'],
      focus: 'option "Banana" selected',
    },
    { rule: "A disabled item says so", from: OPEN, has: 'option "Cherry" disabled' },
    { rule: "With `multiple`, the listbox says so", html: MANY, from: OPEN, has: "listbox multiselectable" },
    {
      rule: "Groups are named",
      html: around("select", group("Stone", "Plum")),
      from: OPEN,
      has: 'listbox > group "Stone" > option "Plum"',
    },
    {
      rule: "An item of a list that is drawn in part has its position",
      html: LONG,
      from: `${OPEN} End`,
      focus: 'option "Crate 300" @aria-posinset=300 @aria-setsize=300',
    },
    {
      rule: "It is required or disabled as its select is",
      source: "native",
      trials: [
        { html: select({ select: "required" }), has: "combobox @aria-required=true" },
        { html: select({ select: "disabled" }), has: "combobox disabled" },
      ],
    },
  ],
  keys: [
    {
      key: "Enter, Space, ↓, ↑",
      where: "Closed",
      does: "Opens the list on the choice",
      trials: [
        ...["Enter", "Space", "ArrowDown", "ArrowUp"].map((press) => ({
          from: "Tab",
          press,
          focus: 'option "Banana"',
        })),
        { html: PARTS, from: "Tab", press: "ArrowUp", focus: 'option "Banana" selected=false' },
      ],
    },
    {
      key: "Alt+↓, Alt+↑, F4",
      where: "Closed",
      does: "Opens the list on the choice",
      source: "native",
      trials: ["Alt+ArrowDown", "Alt+ArrowUp", "F4"].map((press) => ({ from: "Tab", press, focus: 'option "Banana"' })),
    },
    {
      key: "→, ←",
      where: "Closed",
      does: "Chooses the next or previous item",
      source: "native",
      trials: [
        { from: "Tab", press: "ArrowRight ArrowRight", focus: CLOSED, posts: values("Damson") },
        { from: "Tab", press: "ArrowLeft", posts: values("Apple") },
      ],
    },
    {
      key: "Home, End",
      where: "Closed",
      does: "Chooses the first or last item",
      source: "native",
      trials: [
        { from: "Tab", press: "End", focus: CLOSED, posts: values("Elder") },
        { from: "Tab", press: "Home", posts: values("Apple") },
      ],
    },
    {
      key: "Page Down, Page Up",
      where: "Closed",
      does: "Chooses the item ten places on or back",
      source: "native",
      html: LONG,
      from: "Tab",
      press: "PageDown PageDown PageUp",
      focus: CLOSED,
      posts: values("Crate 11"),
    },
    {
      key: "Letters",
      where: "Closed",
      does: "Choose the next item that starts with them",
      source: "native",
      from: "Tab",
      press: "d",
      focus: CLOSED,
      posts: values("Damson"),
    },
    {
      key: "↓, ↑",
      where: "Open",
      does: "Highlights the next or previous item",
      trials: [
        { from: OPEN, press: "ArrowDown ArrowDown", focus: 'option "Damson"', posts: values("Banana") },
        { from: OPEN, press: "ArrowUp ArrowUp", focus: 'option "Apple"' },
      ],
    },
    {
      key: "Home, End",
      where: "Open",
      does: "Highlights the first or last item",
      source: "apg-optional",
      trials: [
        { from: OPEN, press: "Home", focus: 'option "Apple"' },
        { from: OPEN, press: "End", focus: 'option "Elder"' },
      ],
    },
    {
      key: "Page Down, Page Up",
      where: "Open",
      does: "Highlights the item ten places on or back",
      source: "native",
      trials: [
        { html: LONG, from: OPEN, press: "PageDown PageDown PageDown PageUp", focus: 'option "Crate 21"' },
        { from: OPEN, press: "PageDown", focus: 'option "Elder"' },
      ],
    },
    {
      key: "Letters",
      where: "Open",
      does: "Highlight the next item that starts with them",
      from: OPEN,
      press: "b",
      focus: 'option "Blood orange"',
      posts: values("Banana"),
    },
    {
      key: "Enter, Space",
      where: "Open",
      does: "Chooses the highlighted item and closes. With `multiple`, adds or removes it",
      trials: [
        { from: `${OPEN} End`, press: "Enter", focus: `${CLOSED} value=Elder`, posts: values("Elder") },
        { html: withJson("select", ["Fig"]), from: OPEN, press: "Space", focus: CLOSED, posts: values("Fig") },
        { html: MANY, from: OPEN, press: "Space End Control+Space", focus: "option selected", posts: values("Elder") },
      ],
    },
    {
      key: "Tab, Shift+Tab",
      where: "Open",
      does: "Chooses the highlighted item, closes and moves on. With `multiple`, it chooses nothing",
      source: "native",
      trials: [
        { from: `${OPEN} End`, press: "Tab", focus: 'button "After"', has: CLOSED, posts: values("Elder") },
        { html: PARTS, from: OPEN, press: "Shift+Tab", focus: 'button "Before"', has: CLOSED, posts: values("Apple") },
        { html: MANY, from: `${OPEN} End`, press: "Tab", focus: 'button "After"', posts: values("Banana") },
        { from: `${OPEN} End Tab`, press: "Shift+Tab Enter", focus: 'option "Elder"' },
      ],
    },
    {
      key: "Alt+↑, Alt+↓, F4",
      where: "Open",
      does: "Does the same, and stays on the select",
      source: "native",
      trials: ["Alt+ArrowUp", "Alt+ArrowDown", "F4"].map((press) => ({
        from: `${OPEN} End`,
        press,
        focus: CLOSED,
        posts: values("Elder"),
      })),
    },
    {
      key: "Escape",
      where: "Open",
      does: "Closes, and keeps the choice",
      from: `${OPEN} End`,
      press: "Escape",
      focus: CLOSED,
      posts: values("Banana"),
    },
    {
      key: "Shift with a key that moves, Shift+Space, Control+A",
      where: "Open, with `multiple`",
      does: "Choose many items, as in a [listbox](listbox.md#keys)",
      source: "native",
      html: MANY,
      from: OPEN,
      trials: [
        {
          press: "Shift+End Shift+ArrowUp",
          focus: 'option "Damson"',
          posts: values("Banana", "Blood orange", "Damson"),
        },
        { press: "Home Shift+Space", posts: values("Apple", "Banana") },
        { press: "Control+a", posts: values("Apple", "Banana", "Blood orange", "Damson", "Elder") },
      ],
    },
    {
      key: "Space",
      where: "On the select-all control",
      does: "Chooses every item, or gives them all up",
      html: around("select", options("Apple*", "Fig"), { host: "data-select-all", select: "multiple" }),
      from: "Tab",
      trials: [
        { press: "Space", focus: 'checkbox "Fruit: Select all"', posts: values("Apple", "Fig") },
        { press: "Space Space", posts: [] },
      ],
    },
  ],
  departures: [
    {
      pattern: "The focus stays on the combobox while its list is open",
      partwise: "It moves to the list, and comes back as the list closes",
      reason: "A list can hold controls of the page's own, and can be multiple",
    },
    {
      pattern: "The highlighted option is the selected one",
      partwise: "Only a chosen item is selected",
      reason: "The visitor can tell the standing choice from the item under the highlight",
    },
  ],
};
