/** Hides columns, and narrows the cells that span them. */
import type { Hooks } from "../../core/declaration.js";
import { REVEAL } from "../../core/runtime/reveal.js";
import { PRINTED_SPAN, rowsOf, type Slot } from "./grid.js";
import { type Column, cellAround, type Model } from "./model.js";
import { CONCEALED, setView, storeOf, tell, textsOf } from "./store.js";
import type { DataTable, TableHost } from "./types.js";

/** The columns that the visitor may hide. */
export const choosable = ({ columns, selectColumn }: Model): Column[] =>
  columns.filter(
    (column: Column) => column.label && column !== selectColumn && !column.header.hasAttribute("data-fixed"),
  );

/** The indexes of the columns with these names. */
function hiddenIndexes({ columns }: Model, names: string[]): Set<number> {
  const hidden = columns.filter(({ name }: Column) => names.includes(name));
  return new Set(hidden.flatMap(({ index, span }: Column) => Array.from({ length: span }, (_, at) => index + at)));
}

function fit({ cell, start, span }: Omit<Slot, "cell"> & { cell: Element }, hidden: Set<number>): void {
  let left = span;
  for (const index of hidden) if (index >= start && index < start + span) left--;
  cell.toggleAttribute(CONCEALED, !left);
  if (span === 1) return;
  const attribute = cell.localName === "col" ? "span" : "colspan";
  if (cell.getAttribute(attribute) !== `${left || span}`) cell.setAttribute(attribute, `${left || span}`);
  if (left && left < span) cell.setAttribute(PRINTED_SPAN, `${span}`);
  else cell.removeAttribute(PRINTED_SPAN);
}

function hide({ table, grid }: Model, hidden: Set<number>): void {
  const isUntouched = !hidden.size && !table?.querySelector(`:not(tr)[${CONCEALED}],[${PRINTED_SPAN}]`);
  if (!table || isUntouched) return;
  for (const row of [...table.children].flatMap(rowsOf)) for (const slot of grid.slotsOf(row)) fit(slot, hidden);
  let start = 0;
  for (const cell of table.querySelectorAll<HTMLTableColElement>(":scope>colgroup>col")) {
    const span = Number(cell.getAttribute(PRINTED_SPAN)) || cell.span;
    fit({ cell, start, span }, hidden);
    start += span;
  }
}

export function columns(host: TableHost): Hooks<DataTable> {
  const store = storeOf(host);
  const { view } = store;
  let applied: { model: Model; names: string[] } | undefined;

  function checkNames(names: string[]): void {
    const { columns } = store.model;
    const unknown = names.find((name: string) => !columns.some((column: Column) => column.name === name));
    if (unknown === undefined || !columns.length) return;
    host.report(`it has no column "${unknown}" to hide; expected one of ${columns.map(({ name }) => name).join(", ")}`);
  }

  function hideColumns(): void {
    const { model } = store;
    if (applied?.model === model && applied.names === view.hiddenColumns) return;
    if (!applied) checkNames(view.hiddenColumns);
    applied = { model, names: view.hiddenColumns };
    hide(model, hiddenIndexes(model, view.hiddenColumns));
  }

  function setHiddenColumns(value: unknown): void {
    const hiddenColumns = textsOf(value);
    checkNames(hiddenColumns.filter((name: string) => !view.hiddenColumns.includes(name)));
    if (setView(host, "hiddenColumns", hiddenColumns)) tell(host, "hidden-columns-change", { hiddenColumns });
  }

  store.steps.push(hideColumns);
  host.listen(host.element, REVEAL, (event: Event) => {
    const { model } = store;
    const cell = cellAround(model, event.target as Node);
    if (!cell?.hasAttribute(CONCEALED)) return;
    event.preventDefault();
    const start = model.grid.slotsOf(cell.parentNode as HTMLTableRowElement).find((slot) => slot.cell === cell)?.start;
    setHiddenColumns(view.hiddenColumns.filter((name) => !hiddenIndexes(model, [name]).has(start as number)));
  });

  return {
    api: () => ({ hiddenColumns: [...view.hiddenColumns], setHiddenColumns }),
    stop: (): undefined => void hide(store.model, new Set()),
  };
}
