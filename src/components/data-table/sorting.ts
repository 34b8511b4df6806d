/** Sorts the rows in the page, and shows and says how they are sorted. */
import { announce } from "../../core/behaviours/announce.js";
import type { Hooks, Part, PartProps } from "../../core/declaration.js";
import { closest, contains } from "../../core/runtime/dom.js";
import { localeOf } from "../../families/entry/locale.js";
import { arrange } from "./arrange.js";
import { type CellValue, sortValueOf } from "./cell-text.js";
import {
  declaredSort,
  ensureTrigger,
  nameOf,
  type Order,
  orderNamed,
  printedOrder,
  serverControlOf,
  sortsInPage,
} from "./headers.js";
import { type Column, cellAround, type Entry, inOrder, type Model } from "./model.js";
import { say, setView, storeOf, tell } from "./store.js";
import type { DataTable, TableHost } from "./types.js";
import { loadLocale, type Ranking, rankColumn } from "./values/ranks.js";

/** With more rows than this, a sort is slow enough without the wait for the locale's data. */
const LONG = 1000;

const REMEDY =
  'expected data-sort-value or <time datetime> in its cells, or data-sort="text", "dmy" or "mdy" on its header';

/**
 * Rows that stand as the last sort left them do not show the server's order, so they keep the places that they had.
 * New rows among them come last. Rows in any other order have just come from the server.
 */
function carryPlaces(before: Model, { entries }: Model): void {
  const old = new Map(inOrder(before).map((entry: Entry, index: number) => [entry.key, { ...entry, index }]));
  const stayed = entries.flatMap(({ key, row }: Entry) =>
    old.get(key)?.row === row ? (old.get(key)?.index ?? []) : [],
  );
  if (!stayed.length || stayed.some((index: number, at: number) => index < (stayed[at - 1] ?? 0))) return;
  const next = before.entries.reduce((last: number, { place }: Entry) => Math.max(last, place), 0) + 1;
  for (const entry of entries) entry.place = old.get(entry.key)?.place ?? next + entry.place;
}

export function sorting(host: TableHost): Hooks<DataTable> {
  const store = storeOf(host);
  const { view } = store;
  const rankings = new Map<Column, Ranking>();
  /** The model that was last put in order, and by what. */
  let sorted: { model: Model; by: string | null } | undefined;
  let printed: string | null | undefined;

  const shownOrder = (): Order | undefined => orderNamed(store.model, view.sort) ?? printedOrder(store.model);

  function rankingOf(column: Column): Ranking {
    const { grid, entries } = store.model;
    const values = (): CellValue[] => entries.map(({ row }: Entry) => sortValueOf(grid.cellAt(row, column.index)));
    const ranking = rankings.get(column) ?? rankColumn(values(), localeOf(host), declaredSort(host, column));
    rankings.set(column, ranking);
    if (ranking.problem)
      host.report(`the column "${column.label}" may be sorted wrongly: ${ranking.problem}; ${REMEDY}`);
    return ranking;
  }

  /** Equal rows stay in the server's order, in both directions. */
  function comparer(order: Order | undefined): (a: Entry, b: Entry) => number {
    if (!order) return (a: Entry, b: Entry) => a.place - b.place;
    const { ranks, tiers } = rankingOf(order.column);
    const sign = order.direction === "ascending" ? 1 : -1;
    return (a: Entry, b: Entry) =>
      (tiers[a.index] as number) - (tiers[b.index] as number) ||
      ((ranks[a.index] as number) - (ranks[b.index] as number)) * sign ||
      a.place - b.place;
  }

  function sortRows(): void {
    const { model } = store;
    const order = orderNamed(model, view.sort);
    const by = nameOf(order);
    if (sorted?.model === model && sorted.by === by) return;
    if (view.sort && !order && model.columns.length && !sorted)
      host.report(`it has no column "${view.sort}" to sort by; expected the name of a header with data-sort`);
    if (sorted?.model !== model) rankings.clear();
    if (sorted?.by && sorted.model !== model) carryPlaces(sorted.model, model);
    const compare = comparer(order);
    for (const run of by || sorted?.by ? model.runs : []) {
      const wanted = run.entries.toSorted(compare);
      arrange(run.entries, wanted);
      run.entries = wanted;
    }
    sorted = { model, by };
  }

  function sayOrder(order?: Order): void {
    if (order) announce(host.element, say(host, order.direction, { column: order.column.label }), sortRows);
  }

  function setSort(value: unknown): void {
    const sort = value ? `${value}` : null;
    const order = orderNamed(store.model, sort);
    if (sort && !order && store.model.columns.length) {
      host.report(`it has no column "${sort}" to sort by; expected the name of a header with data-sort`);
    } else if (setView(host, "sort", sort)) {
      if (view.sort === sort) sayOrder(order);
      tell(host, "sort-change", { sort, column: order?.column.name ?? null, direction: order?.direction ?? null });
    }
  }

  function onClick(event: Event): void {
    const { target, defaultPrevented, ctrlKey, metaKey, shiftKey } = event as MouseEvent;
    const cell = cellAround(store.model, target as Node);
    const column = store.model.columns.find(({ header }: Column) => header === cell);
    if (!column) return;
    const control = serverControlOf(column);
    // The server's answer is to show as it comes, unless it goes to another window.
    if (control && contains(control, target as Node) && !(ctrlKey || metaKey || shiftKey)) setSort(null);
    if (defaultPrevented || !closest(target, "[data-part=sort-trigger]")) return;
    const now = shownOrder();
    const isRising = now?.column === column && now.direction === "ascending";
    setSort(nameOf({ column, direction: isRising ? "descending" : "ascending" }));
  }

  store.steps.push(sortRows);
  host.listen(host.element, "click", onClick, true);
  // The rows stay where they are under the visitor's hands, but the next sort reads what was entered.
  for (const type of ["input", "change"]) host.listen(host.element, type, () => rankings.clear(), true);

  return {
    prepare(): void {
      for (const column of store.model.columns.filter(sortsInPage)) {
        declaredSort(host, column);
        ensureTrigger(host, column);
      }
      if (!store.model.columns.length) return;
      const order = printedOrder(store.model);
      if (printed !== undefined && printed !== nameOf(order) && order) {
        view.sort = null;
        sayOrder(order);
      }
      printed = nameOf(order);
    },
    started(): void {
      const { entries, columns } = store.model;
      if (entries.length > LONG && columns.some(sortsInPage))
        window.requestIdleCallback?.(() => loadLocale(localeOf(host)));
    },
    api: () => ({ sort: view.sort, setSort }),
    part({ name, element }: Part<DataTable>, props: PartProps): void {
      if (name === "sort-trigger") props.type = "button";
      if (name !== "column-header") return;
      const order = shownOrder();
      if (order?.column.header === element) props["aria-sort"] = order.direction;
      else if (element.hasAttribute("aria-sort")) props["aria-sort"] = "none";
    },
  };
}
