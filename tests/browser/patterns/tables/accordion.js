const item = (name, attributes = "") => `<div data-part="item" data-value="${name}" ${attributes}>
  <h3><button data-part="item-trigger">${name}</button></h3>
  <div data-part="item-content"><a href="#a">About ${name}</a></div></div>`;
const accordion = (attributes = "") => `<div class="accordion accordion-js" data-default-value="One" ${attributes}>
  ${item("One")}${item("Off", "data-disabled")}${item("Two")}${item("Last")}</div>`;
const sideways = accordion('data-orientation="horizontal"');

export default {
  patterns: ["accordion"],
  html: accordion(),
  roles: [
    { rule: "Each title is a button in a heading", has: 'heading level=3 > button "Two"' },
    { rule: "It says whether its panel shows", has: ['button "One" expanded', 'button "Two" expanded=false'] },
    { rule: "It points at its panel", has: 'button "One" controls=region' },
    {
      rule: "It is disabled while its panel has to stay open",
      trials: [
        { has: ['button "One" disabled focusable', 'button "Two" !disabled'] },
        { from: "Tab ArrowDown Enter", has: ['button "One" !disabled', 'button "Two" disabled'] },
        { html: accordion("data-collapsible"), has: 'button "One" !disabled' },
        { html: accordion("data-multiple"), has: 'button "One" !disabled' },
      ],
    },
    { rule: "An open panel is a named region", source: "apg-optional", has: 'region "One"', lacks: 'region "Two"' },
  ],
  keys: [
    {
      key: "Enter, Space",
      does: "Opens the item. Closes it with `data-collapsible` or `data-multiple`",
      trials: [
        { from: "Tab End", press: "Enter", focus: 'button "Last" expanded', has: 'button "One" expanded=false' },
        { html: accordion("data-collapsible"), from: "Tab", press: "Space", focus: 'button "One" expanded=false' },
        { from: "Tab", press: "Space", stays: true, focus: 'button "One" expanded' },
      ],
    },
    {
      key: "Tab, Shift+Tab",
      does: "Goes through the triggers and what is open",
      trials: [
        { from: "Tab", press: "Tab", focus: 'link "About One"' },
        { from: "Tab End", press: "Shift+Tab", focus: 'button "Two"' },
      ],
    },
    {
      key: "↓, ↑ (→, ← when horizontal)",
      does: "Goes to the next or previous trigger, round the ends",
      source: "apg-optional",
      from: "Tab",
      trials: [
        { press: "ArrowDown", focus: 'button "Two"' },
        { press: "ArrowUp", focus: 'button "Last"' },
        { html: sideways, press: "ArrowRight", focus: 'button "Two"' },
        { html: sideways, dir: "rtl", press: "ArrowLeft", focus: 'button "Two"' },
      ],
    },
    {
      key: "Home, End",
      does: "Goes to the first or last trigger",
      source: "apg-optional",
      trials: [
        { from: "Tab ArrowDown", press: "Home", focus: 'button "One"' },
        { from: "Tab", press: "End", focus: 'button "Last"' },
      ],
    },
  ],
};
