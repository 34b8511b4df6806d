/** Hides the rows that lack a word of the filter, and says when no row is left. */
import { announce } from "../../core/behaviours/announce.js";
import { setUnwatched } from "../../core/behaviours/field/assignment.js";
import type { Hooks, Part, PartProps } from "../../core/declaration.js";
import { translate } from "../../core/messages/translate.js";
import { isTag } from "../../core/runtime/dom.js";
import { isGenerated } from "../../core/runtime/generate.js";
import { REVEAL } from "../../core/runtime/reveal.js";
import { takeEscape } from "../../core/runtime/takes-escape.js";
import { fold } from "../../families/collection/fold.js";
import { textOf } from "./cell-text.js";
import { rowsOf } from "./grid.js";
import { type Entry, entryAround, type Model } from "./model.js";
import { CONCEALED, listenFirst, say, setView, storeOf, tell } from "./store.js";
import type { DataTable, TableHost } from "./types.js";

/** Longer than most people take between two keys. */
const PAUSE = 500;

const wordsOf = (filter: string): string[] => fold(filter).split(/\s+/).filter(Boolean);

/** What shows of some rows. */
function foldedText(rows: HTMLTableRowElement[]): string {
  const cells = rows.flatMap((row: HTMLTableRowElement) => (row.hidden ? [] : [...row.cells]));
  return fold(cells.map((cell: Element) => (cell.hasAttribute(CONCEALED) ? "" : textOf(cell))).join(" "));
}

function conceal({ table, runs }: Model): void {
  const hidden = new Set<Element>();
  for (const { entries, heading } of runs) {
    for (const { rows, isHidden } of entries) if (isHidden) for (const row of rows) hidden.add(row);
    if (heading && entries.length && entries.every(({ isHidden }: Entry) => isHidden)) hidden.add(heading);
  }
  // A morph may have made another row of one that was hidden, so all are looked at.
  if (!table || (!hidden.size && !table.querySelector(`tr[${CONCEALED}]`))) return;
  for (const row of [...table.tBodies].flatMap(rowsOf)) row.toggleAttribute(CONCEALED, hidden.has(row));
}

export function filtering(host: TableHost): Hooks<DataTable> {
  const store = storeOf(host);
  const { view } = store;
  const texts = new Map<Entry, string>();
  const input = (): HTMLInputElement | undefined => host.first("filter") as HTMLInputElement | undefined;
  let applied: { model: Model; hiddenColumns: string[]; filter: string } | undefined;
  /** The input's text as the server printed it. */
  let printed: string | undefined;
  let rowCount = 0;
  let timer: ReturnType<typeof setTimeout> | undefined;

  function filterRows(): void {
    const { model } = store;
    const { filter, hiddenColumns } = view;
    const field = input();
    if (field && field.value !== filter) setUnwatched(field, "value", filter);
    if (applied?.model !== model || applied.hiddenColumns !== hiddenColumns) texts.clear();
    else if (applied.filter === filter) return;
    applied = { model, hiddenColumns, filter };
    const words = wordsOf(filter);
    for (const { entries, heading } of model.runs) {
      const group = heading && words.length ? foldedText([heading]) : "";
      for (const entry of entries) {
        if (words.length && !texts.has(entry)) texts.set(entry, `${group} ${foldedText(entry.rows)}`);
        entry.isHidden = words.some((word: string) => !texts.get(entry)?.includes(word));
      }
    }
    rowCount = model.entries.filter(({ isHidden, row }: Entry) => !isHidden && !row.hidden).length;
    conceal(model);
  }

  function sayCount(): void {
    announce(host.element, translate(host, rowCount ? "list.count" : "list.empty", { count: rowCount }), filterRows);
  }

  function setFilter(value: unknown): void {
    const filter = `${value ?? ""}`;
    if (!setView(host, "filter", filter)) return;
    tell(host, "filter-change", { filter, rowCount });
    clearTimeout(timer);
    timer = setTimeout(sayCount, PAUSE);
  }

  function onEdit({ target }: Event): void {
    if (target === input()) setFilter(input()?.value);
    else texts.delete(entryAround(store.model, target as Node) as Entry);
  }

  function onKeyDown(event: KeyboardEvent): void {
    if (event.isComposing) return;
    // Enter would press the form's first button, which may well be "Delete".
    if (event.key === "Enter") event.preventDefault();
    if (event.key === "Escape") setFilter("");
  }

  function prepareInput(): void {
    const [field] = host.find("filter");
    if (!field) return;
    if (!isTag(field, "input")) throw new Error(`its filter is a <${field.localName}>; expected an <input>`);
    // The visitor may have typed before the script came.
    if (printed === undefined) view.filter = field.value || view.filter;
    else if (printed !== field.defaultValue) view.filter = field.defaultValue;
    printed = field.defaultValue;
  }

  /** A server may say that there is nothing in a row of its own. */
  function isEmpty(): boolean {
    const { table, entries } = store.model;
    return !!table && !entries.length && ![...table.tBodies].some((body: Element) => rowsOf(body).length);
  }

  store.steps.push(filterRows);
  for (const type of ["input", "change"]) listenFirst(host, type, onEdit);
  host.listen(host.element, REVEAL, (event: Event) => {
    if (!entryAround(store.model, event.target as Node)?.isHidden) return;
    event.preventDefault();
    setFilter("");
  });

  return {
    prepare(): void {
      prepareInput();
      const { table } = store.model;
      for (const name of table ? ["no-match", "empty"] : [])
        host.ensure(name, { tag: "p", place: (made: HTMLElement) => table?.after(made) });
    },
    api: () => ({ filter: view.filter, rowCount, setFilter }),
    part({ name, element }: Part<DataTable>, props: PartProps): void {
      if (name === "filter") {
        const isNamed = (element as HTMLInputElement).labels?.length;
        Object.assign(props, { "aria-label": isNamed ? undefined : say(host, "filter"), onKeyDown });
        if (view.filter) takeEscape(props);
      }
      const hasNoMatch = !!view.filter && !rowCount && store.model.entries.length > 0;
      if (name === "table") props["data-empty"] = hasNoMatch || isEmpty();
      if (name !== "empty" && name !== "no-match") return;
      props.hidden = name === "empty" ? !isEmpty() : !hasNoMatch;
      if (isGenerated(element)) props.children = name === "empty" ? say(host, "empty") : translate(host, "list.empty");
    },
    stop(): undefined {
      clearTimeout(timer);
      for (const entry of store.model.entries) entry.isHidden = false;
      conceal(store.model);
    },
  };
}
