const group = (attributes) => `<div class="toggle-group toggle-group-js" aria-label="Period" ${attributes}>
  <button>Day</button><button>Week</button><button>Month</button></div>`;

export default {
  html: group('data-default-value="Week"'),
  tab: [{ press: "Tab", says: ["Period", /Week\W+selected radio button/] }],
  cursor: [{ press: "Down", says: [/Day\W+not selected radio button/] }],
  changes: {
    "says what an arrow checked": [
      { press: "Tab", says: "Week" },
      // As with native radio buttons, the arrows reach the page only in Orca's focus mode.
      { press: "Insert+a", says: "Focus mode" },
      { press: "Right", once: "Month", says: "selected", never: "not selected" },
    ],
    "says that one of several was pressed": {
      html: group("data-multiple"),
      steps: [
        { press: "Tab", says: ["Period", "Day toggle button not pressed"] },
        { press: "space", once: "pressed", never: "not" },
        { press: "Right", says: "Week" },
      ],
    },
  },
};
