const menu = (name, item) => `<div class="menu menu-js"><button data-part="trigger">${name}</button>
  <div data-part="content"><div data-part="item">${item}</div></div></div>`;

export default {
  html: `<div class="pw-menubar menubar-js" aria-label="Editor">
    ${menu("File", "New")}${menu("Edit", "Undo")}<a href="#a">Help</a></div>`,
  tab: [
    { press: "Tab", says: ["File", "opens menu"] },
    { press: "Right", says: "Edit" },
    { press: "Tab", says: "After" },
  ],
  cursor: [{ press: "Down", says: ["Editor menu bar", "File"], never: "New" }],
  changes: {
    "says where each arrow leads": [
      { press: "Tab", says: "File" },
      { press: "Down", once: "New", says: "1 of 1" },
      { press: "Right", once: "Undo" },
      { press: "Right", says: "Help" },
      { press: "Left Escape", says: "Edit" },
      { press: "Down Tab", says: "After" },
    ],
  },
};
