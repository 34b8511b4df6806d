const site = (attributes = "", more = "") =>
  `<nav class="navigation-menu navigation-menu-js" aria-label="Site" ${attributes}><ul>
  <li><button>Shop</button><div><a href="#a">Seeds</a><a href="/page">Tools</a><a href="#c">Pots</a>${more}</div></li>
  <li><button>About</button><ul><li><a href="#d">Team</a></li></ul></li><li><a href="#e">Blog</a></li></ul></nav>`;
const vertical = site('data-orientation="vertical"');

export default {
  patterns: ["disclosure"],
  html: site(),
  roles: [
    { rule: "It is a list in a named landmark, and no menu", has: 'navigation "Site" > list > link', lacks: "menu" },
    {
      rule: "A trigger is a button that says whether its panel shows",
      trials: [{ has: 'button "Shop" expanded=false' }, { from: "Tab Enter", has: 'button "Shop" expanded' }],
    },
    { rule: "It points at its panel", source: "apg-optional", from: "Tab Enter", has: 'button "Shop" controls=group' },
    { rule: "The link to this page is current", from: "Tab Enter", has: 'link "Tools" @aria-current=page' },
  ],
  keys: [
    {
      key: "Enter, Space",
      where: "On a trigger",
      does: "Opens or closes its panel",
      trials: [
        { from: "Tab", press: "Enter", focus: 'button "Shop" expanded', has: 'link "Seeds"' },
        { from: "Tab Space", press: "Space", focus: 'button "Shop" expanded=false', lacks: 'link "Seeds"' },
      ],
    },
    {
      key: "↓ (→ when vertical)",
      where: "On a trigger",
      does: "Opens its panel and enters it",
      source: "apg-optional",
      from: "Tab",
      focus: 'link "Seeds"',
      trials: [
        { press: "ArrowDown" },
        { html: vertical, press: "ArrowRight" },
        { html: vertical, dir: "rtl", press: "ArrowLeft" },
      ],
    },
    {
      key: "→, ← (↓, ↑ when vertical), Home, End",
      where: "In the row",
      does: "Moves along it",
      source: "apg-optional",
      from: "Tab",
      trials: [
        { press: "ArrowRight", focus: 'button "About"' },
        { press: "End ArrowLeft", focus: 'button "About"' },
        { from: "Tab End", press: "Home", focus: 'button "Shop"' },
        { dir: "rtl", press: "ArrowLeft", focus: 'button "About"' },
        { html: vertical, press: "ArrowDown", focus: 'button "About"' },
      ],
    },
    {
      key: "↓, ↑, →, ←, Home, End",
      where: "In a panel",
      does: "Moves among its links. A field keeps these keys",
      source: "apg-optional",
      from: "Tab ArrowDown",
      trials: [
        { press: "ArrowDown", focus: 'link "Tools"' },
        { press: "End ArrowUp", focus: 'link "Tools"' },
        { press: "End Home ArrowRight", focus: 'link "Tools"' },
        { html: site("", '<input type="number" name="n" value="1">'), press: "End Tab ArrowUp", posts: ["n=2"] },
      ],
    },
    {
      key: "Tab, Shift+Tab",
      where: "Anywhere",
      does: "Goes through the open panel, and closes it on the way to the next item",
      trials: [
        { from: "Tab Enter", press: "Tab", focus: 'link "Seeds"' },
        { from: "Tab ArrowDown End", press: "Tab", focus: 'button "About"', lacks: 'link "Seeds"' },
        { from: "Tab ArrowDown", press: "Shift+Tab", focus: 'button "Shop"' },
      ],
    },
    {
      key: "Escape",
      where: "Anywhere",
      does: "Closes the panel, and returns to its trigger",
      from: "Tab ArrowDown",
      press: "Escape",
      focus: 'button "Shop" expanded=false',
    },
  ],
};
