/** Makes, places and removes the elements of rows. */
import { boost } from "../../core/runtime/boosting.js";
import type { List, Row } from "../fields/types.js";
import { DESTROY } from "../markup/controls.js";
import { all, type Control, setAttribute } from "../markup/dom.js";
import { makeIdsUnique, renumber, stamp } from "./numbering.js";
import { byIndex } from "./order.js";

export const isDestroyed = (row: Row): boolean => row.element.hasAttribute("data-destroyed");

export const destroyControlsOf = (row: HTMLElement): Control[] =>
  all<Control>(row, "input").filter((each) => DESTROY.test(each.name) && each.closest("[data-part=item]") === row);

/** A tick that the browser has restored on Back is not the server's. */
export function isPrintedDestroyed(row: Row): boolean {
  const control = isDestroyed(row) && destroyControlsOf(row.element).at(-1);
  return !!control && (control.type !== "checkbox" || control.defaultChecked);
}

/** Marks a saved row for deletion, or takes the mark away. Returns false when the row has nothing to mark. */
export function setDestroyed(row: Row, destroyed: boolean): boolean {
  const { element } = row;
  const control = destroyControlsOf(element).at(-1);
  if (!control || element.hasAttribute("data-new")) return false;
  if (isDestroyed(row) === destroyed) return true;
  // The mark keeps the value that the control had.
  const printed = element.dataset.destroyed ?? control.value;
  if (control.type === "checkbox") control.checked = destroyed;
  else control.value = destroyed ? "1" : printed;
  setAttribute(element, "data-destroyed", destroyed && printed);
  setAttribute(element, "hidden", destroyed);
  return true;
}

export function createRow(list: List, index: number, itemNo: number): HTMLElement {
  const source = list.template?.content.firstElementChild;
  if (!source)
    throw new Error(`${list.path} needs a new row; expected <template data-part="item-template"> in the array`);
  // A copy in the template's own document fetches nothing before its placeholders are filled in.
  const element = source.cloneNode(true) as HTMLElement;
  makeIdsUnique(element);
  stamp(element, list, `${index}`, itemNo);
  Object.assign(element.dataset, { part: "item", new: "", index, itemNo });
  const row = document.importNode(element, true);
  boost(row);
  return row;
}

/** Makes these the array's rows, in the order of the data. It moves only those that are out of place. */
export function arrange(list: List, rows: Row[], shouldRenumber = true): void {
  const kept = new Set(rows);
  const last = list.items.at(-1)?.element;
  const tbody = rows[0]?.element.localName === "tr" && list.element.querySelector("tbody");
  const parent =
    last?.parentElement ?? (list.container?.isConnected ? list.container : tbody || list.template?.parentElement);
  const end = last ? last.nextSibling : list.template?.parentElement === parent ? list.template : null;
  // A radio button that passes through another row's name would lose its tick.
  const indexes = new Map(byIndex(list, rows).map((row: Row, index: number) => [row, `${index}`]));
  const ticked = rows.flatMap((row: Row) =>
    row.element.dataset.index === indexes.get(row) ? [] : all<Control>(row.element, "[type=radio]:checked"),
  );
  for (const row of list.items) if (!kept.has(row)) row.element.remove();
  let itemNo = 0;
  if (shouldRenumber) {
    rows.forEach((row: Row, place: number) => {
      const index = indexes.get(row) as string;
      renumber(row.element, list, index, isDestroyed(row) ? Number(row.element.dataset.itemNo) : ++itemNo);
      setAttribute(row.element, "data-place", index !== `${place}` && place);
    });
  }
  const standing = new Set(list.items.filter((row: Row) => kept.has(row)));
  const queue = standing.values();
  let next: Row | undefined = queue.next().value;
  list.items = list.options.reverse ? [...rows].reverse() : rows;
  for (const row of list.items) {
    standing.delete(row);
    if (row === next) next = queue.next().value;
    else if (next) next.element.before(row.element);
    else parent?.insertBefore(row.element, end ?? null);
  }
  for (const radio of ticked) if (!radio.checked) radio.checked = true;
  list.rows = rows.filter((row: Row) => !isDestroyed(row));
}
