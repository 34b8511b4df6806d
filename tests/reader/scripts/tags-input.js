import { around, options } from "../../browser/patterns/lists.js";

export default {
  html: around("tags-input", options("Fig*", "Plum*"), { host: 'data-max="3"', select: "multiple" }),
  tab: [{ press: "Tab", says: ["Fruit entry", "Fig, Plum, selected"] }],
  cursor: [
    { press: "Down", says: "Fruit" },
    { press: "Down", says: ["Fig", "Remove Fig"] },
  ],
  changes: {
    "speaks the highlighted tag, and those that come and go": [
      { press: "Tab Left", once: "Plum, 2 of 2" },
      { press: "BackSpace", once: ["Removed: Plum", "Fig, 1 of 1"] },
      { type: "Sloe,", once: "Added: Sloe", never: "Fig" },
      { type: "Sloe,", once: "Already in the list: Sloe" },
      { type: "Yuzu,Kiwi,", once: [/Kiwi. cannot be added/, "The limit is 3"] },
    ],
  },
};
