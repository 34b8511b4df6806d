/** The `step` of a native input. The browser judges it, in a copy of the input that is in no form. */
import type { DateValue } from "@internationalized/date";
import type { Hooks } from "../../core/declaration.js";
import { element } from "../../core/runtime/generate.js";
import { readIso, writeIso } from "./iso.js";
import { holdsText, nativeAt, postedPrecision } from "./natives.js";
import type { DateHost, DatePicker, DatePickerProps, WallDate } from "./types.js";

/** For a date that lies between two steps, the earlier of them. */
export function stepBefore(host: DateHost, date: WallDate, index: number): WallDate | undefined {
  const native = nativeAt(host, index);
  if (!native || holdsText(native) || !(native.step || "hour" in date)) return;
  // Steps count from `min`, or else from the `value` attribute.
  const attributes = ["type", "step", "min", "value"].map((name: string) => [name, native.getAttribute(name)]);
  const copy = element("input", Object.fromEntries(attributes));
  copy.value = writeIso(date, postedPrecision(host));
  if (!copy.validity.stepMismatch) return;
  copy.stepDown();
  return readIso(copy.value);
}

/** The calendar offers only the days that are on a step, as the browser's does. */
export function steps(host: DateHost): Hooks<DatePicker> {
  return {
    props(props: Partial<DatePickerProps>): void {
      const { isDateUnavailable } = props;
      const ends = props.selectionMode === "range" ? [0, 1] : [0];
      if (postedPrecision(host) !== "day" || !nativeAt(host)?.step) return;
      props.isDateUnavailable = (date: DateValue, locale: string): boolean =>
        ends.every((end: number) => stepBefore(host, date as WallDate, end)) || !!isDateUnavailable?.(date, locale);
    },
  };
}
