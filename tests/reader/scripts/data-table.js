const row = (name) =>
  `<tr><td><input type="checkbox" name="id" value="${name}" aria-label="Select ${name}"></td><td>${name}</td></tr>`;

export default {
  html: `<div class="pw-data-table data-table-js"><div data-part="toolbar"><input class="input" data-part="filter"></div>
    <table class="pw-table" aria-label="People"><thead><tr><td data-select></td><th data-sort>Name</th></tr></thead>
    <tbody>${row("Bo")}${row("Al")}</tbody></table></div>`,
  tab: [
    { press: "Tab", says: "Filter rows" },
    { press: "Tab", says: ["People", "Select all", "check box"] },
  ],
  cursor: [{ press: "Down", says: "Filter rows" }],
  changes: {
    "says the order and the count of selected rows": [
      { press: "Tab Tab", says: "Select all" },
      { press: "space", once: "2 of 2 selected" },
      { press: "Tab", says: "Name" },
      { press: "Return", once: "Sorted by Name, ascending" },
    ],
    "says how many rows the filter leaves": [
      { press: "Tab", says: "Filter rows" },
      { press: "b", once: "1 result" },
    ],
  },
};
