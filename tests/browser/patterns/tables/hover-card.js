const CARD = 'link "Timetable"';

export default {
  html: `<span class="hover-card hover-card-js" data-open-delay="0" data-close-delay="0"><a href="#ferry">Crossings</a>
    <span data-part="content">Four boats <a href="#times">Timetable</a></span></span>`,
  keys: [
    {
      key: "Tab",
      does: "Shows it as the trigger gets the focus, goes through its links, and hides it on leaving",
      source: "own",
      trials: [
        { press: "Tab", focus: 'link "Crossings"', has: CARD },
        { from: "Tab Shift Shift", press: "Tab Shift Shift", focus: CARD },
        { from: "Tab Shift Shift Tab", press: "Tab", focus: 'button "After"', lacks: CARD },
      ],
    },
    {
      key: "Escape",
      does: "Hides it, and puts the focus back on the trigger",
      source: "own",
      press: "Escape",
      focus: 'link "Crossings"',
      lacks: CARD,
      trials: [{ from: "Tab Shift Shift" }, { from: "Tab Shift Shift Tab" }],
    },
  ],
};
