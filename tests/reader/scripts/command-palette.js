export default {
  html: `<div class="pw-command-palette command-palette-js"><button data-part="trigger">Find</button>
    <div data-part="content"><div data-part="list">
      <div data-part="item-group"><h2>Go to</h2><a href="#orders">Orders</a><a href="#customers">Customers</a></div>
      <div data-part="item-group"><h2>Actions</h2><button type="button">Print</button></div></div></div></div>`,
  tab: [
    { press: "Tab", says: ["Find collapsed push button", "opens dialog"] },
    { press: "Return", says: ["Commands", "dialog", "Search or type a command"] },
    { press: "Down", says: ["Go to", "Orders", "1 of 3"] },
    { press: "Down", says: "Customers" },
    { press: "Down", says: ["Actions", "Print"] },
    // Orca now and then says nothing as the focus returns, so the next stop shows where it is.
    { press: "Return Tab", says: "After push button" },
  ],
  cursor: [
    { press: "Down", says: "Find collapsed push button" },
    { press: "Down", says: "After", never: "Orders" },
  ],
  changes: {
    "counts what a letter leaves, and says when that is nothing": [
      { press: "Tab ctrl+k", says: "Commands" },
      { press: "u", once: "1 result", says: "Customers" },
      { press: "x", once: "No results" },
    ],
  },
};
