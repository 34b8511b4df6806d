const raise = (label, attributes) =>
  `<button type="button" commandfor="toasts" command="--create" data-duration="0" ${attributes}>${label}</button>`;
const html = `${raise("Book", 'data-title="Booking saved" data-description="A receipt follows"')}
  <div id="toasts" class="toast toast-js"></div>`;
const spoken = ["Booking saved", "A receipt follows"];

export default {
  html,
  changes: {
    "is spoken once, and Tab passes through it": [
      { press: "Tab Return", once: spoken },
      { press: "Tab", says: "Booking saved" },
      { press: "Tab", says: "Dismiss notification push button" },
      { press: "Tab", says: "After" },
    ],
    "a second one is spoken without the first": {
      html: raise("Pay", 'data-title="Card refused" data-type="error"') + html,
      steps: [
        { press: "Tab Return", once: "Card refused" },
        { press: "Tab Return", once: spoken, never: "Card refused" },
      ],
    },
    "is spoken over a modal dialog": {
      html: `<div class="dialog dialog-js"><button data-part="trigger">Open</button><div data-part="content"><h2>Trip</h2>
        ${raise("Book", 'data-title="Booking saved"')}</div></div><div id="toasts" class="toast toast-js"></div>`,
      steps: [{ press: "Tab Return Return", once: "Booking saved" }],
    },
  },
};
