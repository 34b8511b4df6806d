const row = (name, total) =>
  `<tr><td><input type="checkbox" name="id" value="${name}" aria-label="Select ${name}"></td><th scope="row">${name}</th><td>${total}</td></tr>`;

const table = (toolbar = "", host = "") => `<div class="pw-data-table data-table-js" ${host}>
  <div data-part="toolbar">${toolbar}</div>
  <table class="pw-table" aria-label="Orders">
    <thead><tr><td data-select></td><th data-sort>Name</th><th>Total</th></tr></thead>
    <tbody>${row("Bo", 2)}${row("Cy", 3)}${row("Al", 1)}</tbody>
  </table></div>`;

const FILTER = table('<input data-part="filter">');
const COLUMNS = table('<div data-part="columns"></div>');

export default {
  patterns: ["table"],
  html: table(),
  roles: [
    {
      rule: "It stays a table with headers, also when its rows show as cards",
      has: ['table "Orders" > row > columnheader "Total"', 'row > rowheader "Bo"', 'row > cell "2"'],
      trials: [{}, { html: table("", 'data-stack style="width: 20rem"') }],
    },
    {
      rule: "The header of the sorted column has a button and says the direction",
      html: table("", 'data-default-sort="-Name"'),
      has: 'columnheader @aria-sort=descending > button "Name"',
    },
    {
      rule: "The checkbox for all rows is named, and is mixed while only some are ticked",
      source: "own",
      from: "Tab Tab Tab Space",
      has: 'checkbox "Select all" checked=mixed',
    },
    {
      rule: "A bulk button is disabled while no row is ticked",
      source: "own",
      html: table("<button data-bulk>Delete</button>"),
      has: 'button "Delete" disabled',
    },
  ],
  keys: [
    {
      key: "Enter or Space",
      where: "On a header's button",
      does: "Sorts by the column, and then the other way round",
      from: "Tab Tab",
      trials: [
        { press: "Enter", has: "columnheader @aria-sort=ascending" },
        { press: "Space Space", has: "columnheader @aria-sort=descending" },
      ],
    },
    {
      key: "Space",
      where: "On the header's checkbox",
      does: "Ticks or unticks all the rows that show",
      source: "own",
      from: "Tab",
      press: "Space",
      posts: ["id=Bo", "id=Cy", "id=Al"],
    },
    {
      key: "Down or Up",
      where: "On a row's checkbox",
      does: "Moves to the next or the previous row's",
      source: "own",
      from: "Tab Tab Tab",
      press: "ArrowDown ArrowDown ArrowUp",
      focus: 'checkbox "Select Cy"',
    },
    {
      key: "Shift + Down or Up",
      where: "On a row's checkbox",
      does: "Moves on, and widens or narrows the selection",
      source: "own",
      from: "Tab Tab Tab",
      press: "Shift+ArrowDown Shift+ArrowDown Shift+ArrowUp",
      posts: ["id=Bo", "id=Cy"],
    },
    {
      key: "Shift + Space",
      where: "On a row's checkbox",
      does: "Ticks or unticks every row back to the one that was last changed",
      source: "own",
      from: "Tab Tab Tab Space Tab Tab",
      press: "Shift+Space",
      posts: ["id=Bo", "id=Cy", "id=Al"],
    },
    {
      key: "Escape",
      where: "In the filter",
      does: "Clears it",
      source: "own",
      html: FILTER,
      from: 'Tab "cy"',
      press: "Escape",
      has: 'rowheader "Bo"',
    },
    {
      key: "Enter or Space",
      where: "On the button for columns",
      does: "Opens their list, in which Tab, Down and Up move and Space ticks",
      source: "own",
      html: COLUMNS,
      from: "Tab",
      press: "Enter ArrowDown ArrowDown Space",
      focus: 'group "Columns" > checkbox "Total" checked=false',
      lacks: 'columnheader "Total"',
    },
    {
      key: "Escape",
      where: "In the list of columns",
      does: "Closes it",
      source: "own",
      html: COLUMNS,
      from: "Tab Space Tab",
      press: "Escape",
      focus: 'button "Columns" expanded=false',
    },
  ],
};
