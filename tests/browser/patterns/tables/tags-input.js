import { around, options, values } from "../lists.js";

const tags = (select) => around("tags-input", options("Fig*", "Plum*"), { select: `multiple ${select}` });
const highlighted = (tag) =>
  `document.querySelector("[data-part=item-preview][data-highlighted]")?.dataset.value === ${JSON.stringify(tag)}`;

export default {
  html: tags(""),
  roles: [
    {
      rule: "Its input is named by the label, and described by the tags",
      source: "native",
      trials: [
        { has: 'textbox "Fruit" description="Fig, Plum, selected"' },
        { from: 'Tab "Sloe" Tab', has: 'textbox "Fruit" description="Fig, Plum, Sloe, selected"' },
        {
          html: `${tags('aria-describedby="hint"')}<p id="hint">Up to five</p>`,
          has: 'textbox description="Fig, Plum, selected Up to five"',
        },
      ],
    },
    { rule: "Each tag has a button that names it", source: "own", has: 'button "Remove Plum"' },
  ],
  keys: [
    {
      key: "Enter, or the delimiter",
      does: "Adds the text as a tag. In an empty input, Enter is left to the form",
      trials: ["Enter", ","].map((press) => ({
        from: 'Tab "Sloe"',
        press,
        focus: "textbox !value",
        has: 'button "Remove Sloe"',
      })),
    },
    {
      key: "←, →",
      where: "At the start of the text",
      does: "Move among the tags",
      trials: [
        { from: "Tab", press: "ArrowLeft ArrowLeft", holds: highlighted("Fig") },
        { dir: "rtl", from: "Tab", press: "ArrowRight ArrowRight ArrowLeft", holds: highlighted("Plum") },
      ],
    },
    {
      key: "Backspace",
      where: "At the start of the text",
      does: "Highlights the last tag",
      from: "Tab",
      press: "Backspace",
      holds: highlighted("Plum"),
    },
    {
      key: "Backspace, Delete",
      where: "On a tag",
      does: "Removes it",
      trials: ["Backspace", "Delete"].map((press) => ({ from: "Tab ArrowLeft", press, posts: values("Fig") })),
    },
    {
      key: "Enter",
      where: "On a tag",
      does: "Edits it, as a double click does",
      press: "Enter",
      focus: 'textbox "Edit Plum" value=Plum',
      trials: [{ from: "Tab ArrowLeft" }, { from: "Tab ArrowLeft ArrowLeft Delete" }],
    },
    {
      key: "Escape, ↓",
      where: "On a tag",
      does: "Returns to the text",
      trials: ["Escape", "ArrowDown"].map((press) => ({ from: "Tab ArrowLeft", press, holds: highlighted() })),
    },
    {
      key: "Enter, Escape",
      where: "In an edit",
      does: "Takes the new text, or brings the tag back as it was",
      from: 'Tab ArrowLeft Enter "Sloe"',
      trials: [
        { press: "Enter", focus: 'textbox "Fruit"', posts: values("Fig", "Sloe") },
        { press: "Escape", focus: 'textbox "Fruit"', posts: values("Fig", "Plum") },
      ],
    },
  ].map((row) => ({ source: "own", ...row })),
};
