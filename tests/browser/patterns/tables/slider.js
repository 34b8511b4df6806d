const single = (input = 'value="46"', host = "") =>
  `<div class="slider slider-js" ${host}><label for="v">Volume</label><input id="v" type="range" name="v" ${input}></div>`;
const range = (low = 20, high = 60) => `<fieldset class="slider slider-js"><legend>Price</legend>
  <input type="range" name="low" value="${low}" aria-label="Lowest"><input type="range" name="high" value="${high}" aria-label="Highest"></fieldset>`;
const vertical = single(undefined, 'data-orientation="vertical"');
const parts = (host = "") =>
  `<div class="slider slider-js" data-name="v" data-default-value="46" ${host}><span data-part="label">Volume</span></div>`;
const gives = (press, value, more) => ({
  from: "Tab",
  press,
  focus: `slider value=${value}`,
  posts: [`v=${value}`],
  ...more,
});

export default {
  patterns: ["slider", "slider-multithumb"],
  html: single(),
  roles: [
    {
      rule: "The thumb is a slider, named by the label, with its value and limits",
      has: 'slider "Volume" focusable value=46 valuemin=0 valuemax=100 orientation=horizontal',
      trials: [{}, { html: parts() }],
    },
    {
      rule: "A formatted value is given as text",
      html: single(undefined, `data-format-options='{"style":"unit","unit":"percent"}'`),
      has: 'slider @aria-valuetext="46%"',
    },
    { rule: "An upright one says so", html: vertical, has: "slider orientation=vertical" },
    {
      rule: "Each thumb of a range has a name, and is limited by the other",
      html: range(),
      trials: [
        { has: ['group "Price" > slider "Lowest" value=20 valuemax=60', 'slider "Highest" value=60 valuemin=20'] },
        { from: "Tab ArrowRight", has: 'slider "Highest" valuemin=21' },
      ],
    },
    {
      rule: "It says that it is disabled or read-only",
      source: "own",
      trials: [
        { html: single("disabled"), has: "slider disabled !focusable" },
        { html: parts("data-read-only"), has: "slider @aria-readonly=true" },
      ],
    },
  ],
  keys: [
    {
      key: "Right, Up",
      does: "Adds a step. In a right-to-left page, Left takes the place of Right on a horizontal slider.",
      trials: [
        gives("ArrowRight", 47),
        gives("ArrowUp", 47),
        gives("ArrowLeft ArrowUp", 48, { dir: "rtl" }),
        gives("ArrowUp ArrowRight", 48, { html: vertical }),
        gives("ArrowRight ArrowUp", 46, { html: parts("data-read-only"), stays: true }),
      ],
    },
    {
      key: "Left, Down",
      does: "Takes a step off",
      trials: [
        gives("ArrowLeft ArrowDown", 44),
        gives("ArrowRight ArrowDown", 44, { dir: "rtl" }),
        gives("ArrowDown ArrowLeft", 44, { html: vertical }),
      ],
    },
    {
      key: "Page Up, Page Down",
      does: "Moves by `data-large-step`, which is ten steps unless you set it",
      source: "apg-optional",
      trials: [gives("PageUp", 56), gives("PageDown", 21, { html: single(undefined, 'data-large-step="25"') })],
    },
    { key: "Shift + arrow", does: "Moves by `data-large-step`", source: "own", ...gives("Shift+ArrowLeft", 36) },
    {
      key: "Home, End",
      does: "Moves as far as the thumb can go",
      trials: [
        gives("Home", 0),
        gives("End", 9, { html: single('min="0" max="10" step="3" value="3"') }),
        { html: range(), from: "Tab", press: "End", posts: ["low=60", "high=60"] },
      ],
    },
    {
      key: "Tab",
      does: "Goes to each thumb in turn, from the lowest",
      trials: [
        { html: range(), press: "Tab Tab", focus: 'slider "Highest"' },
        { html: range(100, 100), press: "Tab Tab Tab", focus: 'button "After"' },
      ],
    },
  ],
};
