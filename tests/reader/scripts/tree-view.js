import { around, group, withJson } from "../../browser/patterns/lists.js";

export default {
  html: around("tree-view", group("Stone", "Peach", "Plum*") + group("Soft", "Fig"), { select: "multiple" }),
  tab: [{ press: "Tab", says: ["Fruit", "Plum", "2 of 2", "level 2"] }],
  cursor: [
    { press: "Down", says: "Fruit" },
    { press: "Down", says: "tree" },
  ],
  changes: {
    "speaks a branch as it opens, and a selection": [
      { press: "Tab Down", says: ["Soft", "collapsed", "2 of 2", "level 1"], never: ["button", "not selected"] },
      { press: "Right", once: "expanded" },
      { press: "Right", says: ["Fig", "1 of 1", "level 2"] },
      { press: "space", once: "selected", never: "not selected" },
    ],
    "speaks ticks, and a load that fails": {
      html: withJson(
        "tree-view",
        [
          { id: "Stone", children: ["Peach", { id: "Plum", checked: true }] },
          { id: "Soft", hasChildren: true },
        ],
        'data-checkboxes data-src="/nowhere"',
      ),
      steps: [
        { press: "Tab", says: ["Stone", "partly checked"] },
        { press: "space", once: "checked", never: ["partly", "not"] },
        { press: "Down Right", once: "Soft: The results could not be loaded" },
      ],
    },
  },
};
