/** Works out a picker's locale and calendar. */

import { GregorianCalendar } from "@internationalized/date";
import type * as zag from "@zag-js/date-picker";
import { inherited } from "../../core/runtime/options.js";
import { cached, usableLocale } from "../../core/text/intl.js";
import { localeOf } from "../../families/entry/locale.js";
import { defaultCalendarOf } from "./numeric.js";
import type { DateHost } from "./types.js";

/** Their months and years start with the Gregorian ones. */
const ALIGNED = ["gregory", "buddhist", "japanese", "roc"];
const LUNAR = ["hebrew", "islamic-civil", "islamic-tbla", "islamic-umalqura"];
export const CALENDARS = [...ALIGNED, ...LUNAR, "coptic", "ethioaa", "ethiopic", "indian", "persian"];

const gregorian = new GregorianCalendar();

/** Filled in by `other-calendars.ts`. */
export const calendars: { create?: zag.Props["createCalendar"] } = {};

const withCalendar = cached((locale: string, calendar: string): string =>
  defaultCalendarOf(locale) === calendar ? locale : `${new Intl.Locale(locale, { calendar })}`,
);

/** Whether a host needs a calendar other than the Gregorian. */
export function needsOtherCalendar(element: HTMLElement): boolean {
  const locale = usableLocale(element.getAttribute("data-locale") || inherited(element, "lang"));
  return (element.getAttribute("data-calendar") || defaultCalendarOf(locale)) !== "gregory";
}

/** `postsDays` is false for a picker that posts a Gregorian month or year, which no Persian month is. */
export function localeAndCalendar(host: DateHost, postsDays: boolean): { locale: string; calendar: zag.Calendar } {
  const locale = localeOf(host);
  const wanted = host.options.calendar ?? defaultCalendarOf(locale);
  const create = host.options.createCalendar ?? calendars.create;
  const isUsable = wanted !== "gregory" && (postsDays || ALIGNED.includes(wanted));
  const calendar = (isUsable && create?.(wanted as zag.CalendarIdentifier)) || gregorian;
  return { locale: withCalendar(locale, calendar.identifier), calendar };
}
