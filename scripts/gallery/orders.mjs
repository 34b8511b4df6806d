/** The gallery's application page: a table of orders, rendered on the server, with no script of its own. */
import { escapeHtml } from "../server/http.mjs";
import { jsonScript, layout } from "./layout.mjs";

const STATUSES = { new: ["New", "accent"], packed: ["Packed", "warning"], shipped: ["Shipped", "success"] };

export const ORDER_SCHEMA = {
  type: "object",
  properties: {
    customer: { type: "string", minLength: 2, maxLength: 60 },
    due: { type: "string", format: "date" },
    total: { type: "number", exclusiveMinimum: 0, multipleOf: 0.01 },
    status: { enum: Object.keys(STATUSES) },
  },
  required: ["customer", "due", "total", "status"],
};

export const sampleOrders = () =>
  [
    ["Harbour Bakery", "2027-01-08", 184.5, "new"],
    ["North Street Cycles", "2027-01-11", 1240, "packed"],
    ["Café Lindens", "2027-01-12", 96.2, "shipped"],
    ["Riverside Library", "2027-01-15", 412.75, "new"],
    ["Old Mill Pottery", "2027-01-19", 58, "shipped"],
    ["Hilltop Nursery", "2027-01-22", 730.1, "packed"],
  ].map(([customer, due, total, status], index) => ({ id: 1041 + index, customer, due, total, status }));

const statusOptions = (chosen) =>
  Object.entries(STATUSES)
    .map(([value, [label]]) => `<option value="${value}"${value === chosen ? " selected" : ""}>${label}</option>`)
    .join("");

function row({ id, customer, due, total, status }) {
  const [label, tone] = STATUSES[status];
  return `<tr>
    <th scope="row">${id}</th><td>${escapeHtml(customer)}</td>
    <td>${new Date(due).toLocaleDateString("en-GB", { dateStyle: "medium", timeZone: "UTC" })}</td>
    <td><span class="badge badge--${tone}">${label}</span></td>
    <td class="site-number">${total.toLocaleString("en-GB", { style: "currency", currency: "EUR" })}</td>
    <td class="site-number"><form method="post" action="orders.html"><input type="hidden" name="order" value="${id}">
      <div class="menu menu--sm menu-js" data-placement="bottom-end">
        <button type="button" data-part="trigger" aria-label="Actions for order ${id}">Actions <span data-part="indicator"></span></button>
        <div data-part="positioner"><div data-part="content">
          <a data-part="item" href="orders.html?edit=${id}">Edit</a>
          <button data-part="item" name="action" value="ship"${status === "shipped" ? " data-disabled" : ""}>Mark as shipped</button>
          <hr data-part="separator">
          <button data-part="item" name="action" value="delete" data-variant="danger">Delete</button>
        </div></div>
      </div></form></td></tr>`;
}

function sheet(order, errors) {
  const value = (name) => `name="${name}" id="order-${name}" value="${escapeHtml(order?.[name] ?? "")}"`;
  const field = (name, label, control) =>
    `<div data-part="field"><label for="order-${name}">${label}</label>${control}</div>`;
  return `<div id="order-sheet" class="bottom-sheet bottom-sheet-js"${order ? " data-default-open" : ""}><div data-part="content">
    <h2 data-part="title">${order?.id ? `Order ${order.id}` : "New order"}</h2>
    ${jsonScript('data-schema="order"', ORDER_SCHEMA)}${jsonScript('data-errors="order"', errors)}
    <form id="order-form" class="form form-js" method="post" action="orders.html" data-schema="order" data-errors="order" data-engine="interpreter">
      <input type="hidden" name="order" value="${order?.id ?? ""}">
      ${field("customer", "Customer", `<input class="input" ${value("customer")}>`)}
      ${field("due", "Due", `<div class="date-picker date-picker-js" data-locale="en-GB"><input type="date" ${value("due")}></div>`)}
      ${field("total", "Total in euros", `<input class="input" inputmode="decimal" ${value("total")}>`)}
      ${field("status", "Status", `<div class="select select-js"><select id="order-status" name="status">${statusOptions(order?.status)}</select></div>`)}
      <button class="button button--primary" name="action" value="save">Save the order</button>
    </form></div></div>`;
}

export function ordersPage({ orders = sampleOrders(), query = {}, editing, errors = [], flash } = {}) {
  const { search = "", status = "" } = query;
  const shown = orders.filter(
    (order) => order.customer.toLowerCase().includes(search.toLowerCase()) && (!status || order.status === status),
  );
  const opener = editing?.id
    ? '<a class="button button--primary" href="orders.html?edit=new">New order</a>'
    : '<button type="button" class="button button--primary" commandfor="order-sheet" command="--open">New order</button>';
  const main = `<h1>Orders</h1><p class="site-lead">Rendered by the demo server. It has no script of its own.</p>
    <form class="row site-filters" action="orders.html">
      <input class="input" type="search" name="search" value="${escapeHtml(search)}" aria-label="Customer search" placeholder="Search customers">
      <div class="select select-js"><select name="status" aria-label="Status filter"><option value="">Any status</option>${statusOptions(status)}</select></div>
      <button class="button">Filter</button>${opener}
    </form>
    <div class="site-table" tabindex="0" role="group" aria-label="Orders"><table>
      <thead><tr><th>Order</th><th>Customer</th><th>Due</th><th>Status</th><th class="site-number">Total</th><td></td></tr></thead>
      <tbody>${shown.map(row).join("") || '<tr><td colspan="6">No order matches.</td></tr>'}</tbody>
    </table></div>
    ${sheet(editing, errors)}
    <div class="toast toast-js">${flash ? `<p data-part="flash" data-type="success">${escapeHtml(flash)}</p>` : ""}</div>`;
  return layout({ name: "orders", title: "Orders", main });
}
