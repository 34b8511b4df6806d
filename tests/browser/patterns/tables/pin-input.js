const PARTS = `<div class="pin-input pin-input-js"><div data-part="root"><label data-part="label">Code</label>
  <div data-part="control"><input data-part="input"><input data-part="input"><input data-part="input"></div></div></div>`;
const box = (number) => `textbox "Code Character ${number} of 3"`;
const FULL = 'Tab "123"';

function readsFromTheLeft() {
  const lefts = [...document.querySelectorAll("[data-part=input]")].map((each) => each.getBoundingClientRect().left);
  return lefts[0] < lefts[1] && lefts[1] < lefts[2];
}

export default {
  html: '<div class="pin-input pin-input-js"><label for="c">Code</label><input id="c" name="c" maxlength="3"></div>',
  roles: [
    {
      rule: "A box has the field's name and its own number",
      source: "own",
      has: box(1),
      trials: [{}, { html: PARTS }],
    },
    {
      rule: "The boxes run from left to right on a right-to-left page",
      source: "native",
      dir: "rtl",
      holds: readsFromTheLeft,
      trials: [{}, { html: PARTS }],
    },
  ],
  keys: [
    { key: "A character", does: "Fills the box, and moves to the next", from: "Tab", press: "7", focus: box(2) },
    { key: "Tab", does: "Leaves the boxes, which are one stop", from: "Tab", press: "Tab", focus: 'button "After"' },
    {
      key: "←, →",
      does: "Move to the box on that side",
      trials: [
        { from: FULL, press: "ArrowLeft", focus: box(2) },
        { from: FULL, press: "ArrowLeft", focus: box(2), dir: "rtl" },
        { from: `${FULL} Home`, press: "ArrowRight", focus: box(2) },
      ],
    },
    {
      key: "Home, End",
      does: "Move to the first box, or the last",
      trials: [
        { from: FULL, press: "Home", focus: box(1) },
        { from: `${FULL} Home`, press: "End", focus: box(3) },
      ],
    },
    {
      key: "Backspace, Delete",
      does: "Empty the box, and leave the others in place. In an empty box, Backspace empties the one before.",
      trials: [
        { from: `${FULL} Home`, press: "Delete", has: [`${box(1)} value=""`, `${box(2)} value=2`] },
        { from: 'Tab "12"', press: "Backspace", has: [`${box(1)} value=1`, `${box(2)} value=""`] },
      ],
    },
  ].map((row) => ({ source: "own", ...row })),
};
