// Orca goes to the selected tab of any list that joins the page, so each visit starts from a link.
export default {
  html: `<p><a href="#a">Start</a></p><div class="tabs tabs-js" data-list-label="Views">
    <div data-label="Map">Roads</div><div data-label="List">Towns</div></div>`,
  tab: [
    { press: "Tab Tab", says: ["Map page tab", "1 of 2"] },
    { press: "Tab", says: "Roads", never: "Towns" },
  ],
  cursor: [
    { press: "Tab Down", says: ["Map page tab", "List page tab"] },
    { press: "Down", says: "Roads" },
  ],
  changes: {
    "says which tab an arrow selected, and reads its panel": [
      { press: "Tab Tab", says: "Map" },
      { press: "Right", once: "List page tab" },
      { press: "Tab", says: "Towns" },
    ],
  },
};
