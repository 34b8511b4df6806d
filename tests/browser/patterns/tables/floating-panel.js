const panel = (host = "") => `<div class="floating-panel floating-panel-js" ${host}
  data-default-position-x="100" data-default-position-y="100" data-default-size-width="300" data-default-size-height="200">
  <button type="button" data-part="trigger">Notes</button>
  <div id="panel" data-part="content"><h2 data-part="title">My notes</h2><div data-part="body">Milk</div></div></div>`;
const OPEN = "Tab Enter";
/** An expression that is true while the panel has this place and size. */
const liesAt = (...box) =>
  `["x", "y", "width", "height"].map((key) => panel.getBoundingClientRect()[key]).join() === "${box}"`;

export default {
  html: panel(),
  roles: [
    { rule: "Its trigger says what it opens", source: "own", has: 'button "Notes" hasPopup=dialog expanded=false' },
    {
      rule: "It is a dialog that is named by its title, and leaves the page in reach",
      source: "own",
      from: OPEN,
      focus: 'dialog "My notes" !modal',
      has: ['button "Before"', 'dialog > button "Minimise"', 'dialog > button "Maximise"', 'dialog > button "Close"'],
    },
  ],
  keys: [
    {
      key: "Arrows",
      where: "The panel itself",
      does: "Moves it by `data-grid-size`, or with Shift by ten times that",
      source: "own",
      from: OPEN,
      press: "ArrowRight Shift+ArrowDown",
      holds: liesAt(101, 110, 300, 200),
      trials: [{}, { dir: "rtl" }],
    },
    {
      key: "Alt + arrows",
      where: "The panel itself",
      does: "Resizes it",
      source: "own",
      from: OPEN,
      press: "Alt+ArrowRight Alt+ArrowUp",
      holds: liesAt(100, 100, 301, 199),
    },
    {
      key: "Escape",
      does: "Cancels a drag. With `data-close-on-escape`, it closes the panel.",
      source: "own",
      from: OPEN,
      press: "Escape",
      trials: [
        { html: panel("data-close-on-escape"), focus: 'button "Notes"', lacks: "dialog" },
        { has: "dialog", stays: true },
      ],
    },
  ],
};
