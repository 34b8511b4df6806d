import { around, crates, group, options, withParts } from "../../browser/patterns/lists.js";
import { manyChanges } from "../many-script.js";

export default {
  html: around("select", group("Stone", "Peach", "Plum*") + group("Soft", "Fig")),
  tab: [{ press: "Tab", says: ["Fruit", "combo box", "Plum"] }],
  cursor: [
    { press: "Down", says: "Fruit" },
    { press: "Down", says: ["combo box", "Plum"] },
  ],
  changes: {
    "speaks the open list and the new choice": [
      { press: "Tab Return", says: "Plum" },
      { press: "Down", says: ["Soft", "Fig"] },
      { press: "Return", says: ["combo box", "Fig"] },
      { press: "Left", once: "Plum" },
      { press: "Return Up Tab", says: "After" },
    ],
    "speaks positions in a long list, and a choice among several": {
      html: around("select", options(...crates(120)), { select: "multiple" }),
      steps: [
        { press: "Tab Return End", says: ["Crate 120", "120 of 120"] },
        { press: "space", once: "selected", never: "not selected" },
      ],
    },
    "says that a load failed": {
      html: withParts("select", "", 'data-src="/nowhere"'),
      steps: [{ press: "Tab Return", once: "Fruit: The results could not be loaded" }],
    },
    ...manyChanges("select"),
  },
};
