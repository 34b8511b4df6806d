import { around, crates, group, items, options, values, withJson, withParts } from "../lists.js";

const BLANK = '<option value=""></option>';
const FRUIT = BLANK + options("Apple", "Banana", "Cherry!", "Damson", "Guava");
const combobox = (host) => around("combobox", FRUIT, { host });
const MANY = around("combobox", options("Apple*", "Banana*", "Damson"), { select: "multiple" });
const LONG = around("combobox", BLANK + options(...crates(300)));
const INLINE = combobox('data-input-behavior="autocomplete"');
const AUTO = combobox('data-input-behavior="autohighlight"');
const PARTS = withParts("combobox", `<div data-part="content">${items("Apple", "Banana")}</div>`);
const CLOSED = 'combobox "Fruit" expanded=false';
const IN_TEXT = 'combobox "Fruit" expanded';
const ON_BANANA = 'Tab "ban" ArrowDown';
const caretAt = (place) => `document.activeElement.selectionStart === ${place}`;

export default {
  patterns: ["combobox"],
  html: combobox(),
  roles: [
    { rule: "It is an editable combobox, named by its label", has: `${CLOSED} editable=plaintext hasPopup=listbox` },
    { rule: "Its value is the text", html: around("combobox", options("Fig*")), has: "combobox value=Fig" },
    {
      rule: "It says how it completes",
      trials: [{ has: "combobox autocomplete=list" }, { html: INLINE, has: "combobox autocomplete=both" }],
    },
    {
      rule: "Open, it controls a listbox of its own name, and points at the highlighted item",
      trials: [combobox(), PARTS].map((html) => ({
        html,
        from: ON_BANANA,
        has: `${IN_TEXT} controls=listbox focused`,
        focus: 'listbox "Fruit" > option "Banana"',
        lacks: 'option "Apple"',
      })),
    },
    {
      rule: "A group goes when the filter empties it",
      html: around("combobox", BLANK + group("Stone", "Plum") + group("Soft", "Fig")),
      from: 'Tab "f"',
      has: 'group "Soft" > option "Fig"',
      lacks: 'group "Stone"',
    },
    {
      rule: "In a long list, an item has its position among the matches",
      html: LONG,
      from: 'Tab "1" ArrowUp',
      focus: 'option "Crate 291" @aria-posinset=138 @aria-setsize=138',
    },
    {
      rule: "With `multiple`, its tags describe it",
      source: "native",
      html: MANY,
      has: 'combobox description="Apple, Banana, selected"',
    },
  ],
  keys: [
    {
      key: "Tab",
      does: "Moves on, past the list and its button. It chooses an item that the keys have moved to, unless several can be chosen",
      trials: [
        { from: "Tab", press: "Tab", focus: 'button "After"' },
        {
          from: ON_BANANA,
          press: "Tab",
          focus: 'button "After"',
          has: `${CLOSED} value=Banana`,
          posts: values("Banana"),
        },
        { html: AUTO, from: 'Tab "ban"', press: "Tab", focus: 'button "After"', has: `${CLOSED} value=ban` },
      ],
    },
    {
      key: "Letters, Backspace, Delete",
      does: "Edit the text, which narrows the list and ends the highlight",
      trials: [
        { from: "Tab", press: '"av"', focus: `${IN_TEXT} value=av`, has: 'option "Guava"', lacks: 'option "Apple"' },
        { from: ON_BANANA, press: "Backspace", focus: `${IN_TEXT} value=ba` },
        { from: ON_BANANA, press: "a", focus: `${IN_TEXT} value=bana` },
        { html: INLINE, from: ON_BANANA, press: "Backspace", focus: `${IN_TEXT} value=Banan` },
      ],
    },
    {
      key: "↓, ↑",
      does: "Opens the list, and highlights the next or previous item",
      trials: [
        { from: "Tab", press: "ArrowDown", focus: 'option "Apple"' },
        { from: "Tab", press: "ArrowUp", focus: 'option "Guava"' },
        { from: "Tab ArrowDown", press: "ArrowDown ArrowDown", focus: 'option "Damson"' },
        { from: "Tab ArrowUp", press: "ArrowUp ArrowUp", focus: 'option "Banana"' },
        { html: AUTO, from: 'Tab "a"', press: "ArrowDown", focus: 'option "Banana"' },
      ],
    },
    {
      key: "Alt+↓, Alt+↑",
      does: "Opens or closes the list, and highlights nothing",
      source: "apg-optional",
      trials: [
        { from: "Tab", press: "Alt+ArrowDown", focus: IN_TEXT },
        { from: ON_BANANA, press: "Alt+ArrowUp", focus: `${CLOSED} value=ban` },
      ],
    },
    {
      key: "Page Down, Page Up",
      where: "Open",
      does: "Highlights the item ten places on or back",
      source: "native",
      html: LONG,
      from: "Tab ArrowDown",
      press: "PageDown PageDown PageUp",
      focus: 'option "Crate 11"',
    },
    {
      key: "←, →",
      does: "Moves the caret, and ends the highlight",
      trials: [
        { from: ON_BANANA, press: "ArrowLeft", focus: IN_TEXT, holds: caretAt(2) },
        { from: ON_BANANA, press: "ArrowRight", focus: IN_TEXT, holds: caretAt(3) },
        { from: ON_BANANA, press: "Shift+Home", focus: IN_TEXT, holds: caretAt(0) },
      ],
    },
    {
      key: "Home, End",
      does: "Moves the caret. From a highlighted item, highlights the first or last",
      source: "apg-optional",
      trials: [
        { from: 'Tab "an"', press: "Home", focus: IN_TEXT, holds: caretAt(0) },
        { from: "Tab ArrowDown", press: "End", focus: 'option "Guava"' },
        { from: "Tab ArrowUp", press: "Home", focus: 'option "Apple"' },
      ],
    },
    {
      key: "Enter",
      does: "Chooses the highlighted item, or else [settles the text](#what-it-posts)",
      trials: [
        {
          from: ON_BANANA,
          press: "Enter",
          focus: `${CLOSED} value=Banana`,
          holds: caretAt(6),
          posts: values("Banana"),
        },
        { html: withJson("combobox", ["Fig"]), from: 'Tab "fig"', press: "Enter", focus: `${CLOSED} value=Fig` },
      ],
    },
    {
      key: "Escape",
      does: "Closes the list. When that is closed, brings the standing choice back",
      trials: [
        { from: ON_BANANA, press: "Escape", focus: `${CLOSED} value=ban` },
        { from: `${ON_BANANA} Escape`, press: "Escape", focus: `${CLOSED} !value` },
      ],
    },
    {
      key: "Backspace",
      where: "With `multiple`, in the empty input",
      does: "Removes the last tag",
      source: "own",
      html: MANY,
      from: "Tab Tab Tab",
      press: "Backspace Tab",
      has: 'combobox description="Apple, selected"',
      posts: values("Apple"),
    },
  ],
  departures: [
    {
      pattern: "The arrows stop at the ends of the list, or return to the text",
      partwise: 'They go round, unless `data-loop-focus="false"` is set or the items come from a server',
      reason: "The pattern's own examples go round, and ← and → return to the text",
    },
    {
      pattern: "The highlighted option is the selected one",
      partwise: "Only a chosen item is selected",
      reason: "With `multiple`, the state must say which items are chosen",
    },
  ],
};
