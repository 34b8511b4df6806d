/** The value in the API and in events. No date is moved into range, and text in the inputs gives way to a new one. */
import { type DateValue, toCalendarDateTime } from "@internationalized/date";
import type { Hooks } from "../../core/declaration.js";
import { type Dates, draftsOf, withoutLastGaps } from "./drafts.js";
import { problemWith } from "./problems.js";
import { toDate } from "./settings.js";
import { forgetTimes, timeProblem } from "./times.js";
import {
  type DateHost,
  type DateInput,
  type DatePicker,
  type DatePickerApi,
  notationOf,
  type WallDate,
} from "./types.js";

export function value(host: DateHost): Hooks<DatePicker> {
  const drafts = draftsOf(host);

  function strictly(input: DateInput | undefined): WallDate | undefined {
    const date = toDate(input, notationOf(host));
    if (input && !date) throw new Error(`the date is "${input}"; expected one such as 2026-04-03`);
    return date;
  }

  function set(dates: Dates): void {
    host.service.send({ type: "VALUE.SET", value: withoutLastGaps(dates) });
    forgetTimes(host);
    drafts.forget();
  }

  function getProblem(index = 0): string {
    const { selectionMode, readOnly, disabled } = host.api;
    // The visitor could not mend it.
    if (readOnly || disabled) return "";
    const dates = selectionMode === "multiple" && !index ? drafts.value : [drafts.value[index]];
    const start = index && selectionMode === "range" ? drafts.value[0] : undefined;
    const problems = dates.map((date?: WallDate) => date && problemWith(host, date, index, start));
    return drafts.byInput.get(index)?.problem || timeProblem(host, index) || problems.find(Boolean) || "";
  }

  return {
    api: (api: DatePickerApi): Partial<DatePickerApi> => ({
      typing: drafts.isTyping,
      valueAsIso: drafts.isoOf(drafts.value),
      getProblem,
      setValue: (inputs) => set([inputs ?? []].flat().map(strictly)),
      setTime(time, index = 0): void {
        const date = drafts.value[index];
        if (date) set(drafts.value.with(index, toCalendarDateTime(date).set(time)));
      },
      clearValue(options): void {
        api.clearValue(options);
        drafts.forget();
      },
      setFocusedValue: (input) => api.setFocusedValue(strictly(input ?? "today") as DateValue),
    }),
    event(name: string, detail: unknown): boolean | undefined {
      if (name !== "value-change") return;
      // A controlled picker still holds the dates from before.
      Object.assign(detail as object, { valueAsIso: drafts.isoOf((detail as { value: Dates }).value) });
      return drafts.noteChange(detail);
    },
  };
}
