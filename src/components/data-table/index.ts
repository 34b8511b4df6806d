import type { PartDeclaration } from "../../core/declaration.js";
import { component } from "../../core/runtime/component.js";
import { plainMachine } from "../../families/entry/plain-machine.js";
import { bulk } from "./bulk.js";
import { chooser } from "./chooser.js";
import { columns } from "./columns.js";
import { filtering } from "./filtering.js";
import { focus } from "./focus.js";
import { layout } from "./layout.js";
import { memory } from "./memory.js";
import { ranges } from "./ranges.js";
import { selection } from "./selection.js";
import { sorting } from "./sorting.js";
import { CONCEALED } from "./store.js";
import { structure } from "./structure.js";
import { SELECTED } from "./ticks.js";
import type { DataTable } from "./types.js";

const part: PartDeclaration<DataTable> = { anonymous: true };

/**
 * @command setHiddenColumns Hides the columns with these names, and shows the others.
 * @command setSort Sorts by a column, with a minus before its name for descending order. `null` restores the server's
 *   order.
 * @command setFilter Sets the text of the filter.
 * @command setSelection Ticks the rows whose checkboxes have these values, and unticks the others.
 * @command selectAll Ticks every row that shows.
 * @command clearSelection Unticks every row.
 * @command hiddenColumns The names of the hidden columns.
 * @command sort The column that the table is sorted by, with a minus before it for descending order.
 * @command filter The text of the filter.
 * @command rowCount How many rows the filter shows.
 * @command selection The values of the ticked checkboxes, as they would post.
 */
export default component<DataTable>({
  ...plainMachine,
  options: {
    /**
     * The name of the column to sort by, with a minus before it for descending order. This applies at the start, and
     * whenever you change it.
     * @default none
     */
    sort: "string",
    /** The column to sort by at the start, written as for `data-sort`. @default the server's order */
    defaultSort: "string",
    /**
     * The words that a row must hold to be shown. This applies at the start, and whenever you change it.
     * @default none
     */
    filter: "text",
    /** The text of the filter at the start. @default none */
    defaultFilter: "text",
    /**
     * The names of the columns that are hidden. This applies at the start, and whenever you change it.
     * @default none
     */
    hiddenColumns: "list",
    /** The names of the columns that start hidden. @default none */
    defaultHiddenColumns: "list",
    /** Lets ticked rows post while the filter hides them. @default `false` */
    keepHidden: "boolean",
    /** Shows each row as a card while the host is narrower than 34 rem. @default `false` */
    stack: "boolean",
    /** The table is sorted by another column, or in the other direction. */
    onSortChange: "event",
    /** The text of the filter has changed. `rowCount` is the number of rows that show. */
    onFilterChange: "event",
    /** Rows have been ticked or unticked. */
    onSelectionChange: "event",
    /** A column has been hidden or shown. */
    onHiddenColumnsChange: "event",
  },
  observe: [
    ...["data-sort-value", "datetime", "aria-sort", "data-column", "data-select", "data-bulk", "data-detail"],
    ...["data-fixed", "colspan", "rowspan", "value", "checked", "disabled", "hidden", CONCEALED, SELECTED],
  ],
  parts: {
    root: { anonymous: true, props: (_, __, host) => ({ dir: host.options.dir }) },
    toolbar: part,
    filter: part,
    columns: part,
    count: part,
    "clear-trigger": part,
    table: part,
    "column-header": part,
    "sort-trigger": part,
    "select-all": part,
    empty: part,
    "no-match": part,
  },
  // The filter reads only the columns that show, and the selection follows the filter and the ranges.
  use: [structure, memory, columns, sorting, filtering, ranges, selection, bulk, chooser, layout, focus],
});
