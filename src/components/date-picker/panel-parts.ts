/** The calendar's parts. The code that builds and renders them is fetched when the visitor first comes near. */
import type * as zag from "@zag-js/date-picker";
import type { Hooks, LazyBehaviour, Option, OptionDetails, PartDeclaration } from "../../core/declaration.js";
import { authored } from "../../core/runtime/ledger.js";
import { parseList } from "../../core/runtime/options.js";
import { readIso } from "./iso.js";
import type { DateHost, DateItem, DatePicker, DatePickerApi } from "./types.js";

export const VIEWS: zag.DateView[] = ["day", "month", "year"];
export const PRESET = /^((this|last)(Week|Month|Quarter|Year)|last(3|7|14|30|90)Days)$/;

export const isDateText = (text: string): boolean => text === "today" || !!readIso(text);

/** Corex tells its views apart by class. */
export const viewOf = (view: Element): zag.DateView =>
  VIEWS.find((name) => view.classList.contains(`date-picker__${name}-view`) || authored(view, "data-view") === name) ??
  "day";

const presetDates: OptionDetails<string[]> = {
  type: "list",
  alias: ["data-value"],
  parse: (text: string) => (PRESET.test(text) || parseList(text)?.every(isDateText) ? parseList(text) : undefined),
  expected: "a preset such as last7Days, or dates such as 2026-04-03,2026-04-07",
};

const place: Record<string, Option> = { view: VIEWS, index: "number", offset: "number", type: ["week-number"] };

const inView: PartDeclaration<DatePicker> = { of: ["view"], options: { view: VIEWS }, anonymous: true };

const inGrid: PartDeclaration<DatePicker> = {
  options: place,
  // What is out of sight is not rendered.
  state: (api: DatePickerApi, { view = "day" }: DateItem) => ({ api: api.open && api.view === view && api }),
};

export const panelParts: Record<string, PartDeclaration<DatePicker>> = {
  view: {
    options: { view: VIEWS },
    read(item: DateItem, element: HTMLElement): void {
      item.view = viewOf(element);
    },
  },
  "view-control": inView,
  "prev-trigger": inView,
  "next-trigger": inView,
  "view-trigger": inView,
  "range-text": {},
  "month-select": { anonymous: true },
  "year-select": { anonymous: true },
  "preset-trigger": { options: { dates: presetDates }, props: () => ({ type: "button" }) },
  "time-input": {},
  table: inView,
  "table-head": inView,
  "table-body": inView,
  "table-header": inGrid,
  "table-row": inGrid,
  "table-cell": inGrid,
  "table-cell-trigger": { of: ["table-cell"], anonymous: true },
};

/** The markup in which some of the calendar is in sight from the start. */
const SHOWN = "[data-inline],[data-open],[data-default-open],[data-part=preset-trigger],[data-part=range-text]";
/** By host element that the visitor has come near, the keys meant for a calendar that is still on its way. */
export const approached = new WeakMap<Element, KeyboardEvent[]>();

export const panel: LazyBehaviour<DatePicker> = {
  when: (element: HTMLElement) => approached.has(element) || element.matches(SHOWN) || !!element.querySelector(SHOWN),
  load: () => import("./panel.js"),
};

export const takesFocus = ({ api, options }: DateHost): boolean => api.open && !api.inline && !options.openOnClick;

export function fetchPanelAhead(host: DateHost): Hooks<DatePicker> {
  function fetchPanel(): void {
    if (approached.has(host.element)) return;
    approached.set(host.element, []);
    host.refresh();
  }
  function holdKey(event: KeyboardEvent): void {
    if (!takesFocus(host) || host.parts("table-cell")[0] || !/^(Arrow|Page|Home|En)/.test(event.key)) return;
    event.preventDefault();
    approached.get(host.element)?.push(event);
  }
  host.listen(host.element, "keydown", holdKey as EventListener, true);
  for (const type of ["pointerover", "focusin"]) host.listen(host.element, type, fetchPanel);
  return {
    rendered(): void {
      if (host.api.open) fetchPanel();
      else approached.get(host.element)?.splice(0);
    },
  };
}
