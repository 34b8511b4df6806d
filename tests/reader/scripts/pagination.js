export default {
  html: '<nav class="pagination pagination-js" data-type="button" data-total-pages="3"></nav>',
  tab: [{ press: "Tab", says: ["Pagination", "Page 1"] }],
  cursor: [{ press: "Down", says: ["Pagination", "Previous page", "grayed"] }],
  changes: {
    "says the new page, and keeps the focus when an arrow is disabled": [
      { press: "Tab Tab Tab Tab", says: "Next page" },
      { press: "Return", once: "Page 2 of 3" },
      { press: "Return", once: "Page 3 of 3", says: "Page 3 push button" },
      { press: "shift+Tab Return", once: "Page 2 of 3" },
    ],
  },
};
