const radio = (label, attributes = "") =>
  `<label><input type="radio" name="size" value="${label}" ${attributes}> ${label}</label>`;
const group = (medium = "checked") => `<fieldset class="radio-group radio-group-js" aria-describedby="hint">
  <legend>Size</legend>${radio("S")}${radio("M", medium)}${radio("L", "disabled")}${radio("XL")}</fieldset>
  <p id="hint">They run small</p>`;
const item = (label) => `<label data-part="item" data-value="${label}"><input data-part="item-hidden-input">
  <span data-part="item-control"></span><span data-part="item-text">${label}</span></label>`;
const PARTS = `<div class="radio-group radio-group-js" data-name="size" data-default-value="M"><div data-part="root">
  <span data-part="label">Size</span>${["S", "M", "XL"].map(item).join("")}</div></div>`;
const chosen = (label) => ({ focus: `radio "${label}" checked`, posts: [`size=${label}`] });

export default {
  patterns: ["radio"],
  html: group(),
  roles: [
    {
      rule: "Radios with names and states lie in a radiogroup with a name",
      has: ['radiogroup "Size" > radio "M" checked', 'radiogroup > radio "S" checked=false'],
      trials: [{}, { html: PARTS }],
    },
    { rule: "The group has its description", has: 'radiogroup description="They run small"' },
  ],
  keys: [
    {
      key: "Tab, Shift + Tab",
      does: "Enter the group at its choice, else at its first radio, and leave it",
      trials: [
        { press: "Tab", focus: 'radio "M"' },
        { html: group(""), press: "Tab", focus: 'radio "S" checked=false' },
        { html: PARTS, from: "Tab", press: "Tab", focus: 'button "After"' },
        { from: "Tab Tab", press: "Shift+Tab", focus: 'radio "M"' },
      ],
    },
    { key: "Space", does: "Chooses the focused radio", html: group(""), from: "Tab", press: "Space", ...chosen("S") },
    {
      key: "↓, →",
      does: "Choose the next radio that is enabled, and after the last the first",
      from: "Tab",
      trials: [
        { press: "ArrowDown", ...chosen("XL") },
        { html: PARTS, press: "ArrowRight ArrowRight", ...chosen("S") },
        { dir: "rtl", press: "ArrowLeft", ...chosen("XL") },
      ],
    },
    {
      key: "↑, ←",
      does: "Choose the one before, and before the first the last",
      from: "Tab",
      trials: [
        { press: "ArrowUp", ...chosen("S") },
        { html: PARTS, press: "ArrowLeft ArrowLeft", ...chosen("XL") },
      ],
    },
  ],
};
