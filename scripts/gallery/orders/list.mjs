/** The list of orders. The page sorts it and filters by text, and the server filters by status and date. */
import { escapeHtml } from "../../server/http.mjs";
import { STATUSES, totalOf } from "./data.mjs";
import { edits, icon, KEYS, options, statusBadge, value } from "./markup.mjs";

const day = (due) => new Date(due).toLocaleDateString("en-GB", { dateStyle: "medium", timeZone: "UTC" });

const deletes = (title) =>
  `data-variant="danger" data-title="${title}" data-message="This cannot be undone." data-confirm-label="Delete"`;

function row(order, currency) {
  const { id, customer, due, status } = order;
  return `<tr id="order-${id}">
    <td><input type="checkbox" form="bulk" name="order" value="${id}" aria-label="Select order ${id}"></td>
    <th scope="row"><a ${edits(id)}>#${id}</a></th>
    <td>${escapeHtml(customer)}</td>
    <td>${statusBadge(status)}</td>
    <td><time datetime="${due}">${day(due)}</time></td>
    <td class="pw-table-number">${totalOf(order).toLocaleString("en-GB", { style: "currency", currency })}</td>
    <td class="pw-table-fit"><div class="pw-menu menu-js" data-placement="bottom-end">
      <button type="button" data-part="trigger" class="pw-button pw-button--ghost pw-button--icon pw-button--sm" aria-label="Actions for order ${id}">${icon("more")}</button>
      <div data-part="content">
        <a data-part="item" ${edits(id)}>Edit</a>
        <button type="submit" data-part="item" form="single" name="ship" value="${id}"${status === "shipped" ? " data-disabled" : ""}>Mark as shipped</button>
        <hr data-part="separator">
        <button type="submit" data-part="item" form="single" name="delete" value="${id}" class="confirm-js" ${deletes(`Delete order ${id}?`)}>Delete</button>
      </div></div></td></tr>`;
}

/** The server's answer to a change sends the event `orders-changed`, and this form then fetches the rows again. */
const filters = ({ status, from, to }) => `<form id="filters" class="pw-row" action="orders.html" hx-get="orders.html"
  hx-trigger="change, orders-changed from:body" hx-target="#rows" hx-select="#rows" hx-swap="outerHTML" hx-replace-url="true">
  <div class="pw-select select-js"><select name="status" aria-label="Status filter"><option value="">Any status</option>${options(STATUSES, status)}</select></div>
  <div class="pw-date-picker date-picker-js" data-num-of-months="2">
    <input type="date" name="from" ${value(from)} aria-label="Due from"><input type="date" name="to" ${value(to)} aria-label="Due until">
  </div>
  <noscript><button class="pw-button">Filter</button></noscript></form>`;

export function list({ orders, settings }, query = {}) {
  const { status, from, to } = query;
  const fits = (order) =>
    (!status || order.status === status) && (!from || order.due >= from) && (!to || order.due <= to);
  const posts = 'method="post" action="orders-act.html" hx-post="orders-act.html"';
  return `<div class="pw-row pw-row--between">
    <div class="pw-stack pw-stack--tight"><h1>Orders</h1><p class="pw-muted">This page has no script or stylesheet of its own.</p></div>
    <a class="pw-button pw-button--primary hotkey-js" data-keys="n" ${edits("new")}>${icon("plus")} New order ${KEYS}</a>
  </div>
  <div id="orders" class="pw-data-table data-table-js" data-stack>
    <div data-part="toolbar">
      <input type="search" class="pw-input hotkey-js" data-keys="/" data-part="filter" placeholder="Filter orders">
      ${filters(query)}
      <div data-part="columns"></div>
    </div>
    <table class="pw-table" aria-label="Orders">
      <thead><tr>
        <td data-select></td><th data-sort data-fixed aria-sort="ascending">Order</th><th data-sort>Customer</th><th data-sort>Status</th>
        <th data-sort>Due</th><th data-sort class="pw-table-number">Total</th><td></td>
      </tr></thead>
      <tbody id="rows">${orders
        .filter(fits)
        .map((order) => row(order, settings.currency))
        .join("")}</tbody>
    </table>
    <p data-part="empty">No order fits these filters.</p>
    <form id="bulk" data-part="toolbar" ${posts}>
      <span data-part="count"></span>
      <button type="submit" class="pw-button" name="ship" value="selected" data-bulk>Mark as shipped</button>
      <button type="submit" class="pw-button confirm-js" name="delete" value="selected" data-bulk ${deletes("Delete the selected orders?")}>Delete</button>
    </form>
    <form id="single" hidden ${posts}></form>
  </div>`;
}
