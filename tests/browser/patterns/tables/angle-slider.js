const dial = (input = 'value="46"') => `<div class="angle-slider angle-slider-js">
  <label for="a">Heading</label><input id="a" type="range" name="a" min="0" max="360" ${input}></div>`;
const gives = (press, value, more) => ({
  from: "Tab",
  press,
  focus: `slider value=${value}`,
  posts: [`a=${value}`],
  ...more,
});

export default {
  patterns: ["slider"],
  html: dial(),
  roles: [
    {
      rule: "The needle is a slider, named by the label, with its value in degrees",
      has: 'slider "Heading" focusable value=46 valuemin=0 valuemax=360 @aria-valuetext="46 degrees"',
    },
    { rule: "It says that it is disabled", source: "own", html: dial("disabled"), has: "slider disabled !focusable" },
  ],
  keys: [
    {
      key: "Right, Up",
      does: "One step on. In a right-to-left page the dial is mirrored, and Left takes the place of Right.",
      trials: [gives("ArrowRight ArrowUp", 48), gives("ArrowLeft ArrowUp", 48, { dir: "rtl" })],
    },
    { key: "Left, Down", does: "One step back", ...gives("ArrowLeft ArrowDown", 44) },
    {
      key: "Page Up, Page Down",
      does: "Ten steps on or back",
      source: "apg-optional",
      trials: [gives("PageUp", 56), gives("PageDown", 36)],
    },
    { key: "Shift + arrow", does: "Ten steps", source: "own", ...gives("Shift+ArrowRight Shift+ArrowUp", 66) },
    {
      key: "Home, End",
      does: "0, or the last step below 360",
      trials: [
        gives("Home", 0),
        gives("End", 315, { html: dial('value="45" step="45"') }),
        gives("End", 359.5, { html: dial('value="45" step="0.5"') }),
        gives("End ArrowLeft ArrowRight ArrowRight", 359.75, { html: dial('value="45" step="0.25"') }),
        gives("End", 358, {
          html: `<div class="angle-slider-js"><input type="range" aria-label="Angle" name="a" min="8" max="360" step="10"></div>`,
        }),
      ],
    },
  ],
};
