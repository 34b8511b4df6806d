export default {
  html: '<span class="tooltip tooltip-js"><button type="button" title="Keeps a copy">Save</button></span>',
  tab: [{ press: "Tab", once: ["Save push button", "Keeps a copy"] }],
  cursor: [{ press: "Down", says: ["Save push button", "Keeps a copy"] }],
};
