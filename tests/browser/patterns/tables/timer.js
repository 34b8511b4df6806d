const action = (name) => `<button data-part="action-trigger" data-action="${name}">${name}</button>`;

export default {
  patterns: ["button"],
  html: `<div class="timer timer-js" data-countdown data-minutes="5">${["start", "pause", "resume"].map(action).join("")}</div>`,
  roles: [
    { rule: "It is a timer, whose name is the time in words", source: "own", has: 'timer "5 minutes 0 seconds"' },
  ],
  keys: [
    {
      key: "Enter, Space",
      does: "Press a button. If that hides it, the first one that shows takes the focus.",
      trials: [
        { from: "Tab", press: "Enter", focus: 'button "pause"' },
        { from: "Tab Enter", press: "Space", focus: 'button "resume"' },
      ],
    },
  ],
};
