/** Dates that cannot be chosen, from attributes. */

import { type DateValue, getDayOfWeek, isWeekend } from "@internationalized/date";
import type { Hooks, OptionDetails } from "../../core/declaration.js";
import { parseList } from "../../core/runtime/options.js";
import { readIso, writeIso } from "./iso.js";
import type { DatePicker, DatePickerProps, WallDate } from "./types.js";
import { weekdayNumber } from "./weekdays.js";

export const isDateOrInterval = (entry: string): boolean =>
  /^\d{4}-\d\d-\d\d(\/\d{4}-\d\d-\d\d)?$/.test(entry) && entry.split("/").every(readIso);

export const unavailableDates: OptionDetails<string[]> = {
  type: "list",
  parse: (text: string) => (parseList(text)?.every(isDateOrInterval) ? parseList(text) : undefined),
  expected: "a list of dates such as 2026-04-03, or of intervals such as 2026-04-03/2026-04-07",
};

export const unavailableWeekdays: OptionDetails<number[]> = {
  type: "list",
  parse(text: string): number[] | undefined {
    const numbers = parseList(text)?.map(weekdayNumber);
    return numbers?.includes(-1) ? undefined : numbers;
  },
  expected: "a list of weekdays such as sat,sun, or of their numbers from 0 for Sunday",
};

/** Adds to what `isDateUnavailable` refuses. */
export function refuse(props: Partial<DatePickerProps>, entries: string[] = [], weekdays: number[] = []): void {
  const { isDateUnavailable } = props;
  const days = new Set(entries);
  const intervals = entries.filter((entry: string) => entry.includes("/"));
  props.isDateUnavailable = (date: DateValue, locale: string): boolean => {
    const day = writeIso(date as WallDate, "day");
    return (
      days.has(day) ||
      intervals.some((interval: string) => day >= interval.slice(0, 10) && day <= interval.slice(11)) ||
      weekdays.includes(getDayOfWeek(date, locale, "sun")) ||
      !!isDateUnavailable?.(date, locale)
    );
  };
}

export function unavailable(): Hooks<DatePicker> {
  return {
    props(props: Partial<DatePickerProps>): void {
      const { isDateUnavailable } = props;
      if (props.noWeekend) props.isDateUnavailable = (...args) => isWeekend(...args) || !!isDateUnavailable?.(...args);
      if (props.unavailable || props.unavailableWeekdays) refuse(props, props.unavailable, props.unavailableWeekdays);
    },
  };
}
