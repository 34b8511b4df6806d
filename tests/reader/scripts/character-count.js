export default {
  html: '<div class="pw-character-count character-count-js" data-max-length="5"><label for="c">Code</label><input id="c" value="ab"></div>',
  tab: [{ press: "Tab", says: ["Code", "entry"], once: "3 characters left" }],
  cursor: [{ press: "Down Down", says: "entry" }],
  changes: {
    "says the count in a pause, and not for each key": [
      { press: "Tab", says: "Code" },
      { press: "End c d e f", once: "1 character too many", never: "left" },
      { press: "Tab shift+Tab", says: ["invalid", "1 character too many"] },
    ],
  },
};
