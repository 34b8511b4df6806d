/**
 * The kinds that hold a page's own markup. `wrap` puts markup in a part that starts out of sight, where the kind has
 * one, and a click on `opener` shows it.
 */
const host = (kind, inner, options = "") => `<div id="outer" class="${kind} ${kind}-js" ${options}>${inner}</div>`;

const opener = (part, options = "") =>
  `<button id="opener" type="button" data-part="${part}" ${options}>Show the rest</button>`;

const behindTrigger = (kind, options) => (inner) =>
  host(kind, `${opener("trigger")}<div data-part="content"><h2>The rest</h2>${inner}</div>`, options);

export const containers = Object.entries({
  accordion: (inner) =>
    host(
      "accordion",
      `<div data-part="item">${opener("item-trigger")}<div data-part="item-content">${inner}</div></div>`,
    ),
  "bottom-sheet": behindTrigger("bottom-sheet"),
  carousel: (inner) =>
    host("carousel", `${opener("next-trigger")}<div data-part="item-group"><div>First</div><div>${inner}</div></div>`),
  collapsible: behindTrigger("collapsible"),
  dialog: behindTrigger("dialog"),
  drawer: behindTrigger("drawer"),
  "floating-panel": (inner) => behindTrigger("floating-panel")(`<div data-part="body">${inner}</div>`),
  "hover-card": behindTrigger("hover-card", 'data-open-delay="0"'),
  "navigation-menu": (inner) =>
    host(
      "navigation-menu",
      `<ul><li><button id="opener" type="button">Show the rest</button><div>${inner}</div></li></ul>`,
    ),
  popover: behindTrigger("popover"),
  splitter: (inner) =>
    host(
      "splitter",
      `<div data-part="panel"><button id="opener" type="button">First</button></div><div data-part="panel">${inner}</div>`,
    ),
  steps: (inner) =>
    host(
      "steps",
      `${opener("next-trigger")}<div data-part="content" data-title="First"></div>
      <div data-part="content" data-title="Second">${inner}</div>`,
    ),
  tabs: (inner) =>
    host(
      "tabs",
      `<div data-part="list">
        <button type="button" data-part="trigger" data-value="first">First</button>
        ${opener("trigger", 'data-value="second"')}
      </div>
      <div data-part="content" data-value="first"></div><div data-part="content" data-value="second">${inner}</div>`,
    ),
}).map(([name, wrap]) => ({ name, wrap }));
