/** The calendar's parts. */
import type * as zag from "@zag-js/date-picker";
import type { Option, OptionDetails, PartDeclaration } from "../../core/declaration.js";
import { authored } from "../../core/runtime/ledger.js";
import { parseList } from "../../core/runtime/options.js";
import { readIso } from "./iso.js";
import type { DateItem, DatePicker, DatePickerApi } from "./types.js";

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

const place: Record<string, Option> = {
  /** The view that a generated part of the grid belongs to. Partwise writes this itself. @default `day` */
  view: VIEWS,
  /** The place of a generated part in the grid. Partwise writes this itself. @default `0` */
  index: "number",
  /** How many months after the first one the part's month lies. Partwise writes this itself. @default `0` */
  offset: "number",
  /** Marks a generated part of the column of week numbers. Partwise writes this itself. @default none */
  type: ["week-number"],
};

const inView: PartDeclaration<DatePicker> = {
  of: ["view"],
  options: {
    /** The view that the part belongs to. @default that of the `view` around it */
    view: VIEWS,
  },
  anonymous: true,
};

const inGrid: PartDeclaration<DatePicker> = {
  options: place,
  // What is out of sight is not rendered.
  state: (api: DatePickerApi, { view = "day" }: DateItem) => ({ api: api.open && api.view === view && api }),
};

export const panelParts: Record<string, PartDeclaration<DatePicker>> = {
  view: {
    options: {
      /** Whether this part holds the days, the months or the years. @default `day` */
      view: VIEWS,
    },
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
  "preset-trigger": {
    options: {
      /** The dates that the button chooses. @default none */
      dates: presetDates,
    },
    props: () => ({ type: "button" }),
  },
  "time-input": {},
  table: inView,
  "table-caption": {
    ...inGrid,
    options: {
      /** @like place */
      offset: "number",
    },
  },
  "table-head": inView,
  "table-body": inView,
  "table-header": inGrid,
  "table-row": inGrid,
  "table-cell": inGrid,
  "table-cell-trigger": { of: ["table-cell"], anonymous: true },
};
