export default {
  html: `<div class="pin-input pin-input-js"><label for="code">Door code</label>
    <input id="code" name="code" maxlength="3" inputmode="numeric"></div>`,
  tab: [{ press: "Tab", says: ["Door code Character 1 of 3", "entry"] }],
  cursor: [{ press: "Down Down", says: "Character 2 of 3 entry" }],
  changes: {
    "tells the next box, and a refused character": [
      { press: "Tab 4", once: "Character 2 of 3" },
      { press: "x", once: "The code has only digits" },
    ],
  },
};
