/**
 * Every field kind, as a live client prints and binds it.
 *
 * - `values` are what it starts with and what the client sets. `shows` is how the two look in the parts at `shownIn`.
 * - `edit` is one edit by the visitor, which takes the starting value to `edited`.
 * - `typing` has the keys for the `input`, and the text and value that they must leave. They go back into the text, so
 *   that a lost caret shows.
 */
import { expect } from "../../support/fixtures.js";

const part = (name) => `[data-part=${name}]`;
const FRUIT = { a: "Apple", b: "Banana", c: "Cherry" };

const pressIn = (selector, key) => (host) => host.locator(selector).first().press(key);
const clickCherry = (host) => host.locator(part("item")).getByText("Cherry").click();
const keysOf = (text) => text.split(" ");

async function pickCherry(host) {
  await host.locator(part("trigger")).click();
  await clickCherry(host);
}

const choice = { options: FRUIT, values: ["a", "b"], shows: ["Apple", "Banana"], edited: "c" };
const list = { ...choice, attributes: 'size="3"', shownIn: "[aria-selected=true]", edit: clickCherry };
const popup = { ...choice, shownIn: part("value-text"), hasPopup: true, edit: pickCherry };
const box = {
  type: "checkbox",
  values: [false, true],
  shownIn: `${part("control")}[data-state=checked]`,
  shows: [undefined, ""],
  edit: (host) => host.click(),
  edited: true,
};
const range = {
  type: "range",
  values: ["40", "70"],
  shownIn: part("thumb"),
  shows: ["40", "70"],
  edit: pressIn(part("thumb"), "ArrowRight"),
  edited: "41",
};

