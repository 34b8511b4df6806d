const split = ({ host = "", first = 'data-min-size="20"', last = 'data-min-size="10"' } = {}) =>
  `<div class="splitter splitter-js" data-default-size="40, 60" ${host}>
    <div data-part="panel" ${first}><h2 id="folders">Folders</h2></div><div data-part="panel" ${last}>Messages</div></div>`;
const vertical = split({ host: 'data-orientation="vertical"' });
const collapsible = split({ first: 'data-collapsible data-min-size="20"' });
const gives = (press, value, more) => ({ from: "Tab", press, focus: `separator value=${value}`, ...more });

export default {
  patterns: ["windowsplitter"],
  html: split(),
  roles: [
    {
      rule: "A handle is a separator, with the size and the limits of the panel before it",
      has: 'separator "Resize panels" focusable value=40 valuemin=20 valuemax=90 orientation=vertical',
    },
    { rule: "Between rows it is horizontal", html: vertical, has: "separator orientation=horizontal" },
    {
      rule: "It controls that panel, and has its name",
      has: 'separator "Folders" controls=region',
      trials: [
        { html: split({ first: 'role="region" aria-labelledby="folders"' }) },
        { html: split({ first: 'role="region" aria-label="Folders"' }) },
      ],
    },
  ],
  keys: [
    {
      key: "Left, Right",
      where: "Side by side",
      does: "Moves the handle by `data-keyboard-resize-by` per cent, or by 1",
      trials: [
        gives("ArrowLeft", 39),
        gives("ArrowRight", 45, { html: split({ host: 'data-keyboard-resize-by="5"' }) }),
        gives("ArrowLeft", 41, { dir: "rtl" }),
      ],
    },
    {
      key: "Up, Down",
      where: "One above the other",
      does: "The same",
      trials: [gives("ArrowUp", 39, { html: vertical }), gives("ArrowDown", 41, { html: vertical, dir: "rtl" })],
    },
    { key: "Shift + arrow", does: "Moves it by 10 per cent", source: "own", ...gives("Shift+ArrowRight", 50) },
    {
      key: "Home, End",
      does: "Moves it as far as it goes",
      source: "apg-optional",
      trials: [gives("Home", 20), gives("End", 90)],
    },
    {
      key: "Enter",
      does: "Collapses the panel before it, or gives it back its size. If only a last panel after it is collapsible, it works that.",
      html: collapsible,
      trials: [
        gives("Enter", 0),
        gives("Enter", 41, { from: "Tab ArrowRight Enter" }),
        gives("Enter", 40, { from: "Tab Home" }),
        gives("Enter", 100, { html: split({ last: "data-collapsible" }) }),
        gives("Enter", 40, { html: split(), stays: true }),
      ],
    },
    {
      key: "F6",
      does: "Goes to the next handle",
      source: "apg-optional",
      html: '<div class="splitter splitter-js" data-default-size="20, 30, 50"><p>A</p><p>B</p><p>C</p></div>',
      ...gives("F6", 30),
    },
  ],
  departures: [
    {
      pattern: "Enter collapses the panel",
      partwise: "Only one with `data-collapsible`",
      reason: "The page decides which of its panels may go out of sight.",
    },
  ],
};
