/** The calendar's heading, its lists of months and years, and presets. */
import type * as zag from "@zag-js/date-picker";
import { constrainValue } from "@zag-js/date-utils";
import { showText } from "../../core/behaviours/field/shown-text.js";
import type { Hooks } from "../../core/declaration.js";
import { element, generated, isGenerated } from "../../core/runtime/generate.js";
import { dateFormat } from "../../core/text/intl.js";
import { digitsOf, nameOf, weekNumberOf } from "./cells.js";
import { instantOf } from "./notation.js";
import { PRESET } from "./panel-parts.js";
import { toDate } from "./settings.js";
import {
  type DateHost,
  type DatePart,
  type DatePicker,
  type DatePickerApi,
  notationOf,
  type PropsOf,
  type WallDate,
} from "./types.js";

export function headingOf(api: DatePickerApi, view: zag.DateView, host: DateHost): string {
  const { start, end } = api.visibleRange;
  if (view === "month") return nameOf(host, api.focusedValue, { year: "numeric" });
  if (view === "year")
    return Object.values(api.getDecade())
      .map((year) => digitsOf(host, year as number))
      .join(" – ");
  const format = dateFormat(notationOf(host).locale, { month: "long", year: "numeric" });
  const [first, last] = [start, end].map((date) => instantOf(date as WallDate)) as [Date, Date];
  return api.numOfMonths > 1 ? format.formatRange(first, last) : format.format(first);
}

function viewTriggerProps(api: DatePickerApi, { item, element }: DatePart, host: DateHost): object {
  const props = api.getViewTriggerProps(item);
  const heading = headingOf(api, item.view ?? "day", host);
  // The name holds the visible text, for those who speak their commands.
  const label = [heading, props["aria-label"]].filter(Boolean).join(", ");
  return { ...props, "aria-label": label, children: element.childElementCount ? undefined : heading };
}

function presetProps(api: DatePickerApi, { item: { dates = [] } }: DatePart, host: DateHost): object {
  return {
    type: "button",
    disabled: api.disabled || api.readOnly || !dates.length,
    onClick(event: Event): void {
      if (event.defaultPrevented) return;
      const { prop, send } = host.service;
      const wanted = PRESET.test(`${dates}`) ? api.getRangePresetValue(dates[0] as zag.DateRangePreset) : dates;
      const values = wanted.map((each) =>
        constrainValue(toDate(each, notationOf(host)) as WallDate, prop("min"), prop("max")),
      );
      api.setValue(api.selectionMode === "single" ? values.slice(0, 1) : values);
      if (prop("closeOnSelect") && api.open && !api.inline) send({ type: "TABLE.ESCAPE" });
    },
  };
}

export const navigationProps: Record<string, PropsOf> = {
  "view-trigger": viewTriggerProps,
  "range-text": (api, _, host) => ({ children: headingOf(api, api.view, host) }),
  "preset-trigger": presetProps,
};

/** Fills a list, unless the author has. */
function fillSelect(select: HTMLSelectElement, cells: zag.Cell[], chosen: number): void {
  const { options } = select;
  const isStale = cells.length !== options.length || cells.some(({ label }, index) => options[index]?.text !== label);
  if (!options[0] || isGenerated(options[0])) {
    if (isStale)
      select.replaceChildren(...cells.map(({ label, value }) => generated(element("option", { value }, label))));
    for (const [index, { disabled }] of cells.entries()) options[index]?.toggleAttribute("disabled", !!disabled);
  }
  showText(select, `${chosen}`);
}

export function navigation(host: DateHost): Hooks<DatePicker> {
  function months(): zag.Cell[] {
    const { min, max } = notationOf(host);
    return host.api.getMonths().map(({ label, value }: zag.Cell) => {
      const first = host.api.visibleRange.start.set({ month: value });
      const isBefore = !!min && first.add({ months: 1 }).compare(min) <= 0;
      return { label, value, disabled: isBefore || (!!max && first.compare(max) > 0) };
    });
  }

  function years(): zag.Cell[] {
    const values = new Set([...host.api.getYears().map(({ value }) => value), host.api.visibleRange.start.year]);
    return [...values].sort((a, b) => a - b).map((value: number) => ({ value, label: digitsOf(host, value) }));
  }

  return {
    api: () => ({ getWeekNumber: weekNumberOf }),
    rendered(): void {
      const { open, visibleRange } = host.api;
      if (!open) return;
      const selects = (name: string): HTMLSelectElement[] => host.parts(name).map((each) => each.element as never);
      for (const select of selects("month-select")) fillSelect(select, months(), visibleRange.start.month);
      for (const select of selects("year-select")) fillSelect(select, years(), visibleRange.start.year);
    },
  };
}
