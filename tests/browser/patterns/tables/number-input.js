const field = (input = 'value="46" min="1" max="99"', host = "") => `<div class="number-input number-input-js" ${host}>
  <label for="n">Copies</label><input id="n" type="number" name="n" ${input}></div>`;
const gives = (press, value, more) => ({
  from: "Tab",
  press,
  focus: `spinbutton @aria-valuenow=${value}`,
  posts: [`n=${value}`],
  ...more,
});

export default {
  patterns: ["spinbutton"],
  html: field(),
  roles: [
    {
      rule: "The input is a spin button, named by the label, with its value and limits",
      has: 'spinbutton "Copies" @aria-valuenow=46 valuemin=1 valuemax=99',
    },
    {
      rule: "It claims no limit that it does not have",
      html: field(""),
      has: "spinbutton !@aria-valuemin !@aria-valuemax !@aria-valuenow",
    },
    {
      rule: "A formatted value is given as text",
      html: field('value="5"', 'data-style="currency" data-currency="USD"'),
      has: 'spinbutton @aria-valuetext="$5.00"',
    },
    { rule: "A number out of range is invalid", from: 'Tab "120" Tab', has: "spinbutton invalid=true" },
    { rule: "Its buttons have names", source: "own", has: ['button "Increase"', 'button "Decrease"'] },
    {
      rule: "It asks for a keypad only if it takes no minus",
      source: "own",
      trials: [
        { has: "spinbutton @inputmode=decimal" },
        { html: field('min="-40"'), has: "spinbutton @inputmode=text" },
      ],
    },
  ],
  keys: [
    {
      key: "Up, Down",
      does: "Adds a step, or takes one off",
      trials: [
        gives("ArrowUp", 47),
        gives("ArrowDown", 45),
        gives("ArrowUp PageUp", 46, { html: field('value="46" readonly'), stays: true }),
      ],
    },
    {
      key: "Page Up, Page Down",
      does: "Moves by `data-large-step`, which is ten steps unless you set it",
      source: "apg-optional",
      trials: [gives("PageUp", 56), gives("PageDown", 1, { html: field('value="6" min="1"') })],
    },
    { key: "Shift + Up, Down", does: "Moves by `data-large-step`", source: "own", ...gives("Shift+ArrowDown", 36) },
    {
      key: "Alt + Up, Down",
      does: "Moves by `data-small-step`",
      source: "own",
      ...gives("Alt+ArrowUp", 1.25, { html: field('value="1" step="any"', 'data-small-step="0.25"') }),
    },
    {
      key: "Home, End",
      does: "Moves the caret, as the other editing keys do",
      source: "native",
      ...gives('Home "1" End "2"', 1462, { html: field('value="46" min="1" max="5000"') }),
    },
    { key: "Tab", does: "Passes the buttons by", from: "Tab", press: "Tab", focus: 'button "After"' },
  ],
  departures: [
    {
      pattern: "Home and End set the lowest and the highest value",
      partwise: "They move the caret",
      reason: "The pattern also asks for the editing keys to be left alone, and a native number input does the same.",
    },
  ],
};
