/** Ordinary slips, each as `[markup, what its one report says, what the page then does]`. The host's id is `h`. */

const json = (attribute, data) => `<script type="application/json" ${attribute}>${JSON.stringify(data)}</script>`;
const MENU = `<button data-part="trigger">Go</button><ul data-part="content"><li data-part="item">A</li></ul>`;
const OPTIONS = `<select name="a"><option>A</option><option>B</option></select>`;
const DATE = `<input type="date" name="due">`;
const BODY = `<div data-part="content" id="inner"><h2>Edit</h2></div>`;
const TABS = `<div data-part="list"><button data-part="trigger" data-value="a">A</button></div>
  <div data-part="content" data-value="a">A</div>`;
const fold = (item = 'data-value="one"', trigger = "") =>
  `<div data-part="item" ${item}><button data-part="item-trigger" ${trigger}>A</button><div data-part="item-content">A</div></div>`;

const host = (kind, attributes, inside = "") => `<div id="h" class="${kind}-js" ${attributes}>${inside}</div>`;
const classed = (classes, inside) => `<div class="${classes}">${inside}</div>`;
const menu = (attributes = "", inside = MENU) => host("menu", attributes, inside);
const dialog = (button) => `<button ${button}>Open</button><div id="edit" class="dialog-js">${BODY}</div>`;
const list = (items, attributes = "", inside = "") =>
  json('data-select="k"', items) + host("select", `data-json="k" ${attributes}`, inside);
const form = (properties, fields, more = {}) =>
  `${json('data-schema="s"', { type: "object", properties, ...more })}
   <form id="h" class="form-js" data-schema="s" data-engine="interpreter">${fields}</form>`;
const plainForm = (fields) => `<form id="h" class="form-js">${fields}</form>`;
const NAME = `<input name="name">`;
const TEXT = { type: "string" };
const PLAN = `<select name="plan"><option>solo</option><option>team</option></select>`;

const send = (type, init = "{}", target = "h") => `${target}.dispatchEvent(new CustomEvent("${type}", ${init}))`;
const configure = (props, target = '"h"') => `Partwise.configure(${target}, ${props})`;

