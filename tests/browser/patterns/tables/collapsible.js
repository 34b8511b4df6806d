const collapsible = (attributes = "") => `<div class="collapsible collapsible-js" ${attributes}>
  <button data-part="trigger">Details</button><div data-part="content"><a href="#a">Terms</a></div></div>`;
const open = collapsible("data-default-open");

export default {
  patterns: ["disclosure"],
  html: collapsible(),
  roles: [
    {
      rule: "Its trigger is a button that says whether the content shows",
      trials: [
        { has: 'button "Details" expanded=false', lacks: "link" },
        { html: open, has: ['button "Details" expanded', "link"] },
      ],
    },
    { rule: "It points at the content", source: "apg-optional", html: open, has: 'button "Details" controls' },
    { rule: "It says when it is disabled", source: "own", html: collapsible("data-disabled"), has: "button disabled" },
  ],
  keys: [
    {
      key: "Enter, Space",
      does: "Shows or hides the content",
      from: "Tab",
      trials: [
        { press: "Enter", focus: 'button "Details" expanded', has: "link" },
        { html: open, press: "Space", focus: 'button "Details" expanded=false', lacks: "link" },
        { html: collapsible("data-disabled"), press: "Enter", stays: true, lacks: "link" },
      ],
    },
  ],
};
