export default {
  patterns: ["tooltip"],
  html: '<span class="tooltip tooltip-js"><button type="button" title="Keeps a copy">Save</button></span>',
  roles: [
    { rule: "It is a tooltip", from: "Tab", has: 'tooltip "Keeps a copy"' },
    {
      rule: "It describes its trigger, open or closed",
      trials: [
        { has: 'button "Save" description="Keeps a copy"' },
        { from: "Tab", focus: 'button "Save" describedby=tooltip description="Keeps a copy"' },
      ],
    },
  ],
  keys: [
    {
      key: "Tab",
      does: "Shows it as the trigger gets the focus, and hides it as the focus leaves",
      trials: [
        { press: "Tab", focus: 'button "Save"', has: "tooltip" },
        { from: "Tab", press: "Tab", focus: 'button "After"', lacks: "tooltip" },
      ],
    },
    {
      key: "Escape",
      does: "Hides it, and leaves the focus where it is",
      from: "Tab",
      press: "Escape",
      focus: 'button "Save"',
      lacks: "tooltip",
    },
  ],
};