const BY_KIND = {
  "angle-slider": { ...range, attributes: 'min="0" max="360"' },
  "cascade-select": popup,
  "character-count": {
    type: "text",
    attributes: 'maxlength="20"',
    values: ["Spring", "Fall"],
    shownIn: part("count"),
    shows: ["14 characters left", "16 characters left"],
    async edit(host) {
      for (const key of ["End", "s"]) await host.locator("input").press(key);
    },
    edited: "Springs",
    typing: { keys: keysOf("W i r ArrowLeft n t e"), text: "Winter", value: "Winter" },
  },
  checkbox: box,
  "color-picker": {
    type: "color",
    values: ["#112233", "#445566"],
    shownIn: `${part("control")} input`,
    shows: ["#112233", "#445566"],
    hasPopup: true,
    async edit(host) {
      await host.locator(`${part("control")} input`).fill("#778899");
      await host.page().keyboard.press("Enter");
    },
    edited: "#778899",
    typing: {
      input: `${part("control")} input`,
      keys: keysOf("# a b c f ArrowLeft d e"),
      text: "#abcdef",
      value: "#abcdef",
    },
  },
  combobox: {
    ...popup,
    options: { ...FRUIT, d: "Ban", e: "Banner" },
    shownIn: part("input"),
    typing: { keys: keysOf("B a n r ArrowLeft n e"), text: "Banner", value: "e" },
  },
  "date-picker": {
    type: "date",
    values: ["2026-04-03", "2027-05-06"],
    shownIn: part("input"),
    shows: ["03/04/2026", "06/05/2027"],
    hasPopup: true,
    async edit(host) {
      await host.locator(part("trigger")).click();
      await host.locator('[data-view=day][data-value="2026-04-10"][role=button]').click();
    },
    edited: "2026-04-10",
    typing: { keys: keysOf("5 / 1 / 2 0 2 6 Home 2 ArrowRight ArrowRight 1"), text: "25/11/2026", value: "2026-11-25" },
  },
  editable: {
    type: "text",
    values: ["Spring", "Autumn"],
    shownIn: part("preview"),
    shows: ["Spring", "Autumn"],
    async edit(host) {
      await host.locator(part("edit-trigger")).click();
      await expect(host.locator("input")).toBeFocused();
      for (const key of ["End", "s", "Enter"]) await host.page().keyboard.press(key);
    },
    edited: "Springs",
    typing: { start: part("edit-trigger"), keys: keysOf("W i r ArrowLeft n t e"), text: "Winter", value: "Winter" },
  },
  listbox: list,
  "masked-input": {
    type: "text",
    hostAttributes: 'data-mask="99-99|99-99-9" data-unmask',
    values: ["1234", "5678"],
    shownIn: part("input"),
    shows: ["12-34", "56-78"],
    async edit(host) {
      for (const key of ["End", "5"]) await host.locator(part("input")).press(key);
    },
    edited: "12345",
    typing: { keys: keysOf("9 8 5 ArrowLeft 7 6"), text: "98-76-5", value: "98765" },
  },
  "number-input": {
    type: "number",
    attributes: 'step="any"',
    values: ["5", "1200"],
    shownIn: part("input"),
    shows: ["5", "1,200"],
    edit: pressIn(part("input"), "ArrowUp"),
    edited: "6",
    typing: { keys: keysOf("- 1 . 0 5 Home ArrowRight 3 2"), text: "-321.05", value: "-321.05" },
  },
  "password-input": {
    type: "password",
    values: ["horse", "staple"],
    shownIn: part("input"),
    shows: ["horse", "staple"],
    async edit(host) {
      for (const key of ["End", "s"]) await host.locator("input").press(key);
    },
    edited: "horses",
    typing: { keys: keysOf("s e t ArrowLeft c r e"), text: "secret", value: "secret" },
  },
  "phone-input": {
    type: "tel",
    hostAttributes: 'data-country="DE"',
    values: ["+4930123456", "+442079460958"],
    shownIn: part("input"),
    shows: ["+49 30 123456", "+44 20 7946 0958"],
    async edit(host) {
      for (const key of ["End", "7"]) await host.locator(part("input")).press(key);
    },
    edited: "+49301234567",
    typing: { keys: keysOf("+ 4 9 3 0 9 8 7 4 ArrowLeft 6 5"), text: "+49 30 987654", value: "+4930987654" },
  },
  "pin-input": {
    type: "text",
    attributes: 'maxlength="4" inputmode="numeric"',
    values: ["123", "5678"],
    shownIn: part("input"),
    shows: ["1|2|3|", "5|6|7|8"],
    edit: (host) => host.locator(part("input")).last().press("4"),
    edited: "1234",
    typing: { keys: keysOf("9 8 7 6"), text: "9|8|7|6", value: "9876" },
  },
  "radio-group": {
    ...choice,
    type: "radio",
    shownIn: "label[data-state=checked]",
    edit: (host) => host.getByText("Cherry").click(),
  },
  "rating-group": {
    type: "number",
    attributes: 'min="1" max="5"',
    values: ["1", "2"],
    shownIn: `${part("item")}[data-highlighted]`,
    shows: ["", "|"],
    edit: (host) => host.locator(part("item")).nth(3).click(),
    edited: "4",
  },
  select: popup,
  "signature-pad": {
    type: "text",
    values: ["", "data:image/svg+xml,%3Csvg%20xmlns='http://www.w3.org/2000/svg'/%3E"],
    shownIn: `${part("segment")} image`,
    shows: [undefined, ""],
    async edit(host) {
      const { mouse } = host.page();
      await host.locator(part("control")).hover();
      const { x, y } = await host.locator(part("control")).boundingBox();
      await mouse.down();
      await mouse.move(x + 20, y + 20, { steps: 3 });
      await mouse.up();
    },
    edited: expect.stringMatching(/^data:image\/.{100}/),
  },
  slider: range,
  switch: box,
  "tags-input": {
    options: FRUIT,
    attributes: "multiple",
    values: [
      ["a", "b"],
      ["b", "c"],
    ],
    shownIn: part("item-text"),
    shows: ["Apple|Banana", "Banana|Cherry"],
    edit: (host) => host.locator(part("item-delete-trigger")).last().click(),
    edited: ["a"],
    typing: { keys: keysOf("C h y ArrowLeft e r r"), text: "Cherry", end: "Enter", value: ["a", "b", "c"] },
  },
  "time-picker": {
    type: "time",
    values: ["09:30", "18:45"],
    shownIn: part("input"),
    shows: ["09:30", "18:45"],
    async edit(host) {
      for (const key of ["End", "ArrowUp"]) await host.locator(part("input")).press(key);
    },
    edited: "09:31",
    typing: { keys: keysOf("4 : 5 5 Home 1"), text: "14:55", value: "14:55" },
  },
  "tree-view": list,
};

