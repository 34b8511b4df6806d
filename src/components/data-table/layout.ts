/**
 * Tells the theme how the table fits. A box that scrolls sideways would keep the header from sticking to the page, so
 * the table becomes one only while it is too wide.
 */
import type { Hooks, Part, PartProps } from "../../core/declaration.js";
import { closest, contains, matches, windowOf } from "../../core/runtime/dom.js";
import type { Column, Model } from "./model.js";
import { storeOf, update } from "./store.js";
import type { DataTable, TableHost } from "./types.js";

type Layout = "plain" | "scrolling" | "stacked";

/** In rem, the width below which `data-stack` takes effect. */
const NARROW = 34;
/** In px, the room for a focus ring. */
const RING = 6;
const LABEL = "data-partwise-label";

function measure({ element, options }: TableHost, table: HTMLTableElement): Layout {
  const { getComputedStyle } = windowOf(element);
  const rem = Number.parseFloat(getComputedStyle(element.ownerDocument.documentElement).fontSize);
  if (options.stack && element.clientWidth < NARROW * rem) return "stacked";
  const room = Math.min(element.clientWidth, table.parentElement?.clientWidth || element.clientWidth);
  // The head is as wide as the columns need, whether or not the table scrolls.
  return (table.tHead ?? table).offsetWidth > room ? "scrolling" : "plain";
}

/** A card repeats the header beside each value. */
function labelCells({ grid, columns, selectColumn, entries }: Model): void {
  const labels = new Map(columns.map((column: Column) => [column.index, column === selectColumn ? "" : column.label]));
  for (const { row } of entries) {
    for (const { cell, start } of grid.slotsOf(row)) {
      const label = labels.get(start) ?? "";
      if (cell.getAttribute(LABEL) !== label) cell.setAttribute(LABEL, label);
    }
  }
}

/** The browser takes a control that lies under a sticky header for one that is in sight. */
function uncover(control: Element, head: Element): void {
  const overlap = (): number => head.getBoundingClientRect().bottom + RING - control.getBoundingClientRect().top;
  for (let box = control.parentElement; box && overlap() > RING; box = box.parentElement) {
    if (box.scrollTop) box.scrollBy({ top: -overlap(), behavior: "instant" });
  }
}

export function layout(host: TableHost): Hooks<DataTable> {
  const store = storeOf(host);
  const view = windowOf(host.element);
  let current: Layout | undefined;
  let watched: HTMLTableElement | undefined;
  let labelled: Model | undefined;
  let scrolled = { left: 0, top: 0 };
  let frame = 0;

  function check(): void {
    const next = watched && host.element.clientWidth ? measure(host, watched) : current;
    if (next === current) return;
    current = next;
    update(host);
  }

  /** A change of size from within the observer's own call would be reported as a loop. */
  function checkSoon(): void {
    view.cancelAnimationFrame(frame);
    frame = view.requestAnimationFrame(check);
  }

  const observer = new view.ResizeObserver(checkSoon);

  function onFocus({ target }: Event): void {
    const control = target as Element;
    const head = watched?.tHead;
    if (!head || !contains(watched as Element, control) || control === watched || contains(head, control)) return;
    if (!matches(control, ":focus-visible") || contains(watched as Element, closest(control, "[popover],dialog")))
      return;
    view.requestAnimationFrame(() => matches(control, ":focus") && uncover(control, head));
  }

  function onScroll({ target }: Event): void {
    if (watched && target === watched) scrolled = { left: watched.scrollLeft, top: watched.scrollTop };
  }

  store.steps.push(() => {
    if (current !== "stacked" || labelled === store.model) return;
    labelled = store.model;
    labelCells(labelled);
  });
  host.listen(host.element, "focusin", onFocus);
  host.listen(host.element, "scroll", onScroll, true);

  return {
    refreshed: checkSoon,
    part({ name }: Part<DataTable>, props: PartProps): void {
      if (name === "root" || name === "table") props["data-layout"] = current;
      if (name !== "table" || !current || current === "plain") return;
      // Some browsers take a table for mere layout once it is displayed as something else.
      props.role = "table";
      if (current === "scrolling") props.tabIndex = 0;
    },
    rendered(): void {
      const { table } = store.model;
      if (table === watched) return;
      watched = table;
      observer.disconnect();
      if (!table) return;
      for (const each of [host.element, table, table.tHead ?? table]) observer.observe(each);
      if (current === "scrolling") table.scrollTo({ ...scrolled, behavior: "instant" });
    },
    stop(): undefined {
      observer.disconnect();
      view.cancelAnimationFrame(frame);
    },
  };
}
