/**
 * Builds the calendar's elements. A cell stands for a place in its grid and not for a date, so that turning the page
 * changes attributes and text only.
 */
import type * as zag from "@zag-js/date-picker";
import { element, generated, isGenerated } from "../../core/runtime/generate.js";
import { ensureCount, part } from "../../families/entry/generate.js";
import { ensureButton } from "../../families/entry/icons.js";
import { claimAll, NATIVE } from "../../families/entry/natives.js";
import { postedPrecision } from "./natives.js";
import { VIEWS, viewOf } from "./panel-parts.js";
import type { DateHost } from "./types.js";

/** Six weeks, the months of a Hebrew leap year, and a decade. */
const CELL_COUNTS = { day: 42, month: 13, year: 10 };
/** By grid, the layout that its rows were built for. */
const layouts = new WeakMap<Element, string>();

const range = (length: number): number[] => Array.from({ length }, (_: unknown, index: number) => index);

export const columnsOf = (host: DateHost, view: zag.DateView): number =>
  view === "day" ? 7 : (host.options.columns ?? 4);

function bodyRows(view: zag.DateView, offset: number, columns: number, hasWeeks: boolean): HTMLElement[] {
  return range(Math.ceil(CELL_COUNTS[view] / columns)).map((row: number) => {
    const first = { view, offset, index: row * columns };
    const indexes = range(Math.min(columns, CELL_COUNTS[view] - first.index)).map((column) => first.index + column);
    const cells = indexes.map((index) =>
      part("td", "table-cell", { ...first, index }, part("div", "table-cell-trigger", {})),
    );
    if (hasWeeks) cells.unshift(part("th", "table-cell", { ...first, type: "week-number" }));
    return part("tr", "table-row", first, ...cells);
  });
}

function fillTable(host: DateHost, table: HTMLElement, view: zag.DateView, offset: number): void {
  const columns = columnsOf(host, view);
  const hasWeeks = view === "day" && !!host.options.showWeekNumbers;
  const body = host.ensure("table-body", { within: table, adopt: "tbody", tag: "tbody" }) as HTMLElement;
  const layout = `${columns} ${hasWeeks} ${offset}`;
  if (body.firstElementChild && layouts.get(body) === layout) return;
  layouts.set(body, layout);
  body.replaceChildren(...bodyRows(view, offset, columns, hasWeeks).map(generated));
  if (view !== "day") return;
  const place = (made: HTMLElement): void => body.before(made);
  const head = table.querySelector("thead") ?? host.ensure("table-head", { within: table, tag: "thead", place });
  const names = range(7).map((index: number) => part("th", "table-header", { index }));
  if (hasWeeks) names.unshift(part("th", "table-header", { type: "week-number" }));
  head?.replaceChildren(generated(part("tr", "table-row", {}, ...names)));
}

/** The heading names a lone month. A caption of the author's is left as it is. */
function nameMonth(table: HTMLElement, offset: number, isOneOfSeveral: boolean): void {
  const caption = table.querySelector("caption");
  if (!caption && isOneOfSeveral) table.prepend(generated(part("caption", "table-caption", { offset })));
  else if (caption && !isOneOfSeveral && isGenerated(caption)) caption.remove();
}

function buildHeader(host: DateHost, view: HTMLElement, name: zag.DateView): void {
  const within = host.ensure("view-control", { within: view, tag: "div" }) as HTMLElement;
  ensureButton(host, "prev-trigger", "M15 6l-6 6 6 6", { within });
  const next = ensureButton(host, "next-trigger", "M9 6l6 6-6 6", { within });
  const selects = name === "day" ? ["month-select", "year-select"] : ["year-select"];
  const middle = host.options.quickJump && name !== "year" ? selects : ["view-trigger"];
  for (const child of [...within.children].slice(1, -1)) {
    if (!middle.includes(child.getAttribute("data-part") as string)) child.remove();
  }
  for (const each of middle) {
    host.ensure(each, {
      within,
      tag: each.endsWith("select") ? "select" : "button",
      place: (made) => next.before(made),
    });
  }
}

function fillView(host: DateHost, view: HTMLElement, name: zag.DateView): void {
  const count = name === "day" ? (host.options.numOfMonths ?? 1) : 1;
  const own = host.find("table", view);
  for (const surplus of own.slice(count)) if (isGenerated(surplus)) surplus.remove();
  for (let index = own.length; index < count; index++) {
    const table = generated(element("table", { "data-part": "table" }));
    if (index) own[index - 1]?.after(table);
    else view.append(table);
    own.push(table);
  }
  for (const [offset, table] of own.slice(0, count).entries()) {
    fillTable(host, table, name, offset);
    nameMonth(table, offset, count > 1);
  }
}

export function buildCalendar(host: DateHost, hasOpened: boolean): void {
  const content = host.find("content")[0] as HTMLElement;
  const views = claimAll(host, VIEWS.map((name) => `.date-picker__${name}-view`).join(), "view");
  if (!hasOpened) return;
  // A table that is in no view is the day view, and the only one.
  if (!views.length && host.find("table", content).length) fillView(host, content, "day");
  else {
    for (const name of VIEWS) {
      const view =
        views.find((each: HTMLElement) => viewOf(each) === name) ??
        content.appendChild(generated(part("div", "view", { view: name })));
      if (isGenerated(view)) buildHeader(host, view, name);
      fillView(host, view, name);
    }
  }
  const hasTime = postedPrecision(host) === "minute" && host.options.selectionMode !== "multiple";
  ensureCount(host, "time-input", hasTime ? host.find(NATIVE).length : 0, () => {
    content.append(generated(element("input", { "data-part": "time-input" })));
  });
}
