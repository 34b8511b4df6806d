const tabs = (attributes = "", second = "Second") => `<div class="tabs tabs-js" data-list-label="Views" ${attributes}>
  <div data-label="One" data-value="a">First</div><div data-label="Two" data-value="b">${second}</div>
  <div data-label="Off" data-disabled>Never</div><div data-label="Last" data-value="z">Final</div></div>`;
const manual = tabs('data-activation-mode="manual" data-default-value="b"');
const vertical = tabs('data-orientation="vertical"');
const onSecond = (content) => tabs('data-default-value="b"', content);
const long = `<div class="tabs tabs-js" style="width: 200px" data-default-value="t7">
  ${[...Array(9).keys()].map((at) => `<div data-label="Section ${at}" data-value="t${at}">Text</div>`).join("")}</div>`;

function isSelectedInSight() {
  const [list, tab] = ["[role=tablist]", "[aria-selected=true]"].map((each) =>
    document.querySelector(each).getBoundingClientRect(),
  );
  return tab.left >= list.left - 1 && tab.right <= list.right + 1;
}

export default {
  patterns: ["tabs"],
  html: tabs(),
  roles: [
    { rule: "The tabs are in a named list", has: 'tablist "Views" > tab "One"' },
    { rule: "The panel is named by its tab", has: 'tabpanel "One" labelledby=tab' },
    { rule: "Each tab points at its panel", has: 'tab "One" controls=tabpanel', lacks: "tab !@aria-controls" },
    { rule: "Only the shown tab is selected", has: ['tab "One" selected', 'tab "Two" selected=false'] },
    { rule: "A vertical list says so", html: vertical, has: "tablist orientation=vertical" },
    { rule: "A disabled tab says so", source: "own", has: 'tab "Off" disabled' },
    {
      rule: "The selected tab is in sight in a list that scrolls",
      source: "own",
      html: long,
      holds: isSelectedInSight,
      trials: [{}, { dir: "rtl" }],
    },
  ],
  keys: [
    {
      key: "Tab",
      where: "Before the list",
      does: "Goes to the selected tab",
      trials: [
        { html: manual, press: "Tab", focus: 'tab "Two"' },
        { html: manual, from: "Tab ArrowRight Shift+Tab", press: "Tab", focus: 'tab "Two"' },
      ],
    },
    {
      key: "Tab",
      where: "On a tab",
      does: "Goes to the panel, or to the control that it begins with",
      from: "Tab",
      press: "Tab",
      trials: [
        { html: manual, from: "Tab ArrowLeft", focus: 'tabpanel "Two"' },
        { html: onSecond('Read <a href="#a">this</a>'), focus: 'tabpanel "Two"' },
        { html: onSecond('<input type="hidden">Text'), focus: 'tabpanel "Two"' },
        { html: onSecond("<p><label>Name <input></label></p>"), focus: 'textbox "Name"' },
      ],
    },
    {
      key: "→, ←",
      where: "On a tab",
      does: "Selects the next or previous tab, round the ends. They are mirrored right to left",
      from: "Tab",
      trials: [
        { press: "ArrowRight ArrowRight", focus: 'tab "Last" selected', has: 'tabpanel "Last"' },
        { press: "ArrowLeft", focus: 'tab "Last" selected' },
        { from: "Tab End", press: "ArrowRight", focus: 'tab "One" selected' },
        { dir: "rtl", press: "ArrowLeft", focus: 'tab "Two" selected' },
        {
          html: tabs('data-deselectable data-loop-focus="false" data-default-value="z"'),
          press: "ArrowRight End",
          stays: true,
          focus: 'tab "Last" selected',
        },
      ],
    },
    {
      key: "↓, ↑",
      where: "On a tab",
      does: "Take their place in a vertical list",
      from: "Tab",
      trials: [
        { html: vertical, press: "ArrowDown", focus: 'tab "Two" selected' },
        { html: vertical, press: "ArrowUp", focus: 'tab "Last" selected' },
        { press: "ArrowDown Control+ArrowRight", stays: true, focus: 'tab "One" selected' },
      ],
    },
    {
      key: "Home, End",
      where: "On a tab",
      does: "Selects the first or last tab",
      source: "apg-optional",
      trials: [
        { from: "Tab ArrowRight", press: "Home", focus: 'tab "One" selected' },
        { from: "Tab", press: "End", focus: 'tab "Last" selected' },
      ],
    },
    {
      key: "Enter, Space",
      where: "On a tab",
      does: 'Selects it. With `data-activation-mode="manual"`, the other keys only move',
      html: manual,
      from: "Tab ArrowLeft",
      focus: 'tab "One" selected',
      trials: [{ press: "Enter" }, { press: "Space" }],
    },
  ],
};
