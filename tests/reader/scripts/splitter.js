export default {
  html: `<div class="splitter splitter-js" data-default-size="40, 60">
    <section data-part="panel" aria-label="Folders" data-collapsible><p>Inbox</p></section><div data-part="panel"><p>Messages</p></div></div>`,
  tab: [{ press: "Tab", says: ["Folders", "splitter"] }],
  cursor: [{ press: "Down", says: "Inbox" }],
  changes: {
    "says the new size": [
      { press: "Tab Insert+a", says: "Focus mode" },
      { press: "Right", once: "Folders 41%" },
      { press: "Return", once: "Folders 0%" },
    ],
  },
};
