/** Turns options and the native inputs' attributes into the machine's props. */
import { type DateValue, getLocalTimeZone, toCalendar, toCalendarDate, today } from "@internationalized/date";
import type * as zag from "@zag-js/date-picker";
import type { Hooks } from "../../core/declaration.js";
import { translate } from "../../core/messages/translate.js";
import { NATIVE, nativeAttribute } from "../../families/entry/natives.js";
import { toWallDate } from "./iso.js";
import { localeAndCalendar } from "./locale.js";
import { placeholderOf } from "./notation.js";
import { displayDate, parseDate } from "./parse.js";
import { translationsOf } from "./translations.js";
import {
  type DateHost,
  type DateInput,
  type DatePicker,
  type DatePickerProps,
  type Notation,
  notationOf,
  type Precision,
  type WallDate,
} from "./types.js";

const BY_TYPE: Record<string, Precision> = { date: "day", "datetime-local": "minute", month: "month" };

/** What is posted is what the native input holds, where its type says so. */
export function postedPrecision(host: DateHost): Precision {
  const type = (host.first(NATIVE) ?? host.find(NATIVE)[0])?.getAttribute("type")?.toLowerCase();
  if (type === "number") return "year";
  return BY_TYPE[type ?? ""] ?? (host.options.time ? "minute" : (host.options.minView ?? "day"));
}

/** A date in the picker's calendar. Text may also be `today`. */
export function toDate(input: DateInput | null | undefined, notation: Notation): WallDate | undefined {
  const date = input === "today" ? notation.today : input && toWallDate(input);
  return date ? toCalendar(date, notation.calendar) : undefined;
}

/** Zag asks for the same few texts on every render. */
function displayerOf(notation: Notation): (date: DateValue) => string {
  const texts = new Map<string, string>();
  return (date: DateValue): string => {
    const key = `${date}`;
    if (!texts.has(key)) texts.set(key, displayDate(toWallDate(date) as WallDate, notation));
    return texts.get(key) as string;
  };
}

/** What stands for each field in an empty input. */
export function lettersOf(host: DateHost): Record<string, string> {
  const [year = "", month = "", day = ""] = translate(host, "date-picker.placeholder").split("-");
  return { year, month, day };
}

function notationFor(host: DateHost, props: Partial<DatePickerProps>): Notation {
  const posted = postedPrecision(host);
  const { locale, calendar } = localeAndCalendar(host, posted === "day" || posted === "minute");
  const notation: Notation = {
    locale,
    calendar,
    precision: posted === "day" ? (props.minView ?? posted) : posted,
    style: typeof props.format === "string" ? props.format : undefined,
    today: toCalendar(today(props.timeZone as string), calendar),
  };
  notation.min = toDate(props.min ?? nativeAttribute(host, "min"), notation);
  notation.max = toDate(props.max ?? nativeAttribute(host, "max", -1) ?? nativeAttribute(host, "max"), notation);
  return notation;
}

export function settings(host: DateHost): Hooks<DatePicker> {
  return {
    props(props: Partial<DatePickerProps>): void {
      props.timeZone ??= getLocalTimeZone();
      const notation = notationFor(host, props);
      const { locale, calendar, precision, min, max } = notation;
      const dates = (inputs?: DateInput[]): DateValue[] | undefined =>
        inputs?.map((input: DateInput) => toDate(input, notation) as DateValue);
      // The calendar deals in whole days.
      const dayOf = (input?: DateInput): DateValue | undefined => {
        const date = toDate(input, notation);
        return date && toCalendarDate(date);
      };
      const letters = props.translations?.placeholder?.(locale) ?? lettersOf(host);
      const resolved: Partial<zag.Props> = {
        locale,
        createCalendar: calendar.identifier === "gregory" ? undefined : () => calendar,
        value: dates(props.value),
        defaultValue: dates(props.defaultValue),
        focusedValue: dayOf(props.focusedValue),
        defaultFocusedValue: dayOf(props.defaultFocusedValue ?? props.defaultValue?.find(Boolean)),
        min: dayOf(min),
        max: dayOf(max),
        minView: precision === "minute" ? "day" : precision,
        closeOnSelect: props.closeOnSelect ?? precision !== "minute",
        format: typeof props.format === "function" ? props.format : displayerOf(notation),
        parse: props.parse ?? ((text: string) => parseDate(text, notation)),
        placeholder: props.placeholder || nativeAttribute(host, "placeholder") || placeholderOf(notation, letters),
        positioning: { placement: "bottom-start", gutter: 4, ...props.positioning },
        translations: { ...translationsOf(host), ...props.translations },
      };
      Object.assign(props, resolved, { notation });
    },
    refreshed(): void {
      const { context } = host.service;
      const { calendar } = notationOf(host);
      const focused = context.get("focusedValue");
      if (focused.calendar.identifier === calendar.identifier) return;
      context.set("focusedValue", toCalendar(focused, calendar));
      context.set("startValue", toCalendarDate(toCalendar(focused, calendar)).set({ day: 1 }));
    },
  };
}
