/** Turns options and the native inputs' attributes into the machine's props. */

import { type DateValue, getLocalTimeZone, toCalendar, toCalendarDate, today } from "@internationalized/date";
import type * as zag from "@zag-js/date-picker";
import type { Hooks } from "../../core/declaration.js";
import { isGenerated } from "../../core/runtime/generate.js";
import { authored } from "../../core/runtime/ledger.js";
import { orderOf } from "../../core/text/dates/fields.js";
import { nativeAttribute } from "../../families/entry/natives.js";
import { toWallDate } from "./iso.js";
import { localeAndCalendar } from "./locale.js";
import { formatOf, nativeAt, postedPrecision } from "./natives.js";
import { placeholderOf } from "./notation.js";
import { lettersOf } from "./numeric.js";
import { displayDate } from "./reading.js";
import { translationsOf } from "./translations.js";
import {
  type DateHost,
  type DateInput,
  type DatePicker,
  type DatePickerProps,
  type Notation,
  notationOf,
  type WallDate,
} from "./types.js";
import { patternAgainst, readHeld } from "./value-format.js";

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

/** The bounds of the date at an index. Each of the author's inputs has its own, and a generated one shares the first's. */
export function boundsOf(host: DateHost, notation: Notation, index: number): Pick<Notation, "min" | "max"> {
  const native = nativeAt(host, index);
  const bound = (name: "min" | "max"): WallDate | undefined => {
    const own = native && authored(native, name);
    const text = own ?? (native && isGenerated(native) ? nativeAttribute(host, name) : undefined);
    return toDate(
      host.options[name] ?? (text === "today" ? text : text && readHeld(text, formatOf(host, index))),
      notation,
    );
  };
  return { min: bound("min"), max: bound("max") };
}

const asksForBirthday = (input?: HTMLElement): boolean =>
  /\bbday\b/i.test((input && authored(input, "autocomplete")) ?? "");

function notationFor(host: DateHost, props: Partial<DatePickerProps>): Notation {
  const posted = postedPrecision(host);
  const { locale, calendar } = localeAndCalendar(host, posted === "day" || posted === "minute");
  const notation: Notation = {
    locale,
    calendar,
    precision: posted === "day" ? (props.minView ?? posted) : posted,
    style: typeof props.format === "string" ? props.format : patternAgainst(formatOf(host), () => orderOf(locale)),
    today: toCalendar(today(props.timeZone as string), calendar),
    birthday: [nativeAt(host), host.first("input")].some(asksForBirthday),
  };
  notation.min = boundsOf(host, notation, 0).min;
  notation.max = boundsOf(host, notation, props.selectionMode === "range" ? 1 : 0).max;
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
