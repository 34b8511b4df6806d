const BUTTONS = `<button disabled>Undo</button><button type="button" class="toggle toggle-js">Bold</button><hr>
  <button type="button" hidden>Gone</button><button type="button" tabindex="-1">Copy</button><a href="#a">Help</a>`;
const toolbar = (controls = BUTTONS, attributes = "") =>
  `<div class="pw-toolbar toolbar-js" aria-label="Format" ${attributes}>${controls}</div>`;
const VERTICAL = 'data-orientation="vertical"';
/** A control between two buttons, so that the first arrow reaches it. */
const around = (control, attributes) =>
  toolbar(`<button type="button">First</button>${control}<button type="button">Last</button>`, attributes);
const REACH = "Tab ArrowRight";

const group = around(`<div class="toggle-group toggle-group-js" aria-label="Side" data-default-value="Right"
  data-deselectable="false"><button>Left</button><button>Right</button></div>`);
const radios = around(`<label><input type="radio" name="side" value="l"> Left</label>
  <label><input type="radio" name="side" value="r" checked> Right</label>`);
const menu = `<div class="menu menu-js"><button data-part="trigger">Insert</button>
  <div data-part="content"><a data-part="item" href="#a">Image</a></div></div>`;
const nativeSelect = '<select name="font" aria-label="Font"><option>Serif</option><option>Sans</option></select>';
const select = around(`<div class="select select-js">${nativeSelect}</div>`);
const text = around('<input name="q" aria-label="Find" value="ab">');
const NUMBER = '<input type="number" name="n" aria-label="Size" value="12">';
const pin = around('<div class="pin-input-js"><input name="pin" aria-label="Pin" maxlength="3" value="123"></div>');
const tags = around('<div class="tags-input-js"><input name="tags" aria-label="Tags" value="a,b"></div>');
const last = 'button "Last"';

