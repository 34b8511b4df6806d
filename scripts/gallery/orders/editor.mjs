/** The form for one order, which the server loads into the drawer. */
import { escapeHtml } from "../../server/http.mjs";
import { jsonScript } from "../layout.mjs";
import { ORDER_SCHEMA, PRODUCTS, STATUSES } from "./data.mjs";
import { icon, options, value } from "./markup.mjs";

const field = (id, label, control, classes = "") =>
  `<div data-part="field" class="${classes}"><label for="${id}">${label}</label>${control}</div>`;

function line({ product, quantity = 1 } = {}, index = "{index}", number = "{itemNo}") {
  const named = (key) => `id="line-${index}-${key}" name="lines[${index}][${key}]"`;
  const products = `<select ${named("product")}><option value="">Choose one</option>${options(PRODUCTS, product)}</select>`;
  return `<div data-part="item">
    ${field(`line-${index}-product`, `Product ${number}`, `<div class="pw-select select-js">${products}</div>`, "pw-grow")}
    ${field(`line-${index}-quantity`, "Quantity", `<div class="pw-number-input number-input-js"><input type="number" min="1" ${named("quantity")} ${value(quantity)}></div>`, "pw-short")}
    <button type="button" class="pw-button pw-button--ghost pw-button--icon" data-part="remove-trigger" aria-label="Remove line ${number}">${icon("cross")}</button>
  </div>`;
}

export function editor(order = {}, errors = []) {
  const { id, customer, due, status, note, lines = [{}] } = order;
  const address = `orders-edit.html?order=${id ?? "new"}`;
  return `<h2>${id ? `Order ${id}` : "New order"}</h2>
  ${jsonScript('data-schema="order"', ORDER_SCHEMA)}${jsonScript('data-errors="order"', errors)}
  <form class="pw-form pw-form--divided form-js" method="post" action="${address}" hx-post="${address}" hx-target="#sheet"
    data-schema="order" data-errors="order" data-engine="interpreter" data-guard${errors.length ? " data-unsaved" : ""}>
    ${field("customer", "Customer", `<input class="pw-input" id="customer" name="customer" ${value(customer)} autocomplete="off">`)}
    <div class="pw-grid">
      ${field("due", "Due", `<div class="pw-date-picker date-picker-js"><input type="date" id="due" name="due" ${value(due)}></div>`)}
      ${field("status", "Status", `<div class="pw-select select-js"><select id="status" name="status">${options(STATUSES, status)}</select></div>`)}
    </div>
    <fieldset data-part="array" data-path="/lines" data-animate>
      <legend>Lines</legend>
      ${lines.map((each, index) => line(each, index, index + 1)).join("")}
      <template data-part="item-template">${line()}</template>
      <button type="button" class="pw-button" data-part="add-trigger">${icon("plus")} Add a line</button>
    </fieldset>
    ${field("note", "Note for the driver", `<textarea class="pw-input" id="note" name="note" rows="3">${escapeHtml(note ?? "")}</textarea>`)}
    <div class="pw-actions">
      <button type="button" class="pw-button" commandfor="editor" command="--close">Cancel</button>
      <button class="pw-button pw-button--primary hotkey-js" data-keys="mod+s">Save the order</button>
    </div>
  </form>`;
}
