export default {
  html: '<div class="slider slider-js"><label for="v">Volume</label><output></output><input id="v" type="range" value="46"></div>',
  tab: [{ press: "Tab", says: ["Volume", "slider", "46"] }],
  cursor: [{ press: "Down Down", says: ["slider", "46"] }],
  changes: {
    "says the new value": [
      { press: "Tab", says: "Volume" },
      { press: "Right", once: "47" },
    ],
    "tells the ends of a range apart, in their format": {
      html: `<fieldset class="slider slider-js" data-format-options='{"style":"unit","unit":"mile","unitDisplay":"long"}'>
        <legend>Distance</legend><input type="range" value="20"><input type="range" value="60"></fieldset>`,
      steps: [
        { press: "Tab", says: ["Distance", "Minimum", "20 miles"] },
        { press: "Tab", says: ["Maximum", "60 miles"] },
      ],
    },
  },
};