export default {
  patterns: ["toolbar", "radio"],
  html: toolbar(),
  roles: [
    { rule: "It is a named toolbar", has: 'toolbar "Format" orientation=horizontal > button "Bold" pressed=false' },
    { rule: "A vertical one says so", html: toolbar(BUTTONS, VERTICAL), has: "toolbar orientation=vertical" },
    { rule: "A separator lies across it", source: "own", has: "toolbar > separator orientation=vertical" },
  ],
  keys: [
    {
      key: "Tab, Shift+Tab",
      where: "Anywhere",
      does: "Enters at the control that last had the focus, or else at the first. Leaves from any",
      trials: [
        { press: "Tab", focus: 'button "Bold"' },
        { from: `${REACH} Tab`, press: "Shift+Tab", focus: 'button "Copy"' },
        { html: group, from: "Tab", press: "Tab", focus: 'button "After"' },
        { html: select, from: "Tab", press: "Tab", focus: 'button "After"' },
        { html: group, from: "Tab End", press: "Shift+Tab", focus: 'button "Before"' },
        { html: radios, from: `${REACH} Tab`, press: "Shift+Tab", focus: 'radio "Right"' },
        { html: around(menu), from: `${REACH} Enter`, press: "Tab", focus: 'button "After"' },
      ],
    },
    {
      key: "→, ←",
      where: "Anywhere",
      does: "Goes to the next or previous control, round the ends, and changes no value",
      from: "Tab",
      trials: [
        { press: "ArrowRight", focus: 'button "Copy"' },
        { press: "ArrowLeft", focus: 'link "Help"' },
        { dir: "rtl", press: "ArrowLeft", focus: 'button "Copy"' },
        { html: toolbar(BUTTONS, VERTICAL), press: "ArrowDown", focus: 'button "Copy"' },
        { html: around(menu, VERTICAL), press: "ArrowDown ArrowDown", focus: last, lacks: "menu" },
        { html: toolbar(BUTTONS, 'data-loop-focus="false"'), press: "ArrowLeft", stays: true, focus: 'button "Bold"' },
        { html: group, press: "End ArrowLeft ArrowLeft", focus: 'radio "Left" checked=false' },
        { html: radios, press: "End ArrowLeft ArrowLeft", focus: 'radio "Left"', posts: ["side=r"] },
        { html: select, from: REACH, press: "ArrowRight", focus: last, posts: ["font=Serif"] },
        { html: around(nativeSelect), from: REACH, press: "ArrowRight", focus: last, posts: ["font=Serif"] },
      ],
    },
    {
      key: "Home, End",
      where: "Outside a text field",
      does: "Goes to the first or last control",
      source: "apg-optional",
      trials: [
        { from: "Tab", press: "End", focus: 'link "Help"' },
        { from: "Tab End", press: "Home", focus: 'button "Bold"' },
        { html: text, from: REACH, press: 'Home "x" End "y"', posts: ["q=xaby"] },
      ],
    },
    {
      key: "Enter, Space",
      where: "On a control",
      does: "Uses it, unless it has `aria-disabled`",
      from: REACH,
      trials: [
        { html: group, press: "Space", focus: 'radio "Left" checked' },
        { html: group, press: "Enter", focus: 'radio "Left" checked' },
        {
          html: around('<label class="checkbox checkbox-js"><input type="checkbox" name="wrap"> Wrap</label>'),
          press: "Space",
          posts: ["wrap=on"],
        },
        {
          html: around('<button class="toggle-js" aria-disabled="true">Bold</button>'),
          press: "Space",
          stays: true,
          focus: 'button "Bold" pressed=false',
        },
      ],
    },
    {
      key: "↓, ↑",
      where: "On a radio button",
      does: "Moves within its group, and checks nothing",
      source: "apg-optional",
      from: `${REACH} ArrowRight`,
      focus: 'radio "Left" checked=false',
      trials: [
        { html: group, press: "ArrowDown" },
        { html: radios, press: "ArrowUp" },
      ],
    },
    {
      key: "↓, ↑",
      where: "On a menu, select or number",
      does: "Opens it, or steps its value",
      source: "own",
      from: REACH,
      trials: [
        { html: around(menu), press: "ArrowDown ArrowRight", focus: 'menuitem "Image"' },
        { html: select, press: "ArrowDown", has: "combobox expanded" },
        { html: around(NUMBER), press: "ArrowUp ArrowRight", focus: last, posts: ["n=13"] },
        { html: around(`<div class="number-input-js">${NUMBER}</div>`), press: "ArrowUp", posts: ["n=13"] },
        {
          html: around(NUMBER, VERTICAL),
          from: "Tab ArrowDown",
          press: "ArrowUp ArrowRight",
          focus: last,
          posts: ["n=13"],
        },
      ],
    },
    {
      key: "→, ←",
      where: "In a text field",
      does: "Moves the caret, and leaves the field from either end of its text",
      source: "own",
      from: REACH,
      trials: [
        { html: text, press: 'End ArrowLeft "x"', posts: ["q=axb"] },
        { html: text, press: "ArrowRight ArrowRight", focus: last },
        { html: text, press: "Home ArrowLeft", focus: 'button "First"' },
        { html: around(NUMBER), press: '"3" ArrowLeft "4"', posts: ["n=43"] },
      ],
    },
    {
      key: "→, ←",
      where: "In a pin or tags input",
      does: "Moves among its boxes or tags, and leaves from the first or last",
      source: "own",
      from: REACH,
      trials: [
        { html: pin, press: "End ArrowRight", focus: last, posts: ["pin=123"] },
        { html: pin, press: "Home ArrowLeft", focus: 'button "First"', posts: ["pin=123"] },
        { html: pin, press: 'Home ArrowRight "7"', posts: ["pin=173"] },
        { html: tags, press: "ArrowLeft ArrowLeft Delete", posts: ["tags=b"] },
        { html: tags, press: "ArrowLeft ArrowLeft ArrowLeft", focus: 'button "First"' },
        { html: tags, press: "ArrowLeft ArrowRight ArrowRight", focus: last },
      ],
    },
  ],
};
