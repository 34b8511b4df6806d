const stars = (input = 'value="3" min="1"') => `<div class="rating-group rating-group-js">
  <label for="r">Stay</label><input id="r" type="number" name="r" max="5" ${input}></div>`;
const halves = stars('value="3" min="0.5" step="0.5"');
const gives = (press, value, more) => ({
  from: "Tab",
  press,
  focus: `radio checked @aria-posinset=${Math.ceil(value)}`,
  posts: [`r=${value}`],
  ...more,
});

export default {
  patterns: ["radio"],
  html: stars(),
  roles: [
    {
      rule: "The stars are radio buttons in a group that the label names",
      has: 'radiogroup "Stay" > radio "2 of 5" checked=false',
    },
    {
      rule: "Only the star of the rating is checked",
      trials: [
        { has: "radio checked @aria-posinset=3", lacks: "radio checked !@aria-posinset=3" },
        { html: stars(""), lacks: "radio checked" },
      ],
    },
    {
      rule: "The group has the description that its input names",
      html: `${stars('aria-describedby="hint"')}<p id="hint">Five is best</p>`,
      has: '* description="Five is best"',
    },
    { rule: "Disabled stars say so", source: "own", html: stars("disabled"), lacks: "radio !disabled" },
  ],
  keys: [
    {
      key: "Tab",
      does: "Goes to the chosen star, or to the first. The stars are one stop.",
      trials: [
        { press: "Tab", focus: "radio checked @aria-posinset=3" },
        { html: stars(""), press: "Tab", focus: "radio checked=false @aria-posinset=1", posts: ["r="] },
        { press: "Tab Tab", focus: 'button "After"' },
      ],
    },
    { key: "Space", does: "Chooses the star that has the focus", ...gives("Space", 1, { html: stars("") }) },
    {
      key: "Right, Down",
      does: "Adds a star, or half of one. In a right-to-left page, Left takes the place of Right.",
      trials: [
        gives("ArrowRight ArrowDown ArrowDown", 5),
        gives("ArrowLeft", 4, { dir: "rtl" }),
        gives("ArrowRight", 3.5, { html: halves }),
        gives("ArrowRight", 3, { html: stars('value="3" readonly'), stays: true }),
      ],
    },
    {
      key: "Left, Up",
      does: "Takes a star off, down to the input's `min` or to 0",
      trials: [
        gives("ArrowUp", 2),
        gives("ArrowLeft ArrowLeft ArrowLeft", 1),
        { html: stars('value="1"'), from: "Tab", press: "ArrowLeft", posts: ["r=0"], lacks: "radio checked" },
      ],
    },
    {
      key: "Home, End",
      does: "Sets the lowest or the highest rating",
      source: "own",
      trials: [gives("Home", 1), gives("Home", 0.5, { html: halves }), gives("End", 5)],
    },
  ],
  departures: [
    {
      pattern: "The arrows go round from the last button to the first",
      partwise: "They stop at the ends",
      reason: "One press too many would turn the best rating into the worst.",
    },
  ],
};
