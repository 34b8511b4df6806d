const schema = {
  type: "object",
  required: ["boat", "town"],
  properties: { boat: { type: "string", minLength: 3 }, town: { type: "string" } },
};
const trip = {
  required: ["boat_name"],
  properties: {
    boat_name: { type: "string", description: "As on the hull" },
    home_port: { required: ["town"], properties: { town: { type: "string" } } },
    crew: { type: "array", items: { type: "string" } },
  },
};
const field = (label, name) => `<div data-part="field"><label>${label} <input name="${name}"></label></div>`;
const form = (body, attributes = "") => `<form class="form form-js" ${attributes}>${body}</form>`;

export default {
  html: form(
    `<script type="application/json" data-schema="boat">${JSON.stringify(schema)}</script>
    <div data-part="error-summary"></div>${field("Boat", "boat")}${field("Town", "town")}<button>Send</button>`,
    'data-schema="boat"',
  ),
  tab: [{ press: "Tab", says: ["Boat entry", "required"] }],
  cursor: [{ press: "Down Down", says: ["entry", "required"] }],
  changes: {
    "an error names its field, and is read with it": [
      { press: "Tab", says: "Boat" },
      { type: "x" },
      { press: "Tab", says: "Town entry", once: /Boat\W+Enter at least 3 characters/ },
      { press: "shift+Tab", once: ["Boat", "invalid entry", "Enter at least 3 characters"] },
    ],
    "a refused submit reads the summary": [
      { press: "Tab Return", once: "There are 2 problems" },
      { press: "Tab", says: ["Boat", "This field is required", "link"] },
    ],
    "drawn fields have their names, hints and groups": {
      html: form(
        `<script type="application/json" data-schema="trip">${JSON.stringify(trip)}</script><div data-part="fields"></div>`,
        'data-schema="trip"',
      ),
      steps: [
        { press: "Tab", once: ["Boat name", "required", "As on the hull"] },
        { type: "x" },
        { press: "Tab", says: ["Home port", "check box", "not checked"] },
        { press: "space", says: "checked" },
        { press: "Tab", says: ["Town", "required"] },
        { type: "x" },
        { press: "Tab", says: ["Crew", "Add row"] },
        { press: "Return", says: "Crew 1 entry", once: "Row 1 added" },
      ],
    },
    "a row that is added, moved or removed is told": {
      html: form(`<fieldset data-part="array" data-path="/crew"><legend>Crew</legend><template data-part="item-template">
        <div data-part="item"><label>Name <input name="crew[{index}][name]"></label><button data-part="move-up-trigger">Up</button>
        <button data-part="remove-trigger">Remove</button></div></template>
        <button data-part="add-trigger">Add</button></fieldset>`),
      steps: [
        { press: "Tab Return", says: "Name entry", once: /Crew\W+Row 1 added/ },
        { press: "Tab Tab Tab Return", once: "Row 2 added" },
        { press: "Tab Return", once: "The row is now number 1" },
        { press: "Tab Return", once: "Row 1 removed" },
      ],
    },
    "a handle says how it works, and where its row has gone": {
      html: form(`<fieldset data-part="array" data-path="/crew"><legend>Crew</legend>
        ${[0, 1].map((index) => `<div data-part="item"><button data-part="drag-trigger"></button><input aria-label="Name" name="crew[${index}]"></div>`).join("")}</fieldset>`),
      steps: [
        { press: "Tab", says: "Move row 1" },
        { press: "Return", once: "Use the arrow keys" },
        { press: "Tab Tab Return", once: "The row is now number 2" },
      ],
    },
  },
};
