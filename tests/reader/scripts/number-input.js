export default {
  html: '<div class="number-input number-input-js"><label for="n">Copies</label><input id="n" type="number" value="46" max="99"></div>',
  tab: [{ press: "Tab", says: ["Copies", "spin button", "46"] }],
  cursor: [{ press: "Down Down", says: ["spin button", "46"] }],
  changes: {
    "says the number after a step, and why one is refused": [
      { press: "Tab", says: "Copies" },
      { press: "Up", once: "47" },
      { press: "End 0 Return", once: "Enter 99 or less" },
    ],
  },
};
