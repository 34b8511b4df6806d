export default {
  html: '<div class="color-picker color-picker-js"><label for="c">Brand</label><input id="c" type="color" value="#804040"></div>',
  tab: [
    { press: "Tab", says: ["Brand", "804040", "button"] },
    { press: "Tab", says: ["Brand", "Hex code", "804040"] },
  ],
  cursor: [{ press: "Down Down", says: ["Brand", "button"] }],
  changes: {
    "says what opened, and each move of a thumb": [
      { press: "Tab Return", says: ["Colour picker", "slider", "Saturation 50"] },
      { press: "Right", once: "Saturation 51" },
      { press: "Tab", says: ["Hue", "slider"] },
    ],
    "says why text is refused": [
      { press: "Tab Tab", says: "Hex code" },
      { press: "z Return", once: "That is not a colour" },
    ],
  },
};
