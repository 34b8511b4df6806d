import {
  type DateValue,
  endOfMonth,
  endOfYear,
  startOfMonth,
  startOfYear,
  toCalendarDate,
} from "@internationalized/date";
import * as zag from "@zag-js/date-picker";
import { getDaysInWeek } from "@zag-js/date-utils";
import { amend, type ParamsOf } from "../../core/runtime/machine.js";
import { RETURN_FOCUS, type ReturnFocus } from "./focus.js";
import { withRangeUndo } from "./range.js";
import type { DatePickerApi } from "./types.js";

type Params = ParamsOf<zag.Machine>;

/** The calendar deals in whole days. With a time, the last day in range would count as past it. */
function focusDay(params: Params, target?: DateValue | number): void {
  const value = typeof target === "object" ? toCalendarDate(target) : target;
  zag.machine.implementations?.actions?.setFocusedDate?.({ ...params, event: { ...params.event, value } });
}

function focusInWeek(params: Params, place: 0 | 6): void {
  const { context, prop } = params;
  focusDay(params, getDaysInWeek(0, context.get("focusedValue"), prop("locale"), prop("startOfWeek"))[place]);
}

const returnsFocus =
  (after: Parameters<ReturnFocus>[0]) =>
  ({ prop }: Params): void =>
    (prop(RETURN_FOCUS as never) as ReturnFocus)(after);

const amended: zag.Machine = amend(zag.machine, {
  // The `typing` behaviour and the parts' own props write these.
  syncInputElement: null,
  syncInputValue: null,
  setInputValue: null,
  focusParsedDate: null,
  selectParsedDate: null,
  syncMonthSelectElement: null,
  syncYearSelectElement: null,
  // Zag moves a date that is out of range to the nearest bound, which would post a date that nobody chose.
  setDateValue: ({ context, event }: Params) => context.set("value", event.value),
  setFocusedDate: (params: Params) => focusDay(params, [params.event.value].flat().find(Boolean)),
  focusFirstSelectedDate: (params: Params) => focusDay(params, params.context.get("value").find(Boolean)),
  focusSectionStart: (params: Params) => focusInWeek(params, 0),
  focusSectionEnd: (params: Params) => focusInWeek(params, 6),
  // The `speech` and `focusMoves` behaviours do these.
  setupLiveRegion: null,
  announceValueText: null,
  announceVisibleRange: null,
  restoreFocusToInput: returnsFocus("choice"),
  restoreFocusToTrigger: returnsFocus("cancel"),
  focusFirstInputElement: (params: Params) => params.event.focus === false || returnsFocus("clear")(params),
});

export const machine: zag.Machine = {
  ...withRangeUndo(amended),
  // The starting value is not moved into range either.
  props: (params) => ({
    ...(amended.props?.(params) as ReturnType<NonNullable<zag.Machine["props"]>>),
    value: params.props.value,
    defaultValue: params.props.defaultValue ?? [],
  }),
};

const WIDENED: Record<string, Record<string, (date: DateValue) => DateValue>> = {
  month: { min: startOfMonth, max: endOfMonth },
  year: { min: startOfYear, max: endOfYear },
};

/** Zag tests a month against the bounds on the focused day, and so would disable one that is partly in range. */
export function connect(service: zag.Service, normalize: never): Partial<DatePickerApi> {
  const widened = WIDENED[service.context.get("view")];
  const prop = (key: "min"): DateValue | undefined => {
    const value = service.prop(key);
    return (value && widened?.[key]?.(value)) ?? value;
  };
  return zag.connect(widened ? ({ ...service, prop } as zag.Service) : service, normalize) as Partial<DatePickerApi>;
}
