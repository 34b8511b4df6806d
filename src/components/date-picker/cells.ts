/** The props of the calendar's tables, rows and cells. */
import { GregorianCalendar, getDayOfWeek, startOfYear, toCalendar, toCalendarDate } from "@internationalized/date";
import type * as zag from "@zag-js/date-picker";
import type { PartProps } from "../../core/declaration.js";
import { translate } from "../../core/messages/translate.js";
import { dateFormat, numberFormat } from "../../core/text/intl.js";
import { columnsOf } from "./grid.js";
import { instantOf } from "./notation.js";
import {
  type DateHost,
  type DateItem,
  type DatePart,
  type DatePickerApi,
  notationOf,
  type PropsOf,
  type WallDate,
} from "./types.js";

export const digitsOf = (host: DateHost, number: number): string =>
  numberFormat(notationOf(host).locale, { useGrouping: false }).format(number);

export const nameOf = (host: DateHost, date: zag.DateValue, options: Intl.DateTimeFormatOptions): string =>
  dateFormat(notationOf(host).locale, options).format(instantOf(date as WallDate));

/** The ISO 8601 week of a row's Thursday. Zag's is one short for rows that start on Sunday. */
export function weekNumberOf(week: zag.DateValue[]): number {
  const thursday = week.find((date) => getDayOfWeek(date, "en", "sun") === 4) as zag.DateValue;
  const day = toCalendar(toCalendarDate(thursday), new GregorianCalendar());
  return Math.floor(day.compare(startOfYear(day)) / 7) + 1;
}

type Page = Pick<zag.DateValueOffset, "visibleRange" | "weeks">;

const pages = new WeakMap<DatePickerApi, Page[]>();

/** The month that a table shows, worked out once for each render. */
function pageOf(api: DatePickerApi, offset = 0): Page {
  const known = pages.get(api) ?? [];
  pages.set(api, known);
  known[offset] ??= offset ? api.getOffset({ months: offset }) : api;
  return known[offset];
}

function isEmptyPlace(api: DatePickerApi, { view, index = 0, offset }: DateItem): boolean {
  if (view === "month") return index >= api.focusedValue.calendar.getMonthsInYear(api.focusedValue);
  return view === "day" && index >= pageOf(api, offset).weeks.length * 7;
}

/** Zag puts these states on the cell, where they go unspoken, as the focus is on the button inside it. */
function spokenState(host: DateHost, props: PartProps): PartProps {
  const has = (...names: string[]): boolean => names.some((name: string) => props[`data-${name}`] !== undefined);
  const label = props["aria-label"] as string;
  // The ends of a range say so already, and a page's own words for a day are left as they are.
  const isWorded =
    props["data-view"] === "day" && (has("range-start", "range-end") || host.options.translations?.dayCell);
  const isChosen = has("selected") || (has("in-range") && !has("in-hover-range"));
  return {
    "aria-label": isChosen && !isWorded ? translate(host, "list.selected", { label }) : label,
    "aria-current": has("today") ? "date" : undefined,
  };
}

function cellProps(api: DatePickerApi, { item }: DatePart, host: DateHost, suffix: "" | "Trigger"): PartProps {
  const { view, index = 0, offset } = item;
  if (isEmptyPlace(api, item)) return { hidden: true };
  const withText = (props: object, children: string): PartProps =>
    suffix ? { ...props, ...spokenState(host, props as PartProps), children } : { ...props };
  if (view === "month") {
    const name = nameOf(host, api.focusedValue.set({ month: index + 1 }), {
      month: host.options.monthFormat ?? "short",
    });
    return withText(api[`getMonthTableCell${suffix}Props`]({ value: index + 1 }), name);
  }
  if (view === "year") {
    const value = (api.getDecade().start as number) + index;
    return withText(api[`getYearTableCell${suffix}Props`]({ value }), digitsOf(host, value));
  }
  const { weeks, visibleRange } = pageOf(api, offset);
  const weekIndex = Math.floor(index / 7);
  const week = weeks[weekIndex] as zag.DateValue[];
  if (item.type) {
    const number = weekNumberOf(week);
    const label = host.service.prop("translations")?.weekNumberCell?.(number);
    return {
      ...api.getWeekNumberCellProps({ weekIndex, week }),
      "aria-label": label,
      children: digitsOf(host, number),
    };
  }
  const value = week[index % 7];
  // The calendar itself ends somewhere.
  if (!value) return { hidden: true };
  return withText(api[`getDayTableCell${suffix}Props`]({ value, visibleRange }), digitsOf(host, value.day));
}

function headerProps(api: DatePickerApi, { item, element }: DatePart, host: DateHost): object {
  if (item.type) return { ...api.getTableHeaderProps(), children: host.service.prop("translations")?.weekColumnHeader };
  const day = api.weekDays[item.index ?? -1];
  // In Corex's markup the header is the `thead`.
  if (!day) return element.matches("thead") ? api.getTableHeadProps() : api.getTableHeaderProps();
  return { ...api.getTableHeaderProps(), scope: "col", "aria-label": day.long, children: day.narrow };
}

const monthName = (api: DatePickerApi, host: DateHost, offset = 0): string =>
  nameOf(host, api.visibleRange.start.add({ months: offset }), { month: "long", year: "numeric" });

function gridProps(api: DatePickerApi, part: DatePart, host: DateHost): object {
  const { view = "day" } = part.item;
  const offset = host
    .parts("table")
    .filter((each) => (each.item.view ?? "day") === view)
    .indexOf(part);
  const props = api.getTableProps({ view, columns: columnsOf(host, view), id: `${offset}` });
  if (view !== "day") return props;
  return { ...props, "aria-label": monthName(api, host, offset) };
}

export const tableProps: Record<string, PropsOf> = {
  table: gridProps,
  // The grid has the same name, so a screen reader would hear it twice.
  "table-caption": (api, { item }, host) => ({ "aria-hidden": true, children: monthName(api, host, item.offset) }),
  "table-header": headerProps,
  "table-row": (api, { item }) => ({ hidden: isEmptyPlace(api, item) }),
  "table-cell": (api, part, host) => cellProps(api, part, host, ""),
  "table-cell-trigger": (api, part, host) => cellProps(api, part, host, "Trigger"),
};
