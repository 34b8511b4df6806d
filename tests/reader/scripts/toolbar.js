export default {
  html: `<div class="pw-toolbar toolbar-js" aria-label="Format"><button class="toggle toggle-js">Bold</button>
    <div class="toggle-group toggle-group-js" aria-label="Side"><button>Left</button></div><hr>
    <button type="button" onclick="this.disabled = true">Undo</button><a href="#a">Help</a></div>`,
  tab: [
    { press: "Tab", says: ["Format", "tool bar", "Bold toggle button not pressed"] },
    { press: "Right", says: ["Side", "Left", "not selected radio button"] },
    { press: "Tab", says: "After" },
  ],
  cursor: [{ press: "Down", says: ["Format", "Bold"] }],
  changes: {
    "says what has the focus after a button disabled itself": [
      { press: "Tab Right Right", says: "Undo" },
      { press: "Return", once: "Help" },
    ],
  },
};
