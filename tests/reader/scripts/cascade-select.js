import { around, group } from "../../browser/patterns/lists.js";

export default {
  html: around("cascade-select", group("Stone", "Peach", "Plum*") + group("Soft", "Fig")),
  tab: [{ press: "Tab", says: ["Fruit", "combo box", "Stone", "Plum"] }],
  cursor: [
    { press: "Down", says: "Fruit" },
    { press: "Down", says: ["combo box", "Plum"] },
  ],
  changes: {
    "speaks each level, and the new choice": [
      { press: "Tab Return", says: ["Plum", "2 of 2"] },
      { press: "Left", says: ["Stone", "1 of 2", "level 1"] },
      { press: "Down", once: "Soft", says: ["expanded", "2 of 2"] },
      { press: "Right", says: ["Fig", "level 2"] },
      { press: "Return", says: ["combo box", "Fig"] },
    ],
  },
};
