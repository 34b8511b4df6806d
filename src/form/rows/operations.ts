/** Changes to the set of rows. Each leaves the form to be scanned again. */
import { MEMO, REFUSED } from "../../core/behaviours/field/validity.js";
import type { WriteOptions } from "../data/writer.js";
import type { Model } from "../fields/model.js";
import { resolvePath } from "../fields/places.js";
import { isEntered } from "../fields/spots.js";
import type { Field, List, Row } from "../fields/types.js";
import { all, CONTROLS, setAttribute } from "../markup/dom.js";
import type { Steps } from "../page/steps.js";
import { entryFor } from "../values/paths.js";
import { arrange, createRow, destroyControlsOf, isDestroyed, setDestroyed } from "./arrange.js";
import { roomIn } from "./limits.js";
import { inOrder, rowFor } from "./lists.js";
import { rowsForValues } from "./matching.js";
import { animateChange } from "./motion.js";
import { renumber } from "./numbering.js";
import { byNumber, noteMoves, restoreOrder } from "./order.js";

/** Makes these the rows, where a gap gets a new one. A saved row that is left out stays, marked, if it can be. */
export function setRows(model: Model, list: List, wanted: Array<Row | undefined>): Row[] {
  const room = roomIn(model.lists, list);
  if (wanted.length > room) throw new RangeError(`${list.path} would have ${wanted.length} rows; the limit is ${room}`);
  const chosen = new Set(wanted);
  const before = inOrder(list);
  const rows = wanted.map((row, index) => row ?? rowFor(model, createRow(list, index, index + 1), list));
  const animate = animateChange(list, rows);
  const result = [...rows];
  let position = 0;
  for (const row of before) {
    if (chosen.has(row)) {
      if (isDestroyed(row)) setDestroyed(row, false);
      position++;
    }
    // It keeps its place, since Django expects the saved rows first.
    else if (setDestroyed(row, true)) result.splice(position++, 0, row);
  }
  noteMoves(list, rows);
  arrange(list, result);
  animate?.();
  return rows;
}

export function fill(model: Model, list: List, values: unknown[], options: WriteOptions): void {
  const { gentle, isStarting, origins: drafted } = options;
  const places = drafted?.[list.path];
  const wanted = rowsForValues(list, values, places);
  const taken = new Set(wanted);
  const holdsEntry = (row: Row): boolean =>
    all(row.element, CONTROLS).some(
      (control) => model.fieldOf.has(control) && isEntered(model.fieldOf.get(control) as Field),
    );
  const entered = gentle && !places ? list.rows.filter((row: Row) => !taken.has(row) && holdsEntry(row)) : [];
  const rows = [...wanted, ...entered];
  if (rows.length !== list.rows.length || rows.some((row, index) => row !== list.rows[index]))
    setRows(model, list, rows);
  if (isStarting) list.given = list.rows.slice(0, values.length);
}

/** Follows `data-count-path`, and for an array without controls the data that it shows. Returns whether rows changed. */
export function followCount(
  steps: Pick<Steps, "env" | "model" | "store" | "dataWriter" | "cycle">,
  list: List,
): boolean {
  const { env, model, store, dataWriter, cycle } = steps;
  const { countPath, countPathLimit = Infinity } = list.options;
  if (!countPath && !(list.isMirror && list.template)) return false;
  const value = store.valueAt(countPath ? resolvePath(countPath, list.row) : list.keys, true);
  // An array's `data-empty-value` is no count.
  const source = model.spotAt.get(countPath ? "" : list.path) as List | undefined;
  const count = source?.isMirror === false ? source.rows.length : Array.isArray(value) ? value.length : value;
  if (count === list.count) return false;
  list.count = count;
  const length = Math.min(Math.max(Math.floor(Number(count ?? 0)), 0), countPathLimit);
  const room = roomIn(model.lists, list);
  list.room = length > room ? room : undefined;
  list.revealed ||= length > room;
  const { rows, spare } = list;
  if (!(length <= room) || length === rows.length) return false;
  // Typing 12 over 3 passes through nothing and 1, which must not cost the second and third row.
  spare.unshift(...rows.slice(length));
  const wanted = Array.from({ length }, (_, index: number) => rows[index] ?? spare.shift());
  const made = setRows(model, list, wanted);
  const transform = entryFor(env.options.countPathTransform, list.path);
  if (transform) cycle.scan();
  for (const [index, row] of transform ? made.entries() : []) {
    if (!wanted[index]) dataWriter.writeAt(row.path, transform?.({ value: undefined, index }), { gentle: true });
  }
  return true;
}

/** Shows the rows that the starting data filled in the order of their numbers. Returns whether any moved. */
export function followNumbers(list: List): boolean {
  const before = inOrder(list);
  const sorted = list.given ? byNumber(before, "value") : before;
  const isMoved = sorted.some((row: Row, place: number) => row !== before[place]);
  if (!isMoved) return false;
  arrange(list, sorted);
  // This order is the server's, and no edit.
  list.given = sorted.filter((row: Row) => list.given?.includes(row));
  return true;
}

/** Takes off the marks for deletion that the server did not print. */
export function unmarkRows({ printed = [] }: List): void {
  for (const [row, , destroyed] of printed) {
    setDestroyed(row, destroyed);
    for (const control of destroyControlsOf(row.element)) control.checked = control.defaultChecked;
  }
}

export function restorePrinted(list: List): void {
  const printed = list.printed ?? [];
  for (const [row, , destroyed] of printed) {
    setDestroyed(row, destroyed);
    Object.assign(row, { extras: [], editing: undefined, before: undefined });
    // A component that left the page remembers there the value that it had.
    for (const name of row.element.isConnected ? [] : [MEMO, REFUSED])
      for (const host of all(row.element, `[${name}]`)) setAttribute(host, name);
  }
  arrange(
    list,
    printed.map(([row]) => row),
  );
  for (const [{ element }, index] of printed) renumber(element, list, index, Number(element.dataset.itemNo));
  restoreOrder(list);
  Object.assign(list, { spare: [], count: undefined, given: undefined });
}
