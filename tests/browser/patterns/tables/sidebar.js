const sidebar = (attributes = "") => `<button type="button" commandfor="side" command="--toggle">Menu</button>
  <div id="side" class="pw-sidebar sidebar-js" data-remember="false" ${attributes}><div data-part="content">
    <nav aria-label="Main"><ul><li><a href="/orders">Orders</a></li></ul></nav></div></div>`;

export default {
  patterns: ["disclosure"],
  html: sidebar(),
  roles: [
    {
      rule: "The toggle says whether it is expanded, and on a wide screen it is no dialog",
      has: ['button "Menu" expanded=true', 'navigation "Main" > link "Orders"'],
      lacks: "dialog",
    },
    {
      rule: "The links of a rail keep their names",
      source: "own",
      html: sidebar('data-state="collapsed"'),
      has: ['button "Menu" expanded=false', 'link "Orders"'],
    },
  ],
  keys: [
    {
      key: "Enter, Space",
      where: "On the toggle",
      does: "Collapses or expands it. On a phone, opens the drawer, which has the keys of a [dialog](dialog.md)",
      from: "Tab",
      focus: 'button "Menu" expanded=false',
      trials: [{ press: "Enter" }, { press: "Space", html: sidebar('data-collapse="away"'), lacks: "link" }],
    },
  ],
};
