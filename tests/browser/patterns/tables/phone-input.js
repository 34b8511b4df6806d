export default {
  patterns: [],
  html: `<div class="pw-phone-input phone-input-js" data-country="GB"><label for="p">Phone</label>
    <input id="p" type="tel" name="p"></div>`,
  roles: [
    { rule: "The number is a text box with the control's name", has: 'textbox "Phone"' },
    { rule: "The country is a native select with a name of its own", has: 'combobox "Country code"' },
  ],
  keys: [
    {
      key: "Tab",
      does: "Move from the country to the number",
      trials: [{ from: "Tab", press: "Tab", focus: 'textbox "Phone"' }],
    },
  ],
};
