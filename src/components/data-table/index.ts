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

export default component<DataTable>({
  ...plainMachine,
  options: {
    sort: "string",
    defaultSort: "string",
    filter: "text",
    defaultFilter: "text",
    hiddenColumns: "list",
    defaultHiddenColumns: "list",
    keepHidden: "boolean",
    stack: "boolean",
    onSortChange: "event",
    onFilterChange: "event",
    onSelectionChange: "event",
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
