/** What a select, a combobox and a listbox must say of a limit on choices and of their select-all control. */
import { around, options } from "../browser/patterns/lists.js";

/** The keys that reach the field, that go on to an item that is not chosen, and that choose it. */
const KEYS = {
  select: ["Tab", "Return End", "space"],
  listbox: ["Tab", "End", "space"],
  combobox: ["Tab Tab", "Down End", "Return"],
};

export function manyChanges(kind) {
  const html = (host) => around(kind, options("Apple*", "Fig", "Plum"), { host, select: "multiple" });
  const [reach, move, choose] = KEYS[kind];
  return {
    "says its limit, and refuses a choice past it": {
      html: html('data-max-selected="1"'),
      steps: [
        // Orca passes over a listbox's description, as the focus goes straight to an item.
        { press: reach, says: kind === "listbox" ? "Fruit" : ["Fruit", "Choose at most 1"] },
        { press: move, says: "Plum" },
        { press: choose, once: "Choose at most 1" },
      ],
    },
    "speaks its select-all control, and what that chose": {
      html: html("data-select-all"),
      steps: [
        { press: "Tab", says: ["Fruit: Select all", "check box", "not checked"] },
        { press: "space", once: "3 items selected" },
        { press: "space", says: "not checked", once: "0 items selected" },
      ],
    },
  };
}
