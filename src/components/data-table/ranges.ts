/** Selects a range of rows with Shift, by pointer or by key. */
import type { Hooks } from "../../core/declaration.js";
import type { Key } from "./model.js";
import { listenFirst, storeOf } from "./store.js";
import { isShown, type Selectable, selectable, ticksOf } from "./ticks.js";
import type { DataTable, TableHost } from "./types.js";

const STEPS: Record<string, number> = { ArrowDown: 1, ArrowUp: -1 };

export function ranges(host: TableHost): Hooks<DataTable> {
  const store = storeOf(host);
  const ticks = ticksOf(host);
  /** The row at which a range starts. */
  let anchor: Key | undefined;
  /** The row to which Shift and the arrows have drawn the range. */
  let reached: Key | undefined;
  /** Not every browser tells the click that Space causes of the Shift key. */
  let isShiftSpace = false;
  let clicked: { box: Element; range: Selectable[] } | undefined;

  function locate({ target }: Event): { rows: Selectable[]; index: number; start: number } {
    const rows = (target as HTMLInputElement).type === "checkbox" ? selectable(store.model).filter(isShown) : [];
    const index = rows.findIndex(({ box }: Selectable) => box === target);
    return { rows, index, start: rows.findIndex(({ key }: Selectable) => key === anchor) };
  }

  function onClick(event: Event): void {
    if (ticks.isFiring()) return;
    const { rows, index, start } = locate(event);
    const row = rows[index];
    if (!row) return;
    const isRange = start >= 0 && ((event as MouseEvent).shiftKey || isShiftSpace);
    anchor = row.key;
    reached = undefined;
    isShiftSpace = false;
    clicked = { box: row.box, range: isRange ? rows.slice(Math.min(start, index), Math.max(start, index) + 1) : [] };
  }

  /** The page has let the click through. The selection hears of this event next, and ticks the rows. */
  function onInput({ target }: Event): void {
    if (clicked?.box === target) ticks.note(clicked.range, () => (target as HTMLInputElement).checked);
    clicked = undefined;
  }

  function onKeyDown(event: Event): void {
    const { key, shiftKey, altKey, ctrlKey, metaKey } = event as KeyboardEvent;
    isShiftSpace = key === " " && shiftKey;
    const step = STEPS[key];
    if (!step || altKey || ctrlKey || metaKey) return;
    const { rows, index, start } = locate(event);
    const [row, next] = [rows[index], rows[index + step]];
    if (!row) return;
    event.preventDefault();
    if (!next) return;
    next.box.focus();
    if (!shiftKey) return;
    const isExtending = start >= 0 && row.key === reached;
    if (!isExtending) anchor = row.key;
    reached = next.key;
    // A step back towards the start of the range takes a row out of it.
    if (isExtending && (index - start) * step < 0) ticks.set([row], () => false);
    else ticks.set([row, next], () => true);
  }

  host.listen(host.element, "click", onClick, true);
  listenFirst(host, "input", onInput);
  host.listen(host.element, "keydown", onKeyDown);
  return {};
}
