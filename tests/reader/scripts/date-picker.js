const picker = (inputs) => `<div class="date-picker date-picker-js">${inputs}</div>`;
const date = (id, label, value) => `<label for="${id}">${label}</label><input id="${id}" type="date" value="${value}">`;

export default {
  html: picker(date("due", "Due", "2026-04-03")),
  tab: [
    { press: "Tab", says: "Due entry 04/03/2026" },
    { press: "Tab", says: "Open calendar collapsed push button" },
  ],
  cursor: [{ press: "Down Down", says: ["entry 04/03/2026", "Open calendar"] }],
  changes: {
    "tells the days, and which is chosen": [
      { press: "Tab Tab Return", says: ["April 2026", "Friday, April 3, 2026, selected"] },
      { press: "Right", says: "Saturday, April 4, 2026", never: "selected" },
      { press: "Next", once: "May 4, 2026" },
      { press: "Return", once: "05/04/2026", never: "May 4" },
    ],
    "tells the month that a button turns to": [
      { press: "Tab Tab Return shift+Tab", says: "Next month" },
      { press: "Return", once: "May 2026" },
    ],
    "tells both ends of a range": {
      html: picker(date("from", "From", "2026-04-03") + date("to", "To", "2026-04-05")),
      steps: [
        { press: "Tab Tab Tab Return", says: "April 3, 2026, first day" },
        { press: "Down Return", once: "April 10, 2026, first day" },
        { press: "Right Return", once: "April 12, 2026, last day" },
      ],
    },
    "names the field whose text it cannot read": [
      { press: "Tab", says: "Due" },
      { type: "x" },
      { press: "Tab", once: /Due\W+Enter a real date/ },
      { press: "shift+Tab", says: ["Due", "invalid entry", "Enter a real date"] },
    ],
  },
};
