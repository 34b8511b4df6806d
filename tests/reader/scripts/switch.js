export default {
  html: '<label class="switch switch-js"><input type="checkbox" name="alerts"> Alerts</label>',
  tab: [{ press: "Tab", says: "Alerts switch off" }],
  cursor: [{ press: "Down", says: "Alerts switch off" }],
  changes: {
    "says that it was turned on": [
      { press: "Tab", says: "Alerts" },
      { press: "space", once: "on" },
    ],
  },
};
