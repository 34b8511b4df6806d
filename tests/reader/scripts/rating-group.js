const stars = (input) =>
  `<div class="rating-group rating-group-js"><label for="r">Stay</label><input id="r" type="number" max="5" ${input}></div>`;

export default {
  html: stars('value="3"'),
  tab: [{ press: "Tab", says: ["3 of 5", "selected radio button"], once: "Stay", never: "not selected" }],
  cursor: [{ press: "Down Down", says: ["1 of 5", "not selected radio button"] }],
  changes: {
    "says that the star under the cursor was chosen": [
      { press: "Tab Right", says: ["4 of 5", "not selected"] },
      { press: "space", once: "selected", never: "not selected" },
    ],
    "says each new rating in focus mode, by halves too": {
      html: stars('value="3" step="0.5"'),
      steps: [
        { press: "Tab Insert+a", says: "Focus mode" },
        { press: "Right", once: "3.5 of 5" },
        { press: "Right", once: "4 of 5" },
      ],
    },
  },
};
