import { around, crates, group, items, options, values, withJson, withParts } from "../lists.js";

const FRUIT = ["Apple", "Banana", "Cherry!", "Damson", "Date", "Elder"];
const listbox = (labels, host, select = 'size="4"') => around("listbox", options(...labels), { host, select });
const ELDER = FRUIT.with(-1, "Elder*");
const MANY = listbox(ELDER, "", "multiple");
const EXTENDED = listbox(ELDER, 'data-selection-mode="extended"', "multiple");
const FOLLOWING = listbox(ELDER, 'data-selection-mode="extended" data-select-on-highlight', "multiple");
const ROW = listbox(FRUIT, 'data-orientation="horizontal"');
const GRID = withJson("listbox", crates(9), 'data-column-count="3" data-selection-mode="multiple"');
const LONG = listbox(crates(300));
const FILTERED = withParts(
  "listbox",
  `<input data-part="input" aria-label="Filter"><div data-part="content">${items("Apple", "Banana", "Date")}</div>`,
  'data-multiple data-default-value="Apple"',
);
const DISABLED = `<fieldset disabled>${listbox(crates(30))}</fieldset>`;
const SEVERAL = "Where several can be chosen";

export default {
  patterns: ["listbox"],
  html: listbox(FRUIT),
  roles: [
    {
      rule: "It is a listbox of options, named by its label",
      trials: [listbox(FRUIT), FILTERED].map((html) => ({ html, has: 'listbox "Fruit" > option "Banana"' })),
    },
    {
      rule: "It says whether several can be chosen",
      trials: [{ has: "listbox !multiselectable" }, { html: MANY, has: "listbox multiselectable" }],
    },
    {
      rule: "Each option says whether it is selected, and never whether it is checked",
      html: MANY,
      has: ['option "Elder" selected', 'option "Apple" selected=false', 'option "Cherry" disabled'],
      lacks: "option @aria-checked",
    },
    {
      rule: "Groups are named",
      html: around("listbox", group("Stone", "Plum"), { select: 'size="4"' }),
      has: 'listbox > group "Stone" > option "Plum"',
    },
    {
      rule: "An item of a list that is drawn in part has its position",
      html: LONG,
      from: "Tab End",
      focus: "option @aria-posinset=300 @aria-setsize=300",
    },
    { rule: "A row says that it is horizontal", html: ROW, has: "listbox orientation=horizontal" },
    { rule: "In a disabled fieldset it is disabled", source: "native", html: DISABLED, has: "listbox disabled" },
  ],
  keys: [
    {
      key: "Tab",
      does: "Enters on the first chosen item, or else the first. It passes over a disabled list",
      trials: [
        { press: "Tab", focus: 'option "Apple"', posts: [] },
        { html: listbox(["Apple", "Fig*", "Plum*"], "", "multiple"), press: "Tab", focus: 'option "Fig"' },
        { html: DISABLED, press: "Tab", focus: 'button "After"' },
      ],
    },
    {
      key: "↓, ↑",
      does: "Highlights the next or previous item. With `data-select-on-highlight`, each move also chooses",
      trials: [
        { from: "Tab", press: "ArrowDown ArrowDown", focus: 'option "Damson"', posts: [] },
        { html: EXTENDED, from: "Tab", press: "ArrowUp", focus: 'option "Date"', posts: values("Elder") },
        { html: FOLLOWING, from: "Tab", press: "ArrowUp", posts: values("Date") },
        { html: GRID, from: "Tab", press: "ArrowDown", focus: 'option "Crate 4"' },
      ],
    },
    {
      key: "→, ←",
      where: "In a row or a grid",
      does: "Highlights the next or previous item",
      trials: [
        { html: ROW, from: "Tab", press: "ArrowRight ArrowRight ArrowLeft", focus: 'option "Banana"' },
        { html: ROW, dir: "rtl", from: "Tab", press: "ArrowLeft", focus: 'option "Banana"' },
      ],
    },
    {
      key: "Home, End",
      does: "Highlights the first or last item",
      source: "apg-optional",
      trials: [
        { from: "Tab", press: "End", focus: 'option "Elder"' },
        { html: MANY, from: "Tab", press: "Home", focus: 'option "Apple"' },
      ],
    },
    {
      key: "Page Down, Page Up",
      does: "Highlights the item ten places on or back",
      source: "native",
      trials: [
        { html: LONG, from: "Tab", press: "PageDown PageDown PageUp", focus: 'option "Crate 11"' },
        { html: FOLLOWING, from: "Tab", press: "PageUp", posts: values("Apple") },
        { html: FILTERED, from: "Tab", press: "PageDown", focus: 'option "Date"' },
      ],
    },
    {
      key: "Letters",
      does: "Highlight the next item that starts with them",
      trials: [
        { from: "Tab", press: "d", focus: 'option "Damson"' },
        { html: FOLLOWING, from: "Tab", press: "b", posts: values("Banana") },
      ],
    },
    {
      key: "Space, Enter",
      does: "Chooses the highlighted item, as a click does",
      trials: [
        { from: "Tab", press: "Enter", posts: values("Apple") },
        { html: MANY, from: "Tab", press: "Space Home Space", posts: values("Apple") },
        { html: EXTENDED, from: "Tab Home", press: "Space", posts: values("Apple") },
      ],
    },
    {
      key: "Control+Space",
      where: SEVERAL,
      does: "Adds or removes the highlighted item",
      trials: [
        { html: EXTENDED, from: "Tab Home", press: "Control+Space", posts: values("Apple", "Elder") },
        { html: MANY, from: "Tab", press: "Control+Space", posts: [] },
      ],
    },
    {
      key: "Control+↓, Control+↑",
      where: SEVERAL,
      does: "Moves the highlight, and never the choice",
      html: FOLLOWING,
      from: "Tab",
      press: "Control+ArrowUp Control+ArrowUp Control+ArrowDown",
      focus: 'option "Date"',
      posts: values("Elder"),
    },
    {
      key: "Shift with an arrow, Home, End or a page key",
      where: SEVERAL,
      does: "Adds the items that it moves over. Moving back gives them up again",
      html: MANY,
      trials: [
        { from: "Tab Home Space", press: "Shift+ArrowDown", posts: values("Apple", "Banana", "Elder") },
        {
          html: EXTENDED,
          from: "Tab",
          press: "Shift+PageUp Shift+ArrowDown Shift+ArrowDown",
          posts: values("Damson", "Date", "Elder"),
        },
        { from: "Tab Home ArrowDown", press: "Control+Shift+Home", posts: values("Apple", "Banana", "Elder") },
        { from: "Tab Space ArrowUp", press: "Control+Shift+End", posts: values("Date", "Elder") },
        { html: GRID, dir: "rtl", from: "Tab", press: "Shift+ArrowDown Shift+ArrowRight", posts: values(...crates(3)) },
      ],
    },
    {
      key: "Shift+Space",
      where: SEVERAL,
      does: "Adds the items from the one chosen last to the highlighted one",
      source: "apg-optional",
      html: MANY,
      from: "Tab Home Space ArrowDown ArrowDown",
      press: "Shift+Space",
      posts: values("Apple", "Banana", "Damson", "Elder"),
    },
    {
      key: "Control+A, Command+A",
      where: SEVERAL,
      does: "Adds every enabled item that is shown",
      source: "apg-optional",
      trials: [
        { html: MANY, from: "Tab", press: "Meta+a", posts: values("Apple", "Banana", "Damson", "Date", "Elder") },
        { html: FILTERED, from: 'Tab "d" Tab', press: "Control+a", posts: values("Apple", "Date") },
      ],
    },
    {
      key: "←, →, Home, End",
      where: "In the `input`",
      does: "Moves the caret, and ends the highlight",
      source: "own",
      html: FILTERED,
      from: 'Tab "d" ArrowDown',
      press: "ArrowLeft",
      focus: 'textbox "Filter"',
    },
    {
      key: "Escape",
      does: "Clears the choice, with `data-deselectable`",
      source: "own",
      html: listbox(ELDER, "data-deselectable"),
      from: "Tab",
      press: "Escape",
      posts: [],
    },
  ],
  departures: [
    {
      pattern: "Shift with an arrow toggles the next option",
      partwise: "It grows or shrinks a range, and keeps the choices outside it",
      reason: "A native list makes a range too, and no earlier choice is lost unheard",
    },
    {
      pattern: "The focus enters on the selected option",
      partwise: "When it comes back, it enters where it left",
      reason: "The visitor keeps their place in a long list",
    },
  ],
};
