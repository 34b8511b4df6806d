/** The order of rows, for a server that reads it from a control in each row and not from their indexes. */
import type { Model } from "../fields/model.js";
import { isEntered } from "../fields/spots.js";
import type { Field, List, Row } from "../fields/types.js";
import { all, CONTROLS, type Control, setAttribute } from "../markup/dom.js";
import { splitName } from "./names.js";

/** On an array whose rows were moved. A snapshot keeps it, and a morph takes it away. */
const MOVED = "data-partwise-moved";

/** What the server printed, which a hidden input forgets when it is written to. */
const printedOrders = new WeakMap<Control, string>();

function orderControlOf({ element, list }: Row): Control | undefined {
  const wanted = list.options.orderField ?? "ORDER";
  return all<Control>(element, "input[name]").find(
    ({ name }: Control) => splitName(name, list.stems)?.[1].replace(/^[[.]|]$/g, "") === wanted,
  );
}

/** Sorts rows by their printed or their present numbers. After a refused post, a server gives them by index. */
export function byNumber(rows: Row[], which: "defaultValue" | "value"): Row[] {
  const numbers = new Map(
    rows.map((row: Row) => {
      const number = Number.parseFloat(orderControlOf(row)?.[which] ?? "");
      return [row, Number.isNaN(number) ? Number.MAX_VALUE : number];
    }),
  );
  return [...rows].sort((a: Row, b: Row) => (numbers.get(a) as number) - (numbers.get(b) as number));
}

/** How many of a Django formset's rows are saved. It takes those with the first indexes for them. */
function savedCountOf({ element, options: { totalInput = "" } }: List): number {
  const stem = CSS.escape(totalInput.replace(/^(\[name=["']?|#)?(id_)?|TOTAL_FORMS.*/g, ""));
  const form = element.closest(".form-js");
  return totalInput ? Number(form?.querySelector<Control>(`[name="${stem}INITIAL_FORMS"]`)?.value ?? 0) : 0;
}

/** The rows in the order of the indexes that they are to have. */
export function byIndex(list: List, rows: Row[]): Row[] {
  const standing = new Set(list.items);
  const indexOf = (row: Row): number => (standing.has(row) ? Number(row.element.dataset.index) : Number.MAX_VALUE);
  if (rows[0] && orderControlOf(rows[0])) return [...rows].sort((a: Row, b: Row) => indexOf(a) - indexOf(b) || 0);
  const count = savedCountOf(list);
  const isSaved = ({ element }: Row): boolean =>
    !element.hasAttribute("data-new") && Number(element.dataset.index) < count;
  return count ? [...rows.filter(isSaved), ...rows.filter((row: Row) => !isSaved(row))] : rows;
}

/** Notes whether new rows for an array are anything but its old ones, in their order, with others after them. */
export function noteMoves(list: List, rows: Row[]): void {
  const wanted = new Set(rows);
  const isMoved = list.rows
    .filter((row: Row) => wanted.has(row))
    .some((row: Row, place: number) => row !== rows[place]);
  if (isMoved && orderControlOf(rows[0] as Row)) setAttribute(list.element, MOVED, true);
}

/** A visitor who types a number has taken the order over. */
export function noteEdit({ row, element }: Field): void {
  if (row && orderControlOf(row) === element) setAttribute(row.list.element, MOVED);
}

/** Numbers the rows, once the printed numbers no longer tell their order. Returns the controls that it changed. */
export function keepOrder({ fieldOf }: Pick<Model, "fieldOf">, list: List): Control[] {
  const first = list.rows[0] && orderControlOf(list.rows[0]);
  const isMoved = list.element.hasAttribute(MOVED);
  if (!first || !(isMoved || first.type === "hidden" || first.hidden)) return [];
  const controls = list.rows.flatMap((row: Row) => {
    const control = orderControlOf(row);
    if (!control) return [];
    if (!printedOrders.has(control)) printedOrders.set(control, control.defaultValue);
    const isNew = row.element.hasAttribute("data-new");
    const isOwnEntry = (each: Element): boolean =>
      each !== control && fieldOf.has(each) && isEntered(fieldOf.get(each) as Field);
    const isPrinted = !isNew && !!printedOrders.get(control);
    // A number in a blank extra row would make Django demand the rest of it.
    const isCounted = isPrinted || !list.options.totalInput || all(row.element, CONTROLS).some(isOwnEntry);
    return { control, isCounted, lacksNumber: isCounted && (isNew || (!isPrinted && !!list.options.totalInput)) };
  });
  if (!isMoved && !controls.some(({ lacksNumber }) => lacksNumber)) {
    return controls.flatMap(({ control, isCounted }) => (isCounted ? [] : write(control, "")));
  }
  let number = 0;
  return controls.flatMap(({ control, isCounted }) => write(control, isCounted ? `${++number}` : ""));
}

function write(control: Control, text: string): Control[] {
  if (control.value === text) return [];
  control.value = text;
  return [control];
}

export function restoreOrder(list: List): void {
  setAttribute(list.element, MOVED);
  for (const control of list.items.map(orderControlOf)) {
    if (control && printedOrders.has(control)) write(control, printedOrders.get(control) as string);
  }
}
