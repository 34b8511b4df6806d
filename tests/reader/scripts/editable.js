export default {
  html: `<div class="editable editable-js"><label for="title">Title</label><input id="title" value="Spring"></div>`,
  tab: [{ press: "Tab", says: ["Title", "Spring"] }],
  cursor: [{ press: "Down Down", says: "Spring" }],
  changes: {
    "tells the text that was saved": [
      { press: "Tab", says: "Title entry Spring" },
      { type: "May" },
      { press: "Return", once: "Title: May" },
    ],
  },
};
