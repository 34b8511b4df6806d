const carousel = (host = 'aria-label="Seasons"') => `<section class="carousel carousel-js" ${host}>
  <div data-part="item-group"><div>Spring</div><div>Summer</div><div aria-label="Last">Autumn</div></div></section>`;
const playing = carousel('aria-label="Seasons" data-autoplay data-delay="60000"');
const shows = (text) => ({ has: `StaticText "${text}"`, lacks: 'StaticText "Spring"' });

export default {
  patterns: ["carousel"],
  html: carousel(),
  roles: [
    {
      rule: "With a name it is a region, and without one a group, described as a carousel",
      trials: [
        { has: 'region "Seasons" roledescription=carousel' },
        { html: carousel(""), has: "group roledescription=carousel" },
      ],
    },
    {
      rule: "A slide is a group that is described as one, and named by its position unless it has a name",
      trials: [
        { has: 'group "1 of 3" roledescription=slide', lacks: 'group "2 of 3"' },
        { from: "Tab End", has: 'group "Last" roledescription=slide' },
      ],
    },
    { rule: "Its controls are buttons", has: ['button "Previous slide" disabled', 'button "Next slide"'] },
    {
      rule: "The indicators are buttons in a group with a name",
      has: [
        'group "Pagination" > button "Go to page 1" disabled @aria-current=true',
        'button "Go to page 2" !@aria-current',
      ],
    },
    {
      rule: "The name of the autoplay button says what it will do, and it has no state",
      html: playing,
      has: 'button "Stop the slide show" !@aria-pressed',
    },
    {
      rule: "Once a page has turned the slides are a live region, but not while they turn by themselves",
      source: "apg-optional",
      trials: [
        { from: "Tab ArrowRight", has: 'group "Slides" live=polite !atomic' },
        { html: playing, from: "Tab Tab ArrowRight Shift+Tab Enter", has: 'group "Slides" @aria-live=off' },
      ],
    },
  ],
  keys: [
    {
      key: "Tab",
      does: "Goes to the autoplay button, the slides and the controls. Autoplay stops until that button starts it.",
      html: playing,
      trials: [
        { press: "Tab", focus: 'button "Start the slide show"' },
        { from: "Tab Enter", press: "Tab", focus: 'group "Slides"', has: 'button "Start the slide show"' },
        { press: "Tab Tab Tab Tab Tab Tab Tab Tab", focus: 'button "After"', has: 'button "Start the slide show"' },
      ],
    },
    {
      key: "Enter, Space",
      where: "A button",
      does: "Presses it, and leaves the focus there",
      trials: [
        { html: playing, from: "Tab", press: "Space", focus: 'button "Stop the slide show"' },
        { from: "Tab Tab Tab Tab Tab", press: "Enter", focus: 'button "Next slide"', ...shows("Summer") },
        { from: "Tab Tab Tab Tab", press: "Space", focus: 'button "Go to page 3"', ...shows("Autumn") },
      ],
    },
    {
      key: "Left, Right",
      where: "The slides or an indicator",
      does: "Turns the page. In a vertical carousel, Up and Down do.",
      source: "own",
      trials: [
        { from: "Tab", press: "ArrowRight", ...shows("Summer") },
        { dir: "rtl", from: "Tab", press: "ArrowLeft", ...shows("Summer") },
        { html: carousel('data-orientation="vertical"'), from: "Tab", press: "ArrowDown", ...shows("Summer") },
        { from: "Tab Tab", press: "ArrowRight", focus: 'button "Go to page 2"', ...shows("Summer") },
      ],
    },
    {
      key: "Home, End",
      where: "The slides or an indicator",
      does: "Goes to the first or the last page",
      source: "own",
      trials: [
        { from: "Tab", press: "End", ...shows("Autumn") },
        { from: "Tab End", press: "Home", has: 'button "Go to page 1" @aria-current' },
      ],
    },
  ],
  departures: [
    {
      pattern: "The previous and next buttons keep the focus",
      partwise: "At the last page of a carousel that does not loop, the focus goes to the slides",
      reason: "The button is disabled there, and would lose the focus altogether.",
    },
    {
      pattern: "An indicator has the name of its slide",
      partwise: "It is named for its page",
      reason: "A page may hold several slides, and those out of view are hidden from screen readers.",
    },
  ],
};
