/** The gallery's front page: components to try, how to install them, and a card for each page. */
import { groupedDemos, layout, sourceBlock } from "./layout.mjs";

const INSTALL = `<link rel="stylesheet" href="/partwise/partwise.css">
<script type="module" src="/partwise/partwise.js"></script>

<div class="date-picker date-picker-js">
  <label for="delivery">Delivery</label>
  <input id="delivery" type="date" name="delivery">
</div>`;

const FORM = `<form id="site-order" class="form form-js">
  <div class="pw-grid">
    <div data-part="field"><label>Customer <input class="input" name="customer" required></label></div>
    <div class="combobox combobox-js"><label for="site-bread">Bread</label>
      <select id="site-bread" name="bread" required><option value="">Type to search</option>
        <option>Baguette</option><option>Brioche</option><option>Dark rye</option><option>Focaccia</option><option>Sourdough</option></select></div>
    <div class="date-picker date-picker-js"><label for="site-delivery">Delivery</label>
      <input id="site-delivery" type="date" name="delivery" value="2027-03-08"></div>
    <div class="number-input number-input-js"><label for="site-loaves">Loaves</label>
      <input id="site-loaves" type="number" name="loaves" value="12" min="1"></div>
    <div class="tags-input tags-input-js pw-full"><label for="site-notes">Labels</label>
      <select id="site-notes" name="labels" multiple><option selected>sliced</option><option selected>before 7:00</option></select></div>
  </div>
  <label class="switch switch-js"><input type="checkbox" name="weekly" checked> Repeat every week</label>
  <button class="button button--primary">Check the order</button>
</form>`;

const ORDERS = [
  ["Harbour Bakery", "success", "Shipped", 48],
  ["Café Lindqvist", "warning", "Baking", 120],
  ["Okafor Deli", "accent", "New", 9],
];

const row = ([customer, tone, status, loaves]) =>
  `<tr><th scope="row">${customer}</th><td><span class="badge badge--${tone}">${status}</span></td><td class="pw-table-number">${loaves}</td></tr>`;

const TABS = `<div class="tabs tabs-js" data-list-label="Bakery">
  <div data-label="Orders"><div class="pw-data-table data-table-js"><table class="pw-table" aria-label="Orders">
    <thead><tr><th data-sort>Customer</th><th data-sort>Status</th><th data-sort class="pw-table-number">Loaves</th></tr></thead>
    <tbody>${ORDERS.map(row).join("")}</tbody></table></div></div>
  <div data-label="Oven"><div class="slider slider-js"><label for="site-heat">Temperature</label><output></output>
    <input id="site-heat" type="range" min="150" max="280" step="5" value="230"></div></div>
</div>`;

const toast = (title) => `commandfor="site-toasts" command="--create" data-title="${title}"`;

const OVERLAYS = `<div class="pw-row">
  <div class="menu menu-js"><button type="button" data-part="trigger">Menu <span data-part="indicator"></span></button>
    <div data-part="content">
      <button type="button" data-part="item" ${toast("You chose Duplicate")}>Duplicate</button>
      <button type="button" data-part="item" ${toast("You chose Archive")}>Archive</button></div></div>
  <div class="dialog dialog-js"><button type="button" data-part="trigger" class="button">Dialog</button>
    <div data-part="content"><h3 data-part="title">A dialog</h3>
      <p data-part="description">The focus stays in here until you close it. Escape closes it too.</p></div></div>
  <div class="drawer drawer-js"><button type="button" data-part="trigger" class="button">Drawer</button>
    <div data-part="content"><h3 data-part="title">A drawer</h3><p>It can hold a form that your server sends.</p></div></div>
  <button type="button" class="button" ${toast("This is a toast")}>Toast</button>
</div>`;

const panel = (title, hint, body) =>
  `<section class="pw-card"><header><h2>${title}</h2><p>${hint}</p></header>${body}</section>`;

const card = ({ name, title, lead }) =>
  `<li><a href="${name}.html">${title}</a><p>${lead.replace(/<\/?a\b.*?>/g, "")}</p></li>`;

export function overview() {
  const groups = groupedDemos().map(
    ([group, demos]) => `<section><h2>${group}</h2><ul class="site-cards">${demos.map(card).join("")}</ul></section>`,
  );
  const main = `<h1>Components for the HTML you already render</h1>
    <p class="site-lead">Add one script, then write classes and attributes. Try these, or see them in <a href="orders.html">a whole application</a>.</p>
    <div class="site-live site-showcase">
      ${panel("Fields", "Each wraps a native control, which the form posts.", FORM)}
      ${panel("Tables and overlays", "Sort a column, or open something by keyboard.", TABS + OVERLAYS)}
      <div id="site-toasts" class="toast toast-js"></div></div>
    <section><h2>All that a page needs</h2>${sourceBlock("install", "Installation", "html", INSTALL)}</section>
    ${groups.join("")}`;
  const head = '<script type="module" src="assets/gallery/overview.js"></script>';
  return layout({ name: "index", title: "Gallery", main, head });
}
