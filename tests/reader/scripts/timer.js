const action = (name) => `<button data-part="action-trigger" data-action="${name}">${name}</button>`;

export default {
  html: `<div class="timer timer-js" data-countdown data-minutes="5">
    <div data-part="control">${action("start")}${action("pause")}</div></div>`,
  tab: [{ press: "Tab", says: "start push button" }],
  cursor: [{ press: "Down", says: /5 minutes|05/ }],
  changes: {
    "hands the focus on, and does not count aloud": [{ press: "Tab Return", once: "pause", never: /\d/ }],
    "tells its end": {
      html: `<div class="timer timer-js" aria-label="Eggs" data-countdown data-seconds="1">${action("start")}</div>`,
      steps: [{ press: "Tab Return", once: "Eggs: The time is up" }],
    },
  },
};