/** The kinds that no client can bind, even without Partwise. */
export const UNBOUND = { "file-upload": "A script cannot set a file input's value, nor can a server print it." };

export const fields = Object.entries(BY_KIND).map(([kind, field]) => ({
  kind,
  name: kind.replace("-", "_"),
  ...field,
}));

/** An object with something for each field, by its name. */
export const byName = (pick, some = fields) => Object.fromEntries(some.map((field) => [field.name, pick(field)]));

function controlOf({ name, type, options, attributes = "" }, binding, value) {
  const common = `name="${name}" ${attributes} ${binding}`;
  const choices = (print) => Object.entries(options).map(print).join("");
  const mark = (key, flag) => ([value].flat().includes(key) ? flag : "");
  if (type === "checkbox") return `<input id="${name}" type="checkbox" ${common} ${mark(true, "checked")}>`;
  if (type === "radio") {
    return choices(
      ([key, text]) => `<label><input type="radio" value="${key}" ${common} ${mark(key, "checked")}>${text}</label>`,
    );
  }
  if (type) return `<input id="${name}" type="${type}" ${common} ${value === undefined ? "" : `value="${value}"`}>`;
  const printed = choices(([key, text]) => `<option value="${key}" ${mark(key, "selected")}>${text}</option>`);
  return `<select id="${name}" ${common}>${printed}</select>`;
}

/** A field's host. `binding` goes on its controls, and `attributes` on the host. One that `isDeclared` has no control. */
export function hostOf(field, { binding = "", value, attributes = "" } = {}) {
  const { kind, name, type } = field;
  const own = `id="${name}-host" class="${kind} ${kind}-js" ${field.hostAttributes ?? ""} ${attributes}`;
  if (field.isDeclared) {
    const count = kind === "pin-input" ? 'data-count="4"' : "";
    return `<div ${own} data-name="${name}" data-value="${value}" ${count}><label>${kind}</label></div>`;
  }
  const control = controlOf(field, binding, value);
  if (type === "checkbox") return `<label ${own}>${control}${kind}</label>`;
  if (type === "radio") return `<fieldset ${own}><legend>${kind}</legend>${control}</fieldset>`;
  return `<div ${own}><label for="${name}">${kind}</label>${control}</div>`;
}

/** A field's value in posted parameters. */
export function valueIn(parameters, { name, type, attributes }) {
  if (type === "checkbox") return parameters.has(name);
  return attributes === "multiple" ? parameters.getAll(name) : (parameters.get(name) ?? "");
}

/** By name, what each of some fields shows and posts. */
export async function stateOf(page, some = fields) {
  const { shown, query } = await page.evaluate(
    (selectors) => {
      const textOf = (each) => each.value ?? each.getAttribute("aria-valuenow") ?? each.textContent.trim();
      const shown = Object.entries(selectors).map(([name, selector]) => {
        const parts = [...document.querySelectorAll(`#${name}-host :is(${selector})`)];
        return [name, parts.length ? parts.map(textOf).join("|") : undefined];
      });
      return { shown: Object.fromEntries(shown), query: `${new URLSearchParams(new FormData(document.forms[0]))}` };
    },
    byName(({ shownIn }) => shownIn, some),
  );
  return byName((field) => ({ shows: shown[field.name], posts: valueIn(new URLSearchParams(query), field) }), some);
}
