const picker = `<div class="color-picker color-picker-js" data-swatches="#008000">
  <label for="c">Brand</label><input id="c" type="color" name="c" value="#804040"></div>`;
const red = `<div class="color-picker color-picker-js" data-inline data-name="c" data-default-value="rgb(46, 0, 0)">
  <div data-part="content"><div data-part="channel-slider" data-channel="red">
    <div data-part="channel-slider-track"></div><div data-part="channel-slider-thumb"></div></div></div></div>`;
const OPEN = "Tab Enter";
const slider = (press, value, more) => ({
  html: red,
  from: "Tab",
  press,
  focus: `slider "Red" value=${value}`,
  ...more,
});
const area = (press, saturation, brightness, more) => ({
  from: OPEN,
  press,
  focus: `slider @aria-valuetext="Saturation ${saturation}%, Brightness ${brightness}%"`,
  ...more,
});

export default {
  patterns: ["slider"],
  html: picker,
  roles: [
    {
      rule: "A button opens the panel, and a text box holds the code",
      source: "own",
      has: [
        'button "Brand" description="Choose a colour, now #804040" hasPopup=dialog expanded=false',
        'textbox "Hex code" value="#804040" description=Brand',
      ],
    },
    {
      rule: "The panel is a dialog, in which the area and each channel is a slider with a name, a value and limits",
      from: OPEN,
      has: [
        'dialog "Colour picker" > slider "Saturation, Brightness" value=50 valuemin=0 valuemax=100',
        'slider "Hue" value=0 valuemin=0 valuemax=360 orientation=horizontal @aria-valuetext="0°"',
        'button "#008000" pressed=false',
      ],
    },
  ],
  keys: [
    {
      key: "Enter, Space",
      where: "The button",
      does: "Opens the panel",
      source: "native",
      from: "Tab",
      focus: "dialog > slider",
      trials: [{ press: "Enter" }, { press: "Space" }],
    },
    {
      key: "Arrows",
      where: "A thumb",
      does: "Moves it by a step, or with Shift by ten",
      trials: [
        slider("ArrowRight ArrowUp", 48),
        slider("ArrowLeft ArrowDown", 44),
        slider("ArrowLeft Shift+ArrowUp", 57, { dir: "rtl" }),
        area("ArrowRight Shift+ArrowDown", 51, 40),
        area("ArrowRight ArrowUp", 49, 51, { dir: "rtl" }),
      ],
    },
    {
      key: "Page Up, Page Down",
      where: "A thumb",
      does: "Moves it by a larger step",
      source: "apg-optional",
      trials: [slider("PageUp", 63), slider("PageDown", 29), area("PageUp", 60, 50)],
    },
    {
      key: "Home, End",
      where: "A thumb",
      does: "Moves it to an end of its slider, or to a side of the area",
      trials: [slider("Home", 0), slider("End", 255), area("Home", 0, 50), area("End", 100, 50)],
    },
    {
      key: "Enter",
      where: "An input",
      does: "Takes the text. Outside the popup, it also submits the form.",
      source: "own",
      from: 'Tab Tab "teal"',
      press: "Enter",
      focus: 'textbox value="#008080"',
      posts: ["c=#008080"],
    },
    {
      key: "Escape",
      does: "Closes the panel",
      source: "native",
      from: OPEN,
      press: "Escape",
      focus: "button expanded=false",
      lacks: "dialog",
    },
  ],
};
