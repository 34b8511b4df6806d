export const item = (value, attributes = "") =>
  `<li data-part="item" data-value="${value.toLowerCase()}" ${attributes}>${value}</li>`;

export const ITEMS = ["Copy", "Paste", "Print"].map((value) => item(value)).join("");

export const popupOf = (items) => `<div data-part="positioner"><ul data-part="content">${items}</ul></div>`;

export const menu = ({ id = "menu", attributes = "", items = ITEMS, label = "Open" } = {}) =>
  `<div ${id && `id="${id}"`} class="menu menu-js" ${attributes}><button data-part="trigger">${label}</button>${popupOf(items)}</div>`;

export const submenu = (id, items, attributes = "") =>
  `<div id="${id}" class="menu menu-js" ${attributes}>${popupOf(items)}</div>`;

export const triggerItem = (child, attributes = "") =>
  `<li data-part="trigger-item" data-child="${child}" ${attributes}>${child}</li>`;

export const jsonScript = (key, data, kind = "menu") =>
  `<script type="application/json" data-${kind}="${key}">${typeof data === "string" ? data : JSON.stringify(data)}</script>`;

export const accordionItem = (value, content = `About ${value}`, attributes = "") =>
  `<div data-part="item" data-value="${value}" ${attributes}>
    <h3><button data-part="item-trigger">${value}</button></h3><div data-part="item-content">${content}</div></div>`;

export const accordion = (
  attributes = "",
  items = ["One", "Two", "Three"].map((value) => accordionItem(value)).join(""),
) => `<div id="accordion" class="accordion accordion-js" ${attributes}><div data-part="root">${items}</div></div>`;

export const button = (page, name) => page.getByRole("button", { name, exact: true });
export const menuItem = (page, name) => page.getByRole("menuitem", { name, exact: true });

/** The highlighted item of the menu that has the focus. */
export const highlighted = (page) => page.locator("[role=menu]:focus [role^=menuitem][data-highlighted]").first();

export async function press(page, ...keys) {
  for (const key of keys) await page.keyboard.press(key);
}
