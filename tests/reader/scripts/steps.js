// Orca goes to the selected tab of any list that joins the page, so each visit starts from a link.
export default {
  html: `<p><a href="#a">Start</a></p><div class="steps steps-js">
    <div data-part="content" data-title="Dig">A wide hole</div><div data-part="content" data-title="Water">Two cans</div>
    <div><button data-part="prev-trigger">Back</button><button data-part="next-trigger">Next</button></div></div>`,
  tab: [
    { press: "Tab Tab", says: ["Dig page tab", "1 of 2"] },
    { press: "Tab", says: "A wide hole" },
  ],
  cursor: [{ press: "Tab Down", says: "Dig page tab" }],
  changes: {
    "says the step that Next and Back lead to": [
      { press: "Tab Tab Tab Tab", says: "Next" },
      { press: "Return", once: "Step 2 of 2", says: "Water" },
      { press: "Tab Return", once: "Step 1 of 2", says: "Dig" },
    ],
    "says the step that was chosen in the list": [
      { press: "Tab Tab Right", says: "Water" },
      { press: "Return", once: "Step 2 of 2" },
    ],
  },
};
