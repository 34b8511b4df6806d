export default {
  patterns: [],
  html: `<div class="pw-character-count character-count-js" data-max-length="5">
    <label for="c">Code</label><input id="c" name="c" value="abc"></div>`,
  roles: [
    { rule: "The control keeps its role and its name", source: "native", has: 'textbox "Code"' },
    { rule: "A text past the limit is invalid", source: "own", from: 'Tab "abcdef"', has: "textbox invalid=true" },
  ],
  keys: [
    {
      key: "Any key",
      does: "Edits the text as it does without the script, also past `data-max-length`",
      source: "native",
      from: "Tab End",
      press: '"defg"',
      focus: 'textbox "Code"',
      posts: ["c=abcdefg"],
    },
  ],
};
