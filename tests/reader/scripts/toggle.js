export default {
  html: '<button class="toggle toggle-js">Bold</button>',
  tab: [{ press: "Tab", says: "Bold toggle button not pressed" }],
  cursor: [{ press: "Down", says: "Bold toggle button not pressed" }],
  changes: {
    "says that it was pressed": [
      { press: "Tab", says: "Bold" },
      { press: "space", once: "pressed", never: "not" },
    ],
  },
};
