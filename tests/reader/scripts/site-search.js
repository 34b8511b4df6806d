/** Stands in for an index, which has one page. */
function givePagefind() {
  const data = async () => ({ url: "/figs", excerpt: "Ripe in August", meta: { title: "Figs" } });
  return Partwise.configure("search", { pagefind: { search: async () => ({ results: [{ data }] }) } });
}

export default {
  html: '<div id="search" class="site-search site-search-js"><input type="search" name="q"></div>',
  tab: [{ press: "Tab", says: ["Search this site", "combo box"] }],
  cursor: [{ press: "Down", says: ["Search this site", "combo box"] }],
  changes: {
    "counts the results, and speaks one": [
      { press: "Tab", says: "Search" },
      { act: (page) => page.evaluate(givePagefind) },
      { press: "f", once: "Search this site: 1 result" },
      { press: "Down", says: ["Figs", "Ripe in August", "1 of 1"] },
    ],
  },
};
