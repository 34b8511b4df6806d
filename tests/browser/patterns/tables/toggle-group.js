const BUTTONS = "<button>Day</button><button>Week</button><button disabled>Term</button><button>Year</button>";
const group = (attributes = "") =>
  `<div class="toggle-group toggle-group-js" aria-label="Period" ${attributes}>${BUTTONS}</div>`;
const WEEK = 'data-default-value="Week"';
const several = group("data-multiple");

export default {
  patterns: ["radio", "button"],
  html: group(`${WEEK} data-deselectable="false"`),
  roles: [
    { rule: "One choice is a named group of radio buttons", has: 'radiogroup "Period" > radio "Day"' },
    { rule: "Each says whether it is checked", has: ['radio "Week" checked', 'radio "Day" checked=false'] },
    { rule: "A disabled item says so", has: 'radio "Term" disabled' },
    {
      rule: "The group has the description that its author names",
      html: `${group('aria-describedby="hint"')}<p id="hint">Of the report</p>`,
      has: 'radiogroup description="Of the report"',
    },
    {
      rule: "Several choices are buttons that say whether they are pressed",
      html: group(`data-multiple ${WEEK}`),
      has: ['group "Period" > button "Week" pressed', 'button "Day" pressed=false'],
    },
    {
      rule: "A group that its author calls a toolbar stays one",
      source: "own",
      html: group('role="toolbar" data-multiple data-orientation="vertical"'),
      has: 'toolbar "Period" orientation=vertical > button "Day"',
    },
  ],
  keys: [
    {
      key: "Tab, Shift+Tab",
      does: "Enters at the checked item, or else at the first, and leaves from any",
      trials: [
        { press: "Tab", focus: 'radio "Week"' },
        { from: "Tab Tab", press: "Shift+Tab", focus: 'radio "Week"' },
        { html: group(), press: "Tab", focus: 'radio "Day" checked=false' },
        { html: several, from: "Tab ArrowRight", press: "Shift+Tab", focus: 'button "Before"' },
        { html: several, from: "Tab", press: "Tab", focus: 'button "After"' },
      ],
    },
    {
      key: "→, ↓",
      where: "One choice",
      does: "Checks the next item, and the first after the last. → and ← are mirrored right to left",
      from: "Tab",
      trials: [
        { html: group(`${WEEK} data-name="p"`), press: "ArrowRight", focus: 'radio "Year" checked', posts: ["p=Year"] },
        { press: "ArrowDown ArrowDown", focus: 'radio "Day" checked' },
        { dir: "rtl", press: "ArrowLeft", focus: 'radio "Year" checked' },
      ],
    },
    {
      key: "←, ↑",
      where: "One choice",
      does: "Checks the item before, and the last before the first",
      from: "Tab",
      trials: [
        { press: "ArrowLeft", focus: 'radio "Day" checked' },
        { press: "ArrowUp ArrowUp", focus: 'radio "Year" checked' },
        { html: group(`${WEEK} data-loop-focus="false"`), press: "ArrowUp ArrowUp", focus: 'radio "Day" checked' },
      ],
    },
    {
      key: "→, ← (↓, ↑ when vertical)",
      where: "Several choices, or in a toolbar",
      does: "Moves, and presses nothing",
      from: "Tab",
      trials: [
        { html: several, press: "ArrowRight", focus: 'button "Week" pressed=false' },
        { html: group('data-multiple data-orientation="vertical"'), press: "ArrowUp", focus: 'button "Year"' },
        { html: group(`role="toolbar" ${WEEK}`), press: "ArrowRight", focus: 'radio "Year" checked=false' },
      ],
    },
    {
      key: "Home, End",
      does: "Goes to the first or last item, as the arrows would",
      source: "own",
      from: "Tab",
      trials: [
        { press: "Home", focus: 'radio "Day" checked' },
        { html: several, press: "End", focus: 'button "Year" pressed=false' },
      ],
    },
    {
      key: "Space, Enter",
      does: "Presses or releases the item",
      from: "Tab",
      trials: [
        { html: group(), press: "Space", focus: 'radio "Day" checked' },
        { html: several, press: "Enter", focus: 'button "Day" pressed' },
        { html: group(WEEK), press: "Space", lacks: "radio checked" },
        { press: "Space", stays: true, focus: 'radio "Week" checked' },
      ],
    },
  ],
  departures: [
    {
      pattern: "Space does nothing on a checked radio button.",
      partwise: 'It unchecks it, unless the group has `data-deselectable="false"`.',
      reason: "A click does the same, and the keyboard must be able to do all that a pointer can.",
    },
  ],
};
