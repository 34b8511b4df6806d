export default {
  html: `<div class="floating-panel floating-panel-js"><button type="button" data-part="trigger">Show</button>
    <div data-part="content"><h2 data-part="title">Notes</h2><div data-part="body">Milk</div></div></div>`,
  tab: [{ press: "Tab", says: ["Show", "collapsed", "button"] }],
  cursor: [{ press: "Down", says: ["Show", "button"], never: "Milk" }],
  changes: {
    "says what opened, and that it can be restored": [
      { press: "Tab Return", says: ["Notes", "Milk"] },
      { press: "Tab", says: "Minimise" },
      { press: "Return", once: "Restore" },
    ],
  },
};
