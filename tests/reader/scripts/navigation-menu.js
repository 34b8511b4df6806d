export default {
  html: `<nav class="navigation-menu navigation-menu-js" aria-label="Site"><ul>
    <li><button>Shop</button><div><a href="#a">Seeds</a></div></li>
    <li><a href="#b">Blog</a></li></ul></nav>`,
  tab: [{ press: "Tab", says: ["Site", "Shop", "collapsed"] }],
  cursor: [{ press: "Down", says: ["Site", "Shop", "collapsed"], never: "Seeds" }],
  changes: {
    "says that a panel opened and closed": [
      { press: "Tab", says: "Shop" },
      { press: "Return", once: "expanded" },
      { press: "Tab", says: "Seeds link" },
      { press: "Escape", says: "collapsed" },
    ],
  },
};
