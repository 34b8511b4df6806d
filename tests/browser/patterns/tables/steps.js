const steps = (attributes = "") => `<div class="steps steps-js" ${attributes}>
  <div data-part="content" data-title="Who"><label>Name <input></label></div>
  <div data-part="content" data-title="Where">Here</div><div data-part="content" data-title="When">Now</div>
  <button data-part="prev-trigger">Back</button><button data-part="next-trigger">Next</button></div>`;
const second = steps('data-default-step="1"');

export default {
  patterns: ["tabs"],
  html: steps(),
  roles: [
    { rule: "The steps are tabs in a named list", has: 'tablist "Steps" > tab "Where" selected=false' },
    { rule: "The current one is selected", has: 'tab "Who" selected controls=tabpanel @aria-current=step' },
    { rule: "Its panel has its name", has: 'tabpanel "Who"' },
    {
      rule: "A vertical list says so",
      html: steps('data-orientation="vertical"'),
      has: "tablist orientation=vertical",
    },
    {
      rule: "In a linear list, the other steps are disabled",
      source: "own",
      html: steps("data-linear"),
      has: ['tab "Who" !disabled', 'tab "Where" disabled'],
    },
  ],
  keys: [
    {
      key: "Tab",
      where: "Around the list",
      does: "Enters it at the current step, and leaves it for that step's content",
      html: second,
      trials: [
        { press: "Tab", focus: 'tab "Where"' },
        { from: "Tab ArrowLeft", press: "Tab", focus: 'tabpanel "Where"' },
      ],
    },
    {
      key: "→, ←, ↓, ↑",
      where: "In the list",
      does: "Moves to the next or previous step without showing it. → and ← are mirrored right to left",
      from: "Tab",
      trials: [
        { press: "ArrowRight", focus: 'tab "Where" selected=false' },
        { press: "ArrowUp", focus: 'tab "When"' },
        { dir: "rtl", press: "ArrowLeft", focus: 'tab "Where"' },
        { html: steps("data-linear"), press: "ArrowRight", stays: true, focus: 'tab "Who"' },
      ],
    },
    {
      key: "Home, End",
      where: "In the list",
      does: "Moves to the first or last step",
      source: "apg-optional",
      html: second,
      from: "Tab",
      trials: [
        { press: "Home", focus: 'tab "Who"' },
        { press: "End", focus: 'tab "When"' },
      ],
    },
    {
      key: "Enter, Space",
      where: "In the list",
      does: "Shows the step",
      from: "Tab ArrowRight",
      focus: 'tab "Where" selected',
      trials: [{ press: "Enter" }, { press: "Space" }],
    },
    {
      key: "Enter, Space",
      where: "On Next or Back",
      does: "Shows that step, and moves the focus to it",
      source: "own",
      html: second,
      trials: [
        { from: "Tab Tab Tab", press: "Enter", focus: 'tabpanel "Who"', has: 'button "Back" disabled' },
        { from: "Tab Tab Tab Tab", press: "Space", focus: 'tabpanel "When"' },
      ],
    },
    {
      key: "Enter",
      where: "In a form's input",
      does: "Goes to the next step. On the last it submits",
      source: "own",
      from: "Tab Tab Tab",
      press: "Enter",
      focus: 'tabpanel "Where"',
    },
  ],
};
