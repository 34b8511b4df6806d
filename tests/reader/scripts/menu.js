export default {
  html: `<div class="menu menu-js"><button data-part="trigger">Order</button><div data-part="content">
    <div data-part="item">Edit</div><div data-part="item" data-disabled>Refund</div>
    <div data-part="item" data-type="checkbox" data-close-on-select="false">Urgent</div>
    <div data-part="trigger-item">Share</div>
    <div class="menu menu-js"><div data-part="content"><div data-part="item">Mail</div></div></div></div></div>`,
  tab: [{ press: "Tab", says: ["Order", "collapsed", "opens menu"] }],
  cursor: [{ press: "Down", says: ["Order", "opens menu"], never: "Edit" }],
  changes: {
    "says each item with its state, in the menu and a submenu": [
      { press: "Tab", says: "Order" },
      { press: "Return", once: "Edit" },
      { press: "Down", says: ["Refund", "grayed"] },
      { press: "Down", says: ["Urgent", "not checked"] },
      { press: "Return", once: "checked", never: "not" },
      { press: "Down", says: ["Share", "menu"] },
      { press: "Right", once: "Mail" },
      { press: "Left", says: "Share" },
      { press: "Escape", says: "Order" },
      { press: "Return Return", says: "Order" },
      { press: "Return Tab", says: "After" },
    ],
  },
};
