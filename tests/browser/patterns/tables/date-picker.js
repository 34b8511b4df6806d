const picker = (attributes = "", input = "") => `<div class="date-picker date-picker-js" ${attributes}>
  <label for="due">Due</label><input id="due" type="date" name="due" value="2026-03-31" ${input}></div>`;
const RANGE = `<div class="date-picker date-picker-js"><label>From <input type="date" name="from" value="2026-04-03"></label>
  <label>To <input type="date" name="to" value="2026-04-09"></label></div>`;
const OPEN = "Tab Tab Enter";
const day = (text) => `button "${text}"`;
const CHOSEN = day("Tuesday, March 31, 2026, selected");
const move = (press, text, more) => ({ from: OPEN, press, focus: day(text), ...more });

export default {
  patterns: ["combobox", "grid"],
  html: picker(),
  roles: [
    { rule: "The input has the field's name", has: 'textbox "Due" value=03/31/2026' },
    {
      rule: "Each end of a range has the name of its own label",
      source: "native",
      html: RANGE,
      has: ['textbox "From" value=04/03/2026', 'textbox "To" value=04/09/2026'],
    },
    {
      rule: "The button says what it opens, and whether that is open",
      trials: [
        { has: 'button "Open calendar" hasPopup=grid expanded=false' },
        { from: OPEN, has: 'button "Close calendar" expanded' },
      ],
    },
    {
      rule: "A month is a grid of rows and cells, with its name",
      from: OPEN,
      has: 'grid "March 2026" > row > gridcell',
    },
    { rule: "The chosen day is selected", from: OPEN, focus: `gridcell selected > ${CHOSEN}` },
    {
      rule: "A day out of range is disabled",
      html: picker("", 'min="2026-03-30"'),
      from: OPEN,
      has: `${day("Sunday, March 29, 2026")} disabled`,
    },
    {
      rule: "A grid for several days says so",
      html: '<div class="date-picker date-picker-js" data-inline data-selection-mode="multiple"></div>',
      has: "grid multiselectable",
    },
    {
      rule: "Today is the current date",
      source: "own",
      html: '<div class="date-picker date-picker-js" data-inline></div>',
      has: "button @aria-current=date",
    },
  ],
  keys: [
    {
      key: "↓, Alt + ↓",
      where: "In the input",
      does: "Open the calendar",
      from: "Tab",
      focus: CHOSEN,
      trials: [{ press: "ArrowDown" }, { press: "Alt+ArrowDown" }],
    },
    {
      key: "Enter",
      where: "In the input",
      does: "Takes the text and submits the form, or closes an open calendar",
      source: "native",
      from: 'Tab "4/5/26"',
      press: "Enter",
      focus: "textbox value=04/05/2026",
      posts: ["due=2026-04-05"],
    },
    {
      key: "Enter, Space",
      where: "On a button",
      does: "Open the calendar, turn its page, or show the months or years",
      trials: [
        { from: "Tab Tab", press: "Space", focus: CHOSEN },
        { from: `${OPEN} Shift+Tab`, press: "Enter", focus: 'button "Next month"', has: 'grid "April 2026"' },
        { from: `${OPEN} Shift+Tab Shift+Tab`, press: "Enter", focus: day("March 2026, selected") },
        {
          html: picker("", 'max="2026-04-10"'),
          from: `${OPEN} Shift+Tab`,
          press: "Enter",
          focus: 'grid "April 2026" > button',
        },
      ],
    },
    {
      key: "←, →",
      where: "In the calendar",
      does: "Move by a day",
      trials: [
        move("ArrowRight", "Wednesday, April 1, 2026"),
        move("ArrowLeft", "Monday, March 30, 2026"),
        move("ArrowRight", "Monday, March 30, 2026", { dir: "rtl" }),
      ],
    },
    {
      key: "↑, ↓",
      where: "In the calendar",
      does: "Move by a week",
      trials: [move("ArrowUp", "Tuesday, March 24, 2026"), move("ArrowDown", "Tuesday, April 7, 2026")],
    },
    {
      key: "Home, End",
      where: "In the calendar",
      does: "Move to the start or the end of the week",
      trials: [move("Home", "Sunday, March 29, 2026"), move("End", "Saturday, April 4, 2026")],
    },
    {
      key: "Page Up, Page Down",
      where: "In the calendar",
      does: "Move by a month, and with Shift by a year",
      trials: [
        move("PageUp", "Saturday, February 28, 2026"),
        move("PageDown", "Thursday, April 30, 2026"),
        move("Shift+PageUp", "Monday, March 31, 2025"),
        move("Shift+PageDown", "Wednesday, March 31, 2027"),
      ],
    },
    {
      key: "Enter, Space",
      where: "In the calendar",
      does: "Choose the day, and move the focus to the input",
      from: `${OPEN} ArrowLeft`,
      focus: 'textbox "Due"',
      posts: ["due=2026-03-30"],
      lacks: "grid",
      trials: [{ press: "Enter" }, { press: "Space" }],
    },
    {
      key: "Tab",
      where: "In the calendar",
      does: "Leaves the days, which are one stop, and closes the calendar after its last control",
      from: OPEN,
      press: "Tab",
      focus: 'button "After"',
      lacks: "grid",
    },
    {
      key: "Escape",
      where: "In the calendar",
      does: "Closes it, and returns the focus to the input or button that opened it",
      press: "Escape",
      posts: ["due=2026-03-31"],
      lacks: "grid",
      trials: [
        { from: `${OPEN} ArrowLeft`, focus: 'button "Open calendar"' },
        { from: "Tab ArrowDown ArrowLeft", focus: 'textbox "Due"' },
      ],
    },
    {
      key: "Escape",
      where: "After the first day of a new range",
      does: "Brings the earlier range back",
      source: "own",
      html: RANGE,
      press: "Escape",
      trials: [
        { from: "Tab ArrowDown ArrowRight Enter", posts: ["from=2026-04-03", "to=2026-04-09"] },
        { from: "Tab ArrowDown Enter Enter ArrowDown Enter", posts: ["from=2026-04-03", "to=2026-04-04"] },
      ],
    },
  ],
  departures: [
    {
      pattern: "The examples show the calendar in a modal dialog, in which Tab goes round.",
      partwise: "It is not modal. Tab leaves and closes it.",
      reason: "The input stays usable beside it, and an inline calendar works in the same way.",
    },
    {
      pattern: "The focus is on a cell, whose column header names the weekday.",
      partwise: "The focus is on a button in the cell. Its name is the whole date, with the word for selected.",
      reason: "A day is then understood alone, as when a finger finds it.",
    },
  ],
};
