export default {
  html: `<button type="button" class="confirm-js" data-title="Delete the order?" data-message="It is gone for good."
    data-confirm-label="Yes, delete">Delete</button>`,
  tab: [
    { press: "Tab", says: "Delete push button" },
    { press: "Return", says: ["Delete the order?", "gone for good", "Cancel push button"] },
    { press: "Tab", says: "Yes, delete push button" },
    // Orca does not say where the focus returns from a native modal dialog, so the next stop shows it.
    { press: "Return Tab", says: "After push button" },
  ],
  cursor: [
    { press: "Down", says: "Delete push button" },
    { press: "Down", says: "After", never: "order" },
  ],
};
