export default {
  html: `<div class="pw-phone-input phone-input-js"><label for="p">Phone</label>
    <input id="p" type="tel" value="+442079460958"></div>`,
  tab: [
    { press: "Tab", says: ["Country code", "United Kingdom"] },
    { press: "Tab", says: ["Phone", "entry", "7946"] },
  ],
  cursor: [
    { press: "Down Down", says: "Country code" },
    { press: "Down", says: ["entry", "7946"] },
  ],
  changes: {
    "says why a number is refused": [
      { press: "Tab Tab", says: "Phone" },
      { press: "End 1 1 Return", once: "Enter a phone number" },
    ],
  },
};
