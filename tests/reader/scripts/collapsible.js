export default {
  html: `<div class="collapsible collapsible-js">
    <button data-part="trigger">Details</button><div data-part="content">Made of oak</div></div>`,
  tab: [{ press: "Tab", says: ["Details", "collapsed", "button"] }],
  cursor: [
    { press: "Down", says: ["Details", "collapsed"] },
    { press: "Down", says: "After", never: "oak" },
  ],
  changes: {
    "says that it opened, and can then be read": [
      { press: "Tab", says: "Details" },
      { press: "Return", once: "expanded" },
      { press: "Tab", says: "After" },
      { press: "Up", says: "Made of oak" },
    ],
  },
};
