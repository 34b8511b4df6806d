export default {
  html: '<div class="angle-slider angle-slider-js"><label for="a">Heading</label><input id="a" type="range" max="360" value="46"></div>',
  tab: [{ press: "Tab", says: ["Heading", "slider", "46 degrees"] }],
  cursor: [{ press: "Down", says: ["Heading", "slider", "46 degrees"] }],
  changes: {
    "says the new angle": [
      { press: "Tab", says: "Heading" },
      { press: "Right", once: "47 degrees" },
    ],
  },
};
