const field = (input = 'value="14:30"') => `<div class="pw-time-picker time-picker-js">
  <label for="t">Pickup</label><input id="t" type="time" name="t" ${input}></div>`;
const gives = (press, value, more) => ({ from: "Tab", press, focus: "textbox", posts: [`t=${value}`], ...more });

export default {
  patterns: [],
  html: field(),
  roles: [
    { rule: "The input is a text box, named by the label", source: "own", has: 'textbox "Pickup"' },
    { rule: "The list has a name", source: "own", has: 'combobox "Choose a time"' },
    { rule: "Text that is no time is invalid", source: "own", from: 'Tab "25:00" Tab', has: "textbox invalid=true" },
  ],
  keys: [
    {
      key: "Up, Down",
      does: "Changes the hour, minute, second or half of the day that the caret is in",
      source: "native",
      trials: [
        gives("ArrowUp", "15:30"),
        gives("Home ArrowRight ArrowRight ArrowDown ArrowDown", "14:28"),
        gives("End ArrowUp", "02:30"),
        gives("ArrowUp", "14:30", { html: field('value="14:30" readonly'), stays: true }),
      ],
    },
    {
      key: "Alt + Down",
      does: "Opens the list of times",
      source: "native",
      from: "Tab",
      press: "Alt+ArrowDown",
      has: 'combobox "Choose a time" expanded',
    },
    { key: "Tab", does: "Passes the list by", source: "own", from: "Tab", press: "Tab", focus: 'button "After"' },
  ],
};
