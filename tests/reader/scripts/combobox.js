import { around, options, withParts } from "../../browser/patterns/lists.js";
import { manyChanges } from "../many-script.js";

export default {
  html: around("combobox", options("Apple", "Banana*", "Guava")),
  tab: [{ press: "Tab", says: ["Fruit", "combo box", "Banana"] }],
  cursor: [
    { press: "Down", says: "Fruit" },
    { press: "Down", says: "Banana" },
  ],
  changes: {
    "counts the results, and speaks an item's place among them": [
      { press: "Tab v", once: "Fruit: 1 result" },
      { press: "Down", says: ["Guava", "1 of 1"] },
      { press: "Left", says: "combo box" },
      { press: "x", once: "Fruit: No results" },
    ],
    "speaks its tags, and those that come and go": {
      html: around("combobox", options("Apple", "Banana*"), { select: "multiple" }),
      steps: [
        { press: "Tab Tab", says: ["Fruit", "Banana, selected"] },
        { press: "BackSpace", once: ["Removed: Banana", "Banana"] },
        { press: "Down", says: "Apple" },
        { press: "Return", once: "Added: Apple" },
      ],
    },
    "speaks a search on the server": {
      html: withParts("combobox", "", 'data-src="/search/regions"'),
      steps: [
        { press: "Tab a", once: "Fruit: More than 25 results" },
        { press: "Down", says: "Afghanistan" },
      ],
    },
    ...manyChanges("combobox"),
  },
};
