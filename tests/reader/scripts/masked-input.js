export default {
  html: `<div class="pw-masked-input masked-input-js" data-mask="99-99"><label for="m">Code</label>
    <input id="m" value="1234"></div>`,
  tab: [{ press: "Tab", says: ["Code", "entry", "12-34"] }],
  cursor: [{ press: "Down Down", says: ["entry", "12-34"] }],
  changes: {
    "says at once that a character does not fit": [
      { press: "Tab", says: "Code" },
      { press: "End 5", once: "Use the format" },
    ],
    "says that the text is incomplete as the focus leaves": [
      { press: "Tab", says: "Code" },
      { press: "End BackSpace Tab", once: "Use the format" },
    ],
  },
};
