import { around, group, items, withParts } from "../../browser/patterns/lists.js";
import { manyChanges } from "../many-script.js";

export default {
  html: around("listbox", group("Stone", "Peach", "Plum") + group("Soft", "Fig"), { select: "multiple" }),
  tab: [{ press: "Tab", says: ["Fruit", "multi-select", "Stone", "Peach", "1 of 3"] }],
  cursor: [
    { press: "Down", says: "Fruit" },
    { press: "Down", says: "list box" },
  ],
  changes: {
    "says what is selected": [
      { press: "Tab End", says: ["Soft", "Fig", "3 of 3"] },
      { press: "space", once: "selected", never: "not selected" },
      { press: "space", once: "unselected" },
      { press: "Up shift+Up", says: "Peach", once: "2 items selected" },
    ],
    "counts what its filter leaves": {
      html: withParts(
        "listbox",
        `<input data-part="input" aria-label="Filter"><div data-part="content">${items("Fig", "Peach", "Plum")}</div>`,
      ),
      steps: [
        { press: "Tab p", once: "Fruit: 2 results" },
        { press: "Down", says: ["Peach", "not selected", "1 of 2"] },
      ],
    },
    ...manyChanges("listbox"),
  },
};
