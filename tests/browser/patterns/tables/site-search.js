import { crates } from "../lists.js";

const entries = crates(12).map((name, index) => `<div data-part="item" data-code="#page-${index + 1}">${name}</div>`);
const CLOSED = 'combobox "Search" expanded=false';
const OPEN = "Tab ArrowDown";

export default {
  patterns: ["combobox"],
  html: `<div class="site-search site-search-js" data-debounce="60000"><label for="q">Search</label><input id="q" name="q">
    <div data-part="content">${entries.join("")}</div></div>`,
  roles: [
    { rule: "It is an editable combobox, named by its label", has: `${CLOSED} autocomplete=list hasPopup=listbox` },
    {
      rule: "Without a label it has a name of its own",
      html: '<div class="site-search site-search-js"><input type="search"></div>',
      has: 'combobox "Search this site"',
    },
    {
      rule: "Open, it controls a listbox of its own name, and points at the highlighted result",
      from: OPEN,
      has: "combobox expanded controls=listbox focused",
      focus: 'listbox "Search" > option "Crate 1"',
    },
  ],
  keys: [
    {
      key: "↓, ↑",
      does: "Opens the list, and highlights the next or previous result",
      trials: [
        { from: "Tab", press: "ArrowDown ArrowDown", focus: 'option "Crate 2"' },
        { from: "Tab", press: "ArrowUp ArrowUp", focus: 'option "Crate 11"' },
      ],
    },
    {
      key: "Alt+↓, Alt+↑",
      does: "Opens or closes the list, and highlights nothing",
      source: "apg-optional",
      trials: [
        { from: "Tab", press: "Alt+ArrowDown", focus: "combobox expanded" },
        { from: OPEN, press: "Alt+ArrowUp", focus: CLOSED },
      ],
    },
    {
      key: "Page Down, Page Up",
      where: "Open",
      does: "Highlights the result ten places on or back",
      source: "native",
      from: OPEN,
      press: "PageDown PageDown PageUp",
      focus: 'option "Crate 2"',
    },
    {
      key: "Letters, ←, →",
      does: "Edit the text or move the caret, and end the highlight",
      trials: ["c", "ArrowLeft", "ArrowRight"].map((press) => ({ from: OPEN, press, focus: "combobox expanded" })),
    },
    {
      key: "Home, End",
      does: "Moves the caret. From a highlighted result, highlights the first or last",
      source: "apg-optional",
      trials: [
        { from: OPEN, press: "End", focus: 'option "Crate 12"' },
        { from: 'Tab "cr"', press: "Home", holds: "document.activeElement.selectionStart === 0" },
      ],
    },
    {
      key: "Enter",
      does: "Goes to the highlighted result. With none, it submits the text, in a form",
      from: OPEN,
      press: "Enter",
      holds: 'location.hash === "#page-1"',
    },
    { key: "Escape", does: "Closes the list", from: OPEN, press: "Escape", focus: CLOSED },
    {
      key: "Tab",
      does: "Closes the list and moves on, without going to a result",
      from: `${OPEN} ArrowDown`,
      press: "Tab",
      focus: 'button "After"',
      has: CLOSED,
      holds: 'location.hash !== "#page-2"',
    },
  ],
};
