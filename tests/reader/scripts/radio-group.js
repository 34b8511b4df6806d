export default {
  html: `<fieldset class="radio-group radio-group-js"><legend>Size</legend>
    <label><input type="radio" name="size" value="s" checked> Small</label>
    <label><input type="radio" name="size" value="m"> Medium</label></fieldset>`,
  tab: [{ press: "Tab", says: ["Size", "Small", "selected radio button", "1 of 2"], never: "not selected" }],
  cursor: [{ press: "Down Down", says: ["Small", "selected radio button"] }],
  changes: {
    "says that another was chosen": [
      { press: "Tab Down", says: ["Medium", "not selected radio button", "2 of 2"] },
      { press: "space", once: "selected", never: "not" },
    ],
  },
};
