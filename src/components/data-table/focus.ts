/** Keeps the focus with its record when rows are swapped, and gives it to a neighbour when its record goes. */
import { getTabbables } from "@zag-js/dom-query";
import type { Hooks } from "../../core/declaration.js";
import { restoreCaret } from "../../core/runtime/caret.js";
import { closest, contains } from "../../core/runtime/dom.js";
import { activeElementOf } from "../../core/runtime/focus.js";
import { isInSight } from "../../core/runtime/reveal.js";
import { takeChanges } from "../../core/runtime/watcher.js";
import type { Slot } from "./grid.js";
import { cellAround, type Entry, entryAround, inOrder, type Key, type Model } from "./model.js";
import { CONCEALED, storeOf } from "./store.js";
import { isShown } from "./ticks.js";
import type { DataTable, TableHost } from "./types.js";

interface Place {
  element: HTMLElement;
  /** Its place among the controls of its cell, or else among those of the host. */
  index: number;
  /** The rest is missing outside the table. */
  column?: number;
  key?: Key;
  /** Which of its record's rows holds it, or which row of the head. */
  line?: number;
  /** The keys of the rows that showed, in their order. */
  keys?: Key[];
}

const stopsIn = (holder?: Element | null): HTMLElement[] => (holder ? getTabbables(holder as HTMLElement) : []);

const shownEntries = (model: Model): Entry[] => inOrder(model).filter(isShown);

function placeOf(model: Model, element: HTMLElement): Place {
  const cell = cellAround(model, element);
  if (!cell) return { element, index: stopsIn(closest(element, "[data-part=toolbar]")).indexOf(element) };
  const row = cell.parentNode as HTMLTableRowElement;
  const entry = entryAround(model, cell);
  return {
    element,
    index: Math.max(0, stopsIn(cell).indexOf(element)),
    column: model.grid.slotsOf(row).find((slot: Slot) => slot.cell === cell)?.start,
    key: entry?.key,
    line: entry
      ? entry.rows.indexOf(row)
      : closest(row, "thead,tbody,tfoot") === model.table?.tHead
        ? row.rowIndex
        : -1,
    keys: entry && shownEntries(model).map(({ key }: Entry) => key),
  };
}

/** The record itself, else the next one that is left, else the one that now stands in its place. */
function heirOf(model: Model, { key, keys = [] }: Place): Entry | undefined {
  const shown = shownEntries(model);
  const byKey = new Map(shown.map((entry: Entry) => [entry.key, entry]));
  const position = keys.indexOf(key as Key);
  const next = keys.slice(position).find((each: Key) => byKey.has(each));
  return byKey.get(next as Key) ?? shown[position] ?? shown.at(-1);
}

function controlAt(model: Model, place: Place): HTMLElement | undefined {
  const { column = 0, line = 0, index, key } = place;
  const heir = key ? heirOf(model, place) : undefined;
  const row = key ? (heir?.rows[line] ?? heir?.row) : model.table?.tHead?.rows[line];
  const stops = stopsIn(row && model.grid.cellAt(row, column));
  // After the last row of a table, such as one that loads more, the nearest control is in the last record.
  const nearRow = line < 0 ? shownEntries(model).at(-1)?.row : row;
  return stops[index] ?? stops.at(-1) ?? stopsIn(nearRow)[0] ?? stopsIn(heir?.row)[0];
}

export function focus(host: TableHost): Hooks<DataTable> {
  const store = storeOf(host);
  let place: Place | undefined;
  let seen = store.model;
  let seenSort = store.view.sort;

  function remember({ target }: Event): void {
    const element = target as HTMLElement;
    // A morph library gives the focus back itself, perhaps to an element that now shows another record.
    takeChanges();
    if (place?.element === element) return;
    place = undefined;
    host.flush();
    place = placeOf(store.model, element);
  }

  /** A swap and its repair share a task. Focus that is gone after that left by the visitor's wish. */
  function forgetSoon(): void {
    const left = place;
    setTimeout(() => {
      if (place === left && activeElementOf(host.element) !== left?.element) place = undefined;
    });
  }

  const isInPopup = (element: Element): boolean =>
    contains(host.element, closest(element, "[data-part$=content],[popover],dialog"));

  function targetFor(lost: Place): HTMLElement | undefined {
    const { model } = store;
    const { element, column, index } = lost;
    const isThere = contains(host.element, element) && isInSight(element);
    if (isThere && (typeof lost.key !== "string" || entryAround(model, element)?.key === lost.key)) return element;
    // A popup that closes gives the focus back by itself.
    if (element.isConnected && !isInSight(element) && !closest(element, `[${CONCEALED}]`) && isInPopup(element)) return;
    if (column !== undefined) return controlAt(model, lost) ?? host.first("filter") ?? stopsIn(model.table?.tHead)[0];
    if (element.dataset.part === "clear-trigger") return host.first("select-all");
    return stopsIn(host.first("toolbar"))[index];
  }

  function restore(): void {
    if (!place) return;
    const { element } = place;
    const active = activeElementOf(host.element);
    const isLost = !active || active === host.element.ownerDocument.body;
    // Only a swap, the filter or a button that hides itself can have changed what the focus stands on.
    const isSuspect = seen !== store.model || closest(element, `[hidden],[${CONCEALED}]`);
    if (!isLost && active !== element) place = undefined;
    if (!place || (!isLost && !isSuspect)) return;
    // With neither that nor a sort, it was the visitor who left.
    if (!isSuspect && element.isConnected && seenSort === store.view.sort) return;
    const target = targetFor(place);
    if (!target) return;
    if (target !== active) target.focus({ preventScroll: true });
    if (target !== element) restoreCaret(target, element);
    place = placeOf(store.model, target);
  }

  host.listen(host.element, "focusin", remember, true);
  host.listen(host.element, "focusout", forgetSoon, true);

  return {
    rendered(): void {
      restore();
      seen = store.model;
      seenSort = store.view.sort;
    },
  };
}
