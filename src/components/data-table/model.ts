/** Reads a table into columns and entries. It is read anew whenever the page changes it. */
import { firstUnfenced } from "../../core/runtime/ownership.js";
import { textOf } from "./cell-text.js";
import { type Grid, readGrid, rowsOf, type Slot } from "./grid.js";

export interface Column {
  header: HTMLTableCellElement;
  index: number;
  span: number;
  label: string;
  /** What options and events call it. */
  name: string;
}

/** Tells an entry again after a swap. An entry that the server does not name is known only by its element. */
export type Key = string | Element;

/** One record of the table. */
export interface Entry {
  row: HTMLTableRowElement;
  /** That row, and the rows that go with it. */
  rows: HTMLTableRowElement[];
  /** What moves when it is sorted: its rows, or the `<tbody>` that it has to itself. */
  nodes: Element[];
  key: Key;
  box?: HTMLInputElement;
  /** Its index in the model's `entries`. */
  index: number;
  /** Its place in the server's order. */
  place: number;
  isHidden: boolean;
}

/** Entries that are sorted among themselves. */
export interface Run {
  entries: Entry[];
  heading?: HTMLTableRowElement;
}

export interface Model {
  table?: HTMLTableElement;
  grid: Grid;
  columns: Column[];
  /** The column of the checkboxes that select rows. */
  selectColumn?: Column;
  runs: Run[];
  /** As they stood when the table was read. */
  entries: Entry[];
  /** Made when it is first needed. */
  byRow?: Map<Element, Entry>;
}

export const CHECKBOX = "input[type=checkbox]";
const MARKED_HEADER = "[data-sort],[data-select],[data-column]";

/** Where the head has several rows, a column's header is its lowest cell that is marked, or else that has a text. */
function readColumns(head: Element, grid: Grid): Column[] {
  const candidates: Slot[][] = [];
  for (const slot of rowsOf(head).flatMap(grid.slotsOf)) {
    candidates[slot.start] = [slot, ...(candidates[slot.start] ?? [])];
  }
  const names = new Set<string>();
  return candidates.flatMap((slots: Slot[], index: number): Column => {
    const { cell: header, span } =
      slots.find(({ cell }: Slot) => cell.matches(MARKED_HEADER)) ??
      slots.find(({ cell }: Slot) => cell.localName === "th" && textOf(cell)) ??
      (slots[0] as Slot);
    const label = textOf(header);
    const wanted = header.getAttribute("data-column")?.trim() || label;
    const name = wanted && !names.has(wanted) ? wanted : `${wanted}${index + 1}`;
    names.add(name);
    return { header, index, span, label, name };
  });
}

function readRuns(body: Element, grid: Grid): Run[] {
  let run: Run = { entries: [] };
  const runs = [run];
  for (const row of rowsOf(body)) {
    const last = run.entries.at(-1);
    const isBanner = grid.isBanner(row);
    const isHeading = isBanner && row.cells[0]?.localName === "th";
    const isDetail = grid.continued.has(row) || row.hasAttribute("data-detail") || (isBanner && !isHeading);
    const isFixed = row.hasAttribute("data-fixed");
    if (isDetail && last && !isFixed) last.rows.push(row);
    else if (isDetail || isHeading || isFixed) {
      run = { entries: [], heading: isHeading && !isFixed ? row : undefined };
      runs.push(run);
    } else {
      const rows = [row];
      run.entries.push({ row, rows, nodes: rows, key: row, index: 0, place: 0, isHidden: false });
    }
  }
  return runs;
}

/** Where each `<tbody>` holds one entry and nothing else, it is the bodies that are sorted. */
function joinBodies(bodies: Run[][]): Run[] {
  const runs = bodies.flat();
  const filled = runs.filter(({ entries }: Run) => entries.length);
  if (filled.length < 2 || runs.length > bodies.length || filled.some(({ entries }: Run) => entries[1])) return runs;
  const entries = filled.flatMap((run: Run) => run.entries);
  for (const entry of entries) entry.nodes = [entry.row.parentElement as Element];
  return [{ entries }];
}

/** A name that only counts the rows, as a formset's does, would pass a tick on to another record. So no name is used. */
function giveKeys(entries: Entry[]): void {
  const values = entries.map(({ box }: Entry) => box?.getAttribute("value"));
  const hasValues = new Set(values.filter(Boolean)).size === values.filter(Boolean).length;
  entries.forEach((entry: Entry, index: number) => {
    const value = hasValues && values[index];
    const id = !value && (entry.nodes[0]?.id || entry.row.id);
    entry.key = value ? `=${value}` : id ? `#${id}` : entry.row;
    entry.index = entry.place = index;
  });
}

export function readModel(table?: HTMLTableElement): Model {
  const grid = readGrid(table);
  const columns = table?.tHead ? readColumns(table.tHead, grid) : [];
  const selectColumn =
    columns.find(({ header }: Column) => header.hasAttribute("data-select")) ??
    columns.find(({ header }: Column) => header.querySelector("[data-part=select-all]"));
  const runs = joinBodies([...(table?.tBodies ?? [])].map((body: Element) => readRuns(body, grid)));
  const entries = runs.flatMap((run: Run) => run.entries);
  for (const entry of selectColumn ? entries : []) {
    const cell = grid.cellAt(entry.row, (selectColumn as Column).index);
    entry.box = cell && firstUnfenced<HTMLInputElement>(cell, CHECKBOX);
  }
  giveKeys(entries);
  return { table, grid, columns, selectColumn, runs, entries };
}

/** The entries in the order in which they stand now. */
export const inOrder = ({ runs }: Model): Entry[] => runs.flatMap(({ entries }: Run) => entries);

/** The cell of this table, and of no table inside it, that holds a node. */
export function cellAround({ table }: Model, node: Node | null): HTMLTableCellElement | undefined {
  for (let up = node; up && table; up = up.parentNode) {
    if (up.parentNode?.parentNode?.parentNode === table && up.parentNode.nodeName === "TR")
      return up as HTMLTableCellElement;
  }
}

export function entryAround(model: Model, node: Node | null): Entry | undefined {
  const row = cellAround(model, node)?.parentNode as HTMLTableRowElement | undefined;
  if (!row) return;
  model.byRow ??= new Map(model.entries.flatMap((entry: Entry) => entry.rows.map((each) => [each, entry] as const)));
  return model.byRow.get(row);
}
