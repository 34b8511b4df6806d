const item = (name, text) => `<div data-part="item" data-value="${name}">
  <h2><button data-part="item-trigger">${name}</button></h2><div data-part="item-content">${text}</div></div>`;

export default {
  html: `<div class="accordion accordion-js" data-default-value="Delivery">
    ${item("Delivery", "Two days")}${item("Returns", "Free")}</div>`,
  tab: [
    { press: "Tab", says: ["Delivery", "expanded", "grayed"] },
    { press: "Tab", says: ["Returns", "collapsed"], never: "grayed" },
  ],
  cursor: [
    { press: "Down", says: ["Delivery", "expanded", "heading level 2"] },
    { press: "Down", says: "Two days" },
  ],
  changes: {
    "says that an item opened": [
      { press: "Tab Tab", says: "Returns" },
      { press: "Return", once: "expanded", never: "collapsed" },
    ],
  },
};
