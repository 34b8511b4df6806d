export default {
  html: `<button type="button" commandfor="side" command="--toggle">Menu</button>
    <div id="side" class="pw-sidebar sidebar-js" data-remember="false"><div data-part="content"><nav aria-label="Main">
      <ul><li><a href="/page">Orders</a></li><li><a href="/customers">Customers</a></li></ul></nav></div></div>`,
  tab: [
    { press: "Tab", says: "Menu expanded push button" },
    { press: "Return", says: "collapsed" },
    { press: "Tab", says: "Orders link" },
  ],
  cursor: [
    { press: "Down", says: "Menu expanded push button" },
    { press: "Down", says: "Orders link" },
  ],
};
