export default {
  html: '<div class="pw-time-picker time-picker-js"><label for="t">Pickup</label><input id="t" type="time" value="14:30" max="17:00"></div>',
  tab: [{ press: "Tab", says: ["Pickup", "entry", "2:30 PM"] }],
  cursor: [{ press: "Down Down", says: ["entry", "2:30 PM"] }],
  changes: {
    "says the time after a step, and why one is refused": [
      { press: "Tab", says: "Pickup" },
      { press: "Up", once: "3:30 PM" },
      { press: "ctrl+a 1 8 Return", once: "The latest time is 5:00 PM" },
    ],
    "says the times of the list, and the one that is chosen": [
      { press: "Tab", says: "Pickup" },
      { press: "alt+Down", says: "2:30 PM" },
      { press: "Down", says: "3:00 PM" },
      { press: "Return", says: ["Pickup", "3:00 PM"] },
    ],
  },
};