export const slips = {
  "host classes": [
    [classed("datepicker-js", DATE), 'did you mean "date-picker-js"'],
    [classed("acordion-js", fold()), 'did you mean "accordion-js"'],
    [classed("tab-js", TABS), 'did you mean "tabs-js"'],
    [classed("menu", MENU), 'add "menu-js"'],
    [classed("pw-menu", MENU), 'add "menu-js"'],
    [classed("menu js-menu", MENU), '"js-menu" starts nothing; did you mean "menu-js"'],
    [classed("js-date-picker", DATE), 'did you mean "date-picker-js"'],
    [classed("menu_js", MENU), 'did you mean "menu-js"'],
    [classed("pw-select-js", OPTIONS), 'did you mean "select-js"'],
    [classed("pw-date-picker", DATE), 'add "date-picker-js"'],
    [classed("radio-js", '<input type="radio">'), 'did you mean "radio-group-js"'],
    [classed("modal-js", BODY), '"modal-js" names no kind'],
    [classed("dropdown-js", MENU), '"dropdown-js" names no kind'],
    [`<input class="date-picker-js" type="date">`, "put date-picker-js on an element around it"],
    [`${json('data-schema="s"', {})}<form data-schema="s">${NAME}</form>`, 'add the class "form-js"'],
  ],
  parts: [
    [menu("", `${MENU}<hr data-part="seperator">`), 'did you mean "separator"'],
    [`<button data-part="trigger">Open</button>${host("dialog", "", BODY)}`, "is in no host"],
    [host("dialog", "", `<div data-part="content"><button data-part="close">×</button></div>`), '"close-trigger"'],
    [host("dialog", "", `<button part="trigger">Open</button>${BODY}`), "did you mean data-part"],
    [host("dialog", "", "<p>Text</p>"), 'data-part="content"'],
    [host("date-picker", "", `<input type="color">`), 'its input has type="color"'],
    [host("select", "", `<input type="text" name="a">`), "expected a <select>"],
    [host("number-input", 'data-name="n"', `<input type="range">`), 'its <input type="range">'],
    [host("password-input", "", DATE), 'it holds <input type="date">'],
    [menu("", MENU.replace('"item"', '"option"')), 'did you mean "item"'],
    [host("slider", "", `<input type="number" name="n">`), "range input"],
    [host("file-upload", "", `<input type="text" name="n">`), '<input type="text">'],
    [host("time-picker", "", `<input type="datetime-local" name="n">`), "expected a time input"],
  ],
  options: [
    [menu('data-placment="top"'), "did you mean data-placement"],
    [menu('data-placement="above"'), "expected one of top"],
    [menu('placement="top"'), "did you mean data-placement"],
    [host("tabs", 'data-defaultValue="a"', TABS), "did you mean data-default-value"],
    [host("dialog", 'data-close-on-esc="false"', BODY), "did you mean data-close-on-escape?"],
    [host("date-picker", 'data-min-date="2026-01-01"', DATE), "did you mean data-min?"],
    [host("tabs", "data-multiple", TABS), "data-multiple is no option of tabs; it belongs to accordion"],
    [host("dialog", 'data-placement="top"', BODY), "is no option of dialog"],
    [menu("", MENU.replace('"content"', '"content" data-placement="top"')), "move it to the host, .menu-js"],
    [host("masked-input", 'data-mask="99"', `<input data-uppercase>`), "move it to the host"],
    [host("accordion", "", fold("", 'data-value="one"')), 'move it to the part "item"'],
    [menu("", MENU.replace('"item"', '"item" data-disbaled')), "did you mean data-disabled"],
    [host("select", 'data-on-change="saved"', OPTIONS), "data-on-value-change"],
    [menu('data-on-select="save(event)"'), "is never run"],
    [host("number-input", 'data-currency="EUR"', `<input type="number">`), 'add data-style="currency"'],
    [host("floating-panel", 'data-position-x="3"', BODY), "add data-position-y"],
    [host("select", 'data-max-selected="2"', OPTIONS), "add data-multiple"],
    [host("file-upload", 'data-upload-field="doc"', `<input type="file">`), "add data-upload-url"],
    [host("date-picker", 'data-is-date-unavailable="check"', DATE), "set isDateUnavailable with configure"],
    [host("accordion", 'data-default-value="One"', fold()), "expected the data-value of an item: one"],
  ],
  items: [
    [list([{ id: "ch", country: "Switzerland" }]), '"country" is no key of an item; expected name, label or text'],
    [list([{ id: "ch", lable: "Switzerland" }]), 'did you mean "label"'],
    [list([{ id: 1, name: "A", disbled: true }]), 'did you mean "disabled"'],
    [list([{ name: "North", options: ["A"] }]), 'did you mean "children"'],
    [list([{ id: 1, name: "A" }], 'data-label-key="name"'), "add data-src"],
    [list([{ id: 1, price: 2 }], "", `<template><b data-text="pirce"></b></template>`), 'did you mean "price"'],
    [list(["A", { type: "divider" }]), 'expected "separator"'],
    [host("select", 'data-json="/api/plans"'), "no JSON found"],
  ],
  commands: [
    [dialog('commandfor="edti" command="--open"'), 'did you mean "edit"'],
    [dialog('commandfor="#edit" command="--open"'), 'did you mean "edit"'],
    [dialog('id="b" commandfor="modal" command="--open"'), 'no element has the id "modal"', "b.click()"],
    [dialog('commandfor="inner" command="--open"'), "expected the id of its host"],
    [dialog('commandfor="edit" command="open"'), 'did you mean "--open"'],
    [dialog('commandfor="edit" command="show-modal"'), 'did you mean "--open"'],
    [dialog('commandfor="edit"'), "it has no command"],
    [dialog('command="--open"'), "add commandfor"],
    [`<button commandfor="d" command="--open">Go</button><dialog id="d"></dialog>`, "show-modal"],
    [dialog('popovertarget="edit"'), "expected commandfor"],
    [`<button commandfor="h" command="--open">Go</button>${host("tabs", "", TABS)}`, "tabs takes no command"],
    [menu(), "did you mean menu:set-open", send("menu:setOpen", "{ detail: { value: true } }")],
    [menu(), "dispatch menu:set-open with detail: { value: true }", send("menu:open")],
    [menu(), "expected detail: { value }", send("menu:set-open", "{ detail: { open: true } }")],
    [menu(), "menu:set-value is no command; expected set-", send("menu:set-value")],
    [menu(), "reaches no host", send("menu:set-open", "{ detail: { value: true } }", "document")],
    [host("date-picker", "", DATE), "did you mean date-picker:set-open", send("datepicker:set-open")],
  ],
  configure: [
    [menu(), "did you mean onSelect", configure("{ onSelct() {} }")],
    [menu(), "did you mean closeOnSelect", configure('{ "close-on-select": false }')],
    [menu(), "did you mean positioning: { placement }", configure('{ placement: "top" }')],
    [menu(), "expected a function", configure('{ onSelect: "save" }')],
    [host("select", "", OPTIONS), "onValueChange", configure("{ onChange() {} }")],
    [host("select", "", OPTIONS), "give it the host around", configure("{}", 'h.querySelector("select")')],
    [dialog(""), 'the id "#edit", which no host has', configure("{}", '"#edit"')],
    [plainForm(NAME), "did you mean validators", configure("{ validator: {} }")],
    [plainForm(NAME), 'did you mean "/name"', configure('{ validators: { "/nmae": () => true } }')],
  ],
  forms: [
    [
      form({ name: { ...TEXT, minlength: 2 } }, NAME),
      '#/properties/name, "minlength" is no keyword; did you mean "minL',
    ],
    [form({ name: TEXT }, NAME, { require: ["name"] }), 'did you mean "required"'],
    [form({ name: { type: "integer", min: 1 } }, NAME), 'did you mean "minimum"'],
    [form({ name: { type: "integer", maxLength: 4 } }, NAME), 'did you mean "maximum"'],
    [form({ name: { ...TEXT, required: true } }, NAME), '"required": true is ignored'],
    [form({ name: { ...TEXT, format: "e-mail" } }, NAME), 'did you mean "email"'],
    [form({ name: { ...TEXT, minimum: 3 } }, NAME), 'did you mean "minLength"'],
    [form({}, NAME, { name: TEXT }), 'move it into "properties"'],
    [`<form>${PLAN}<p data-visible-when="/plan">Text</p></form>`, "works only in a form"],
    [form({ name: { type: "text" } }, NAME), "expected a JSON type"],
    [form({ name: { ...TEXT, "x-partwise": { widht: "half" } } }, NAME), 'did you mean "width"'],
    [form({ emial: TEXT }, `<input name="email">`), '/emial has no field, and the field "email" has no property'],
    [form({ name: TEXT, city: TEXT }, NAME, { required: ["city"] }), "/city is required, but has no field"],
    [form({ name: TEXT }, NAME, { required: ["nmae"] }), 'requires "nmae", which is no property'],
    [form({ name: TEXT }, `<input name="user[name]">`), 'add data-prefix="user"'],
    [plainForm(`${PLAN}<p data-visible-when="/plna">Text</p>`), 'did you mean "/plan"'],
    [plainForm(`${PLAN}<p data-visible-when="/plan" data-equals="Team">Text</p>`), 'did you mean "team"'],
    [plainForm(`${PLAN}<p data-visible-if="/plan" data-equals="team">Text</p>`), "did you mean data-visible-when"],
    [plainForm(`${NAME}<p data-part="error" data-path="/title"></p>`), "expected /name"],
  ],
};
