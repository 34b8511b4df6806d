import { popup } from "../../core/behaviours/popup.js";
import type { OptionDetails } from "../../core/declaration.js";
import { component } from "../../core/runtime/component.js";
import { parseList } from "../../core/runtime/options.js";
import { parseFormat } from "../../core/text/dates/index.js";
import { nativeProps } from "../../families/entry/natives.js";
import { unposted } from "../../families/entry/visible.js";
import idle from "./idle.js";
import { readIso } from "./iso.js";
import { CALENDARS, needsOtherCalendar } from "./locale.js";
import { connect, machine } from "./machine.js";
import { DATE_STYLES, isPattern } from "./notation.js";
import { panel } from "./panel.js";
import { isDateText, panelParts, VIEWS } from "./panel-parts.js";
import { posting } from "./posting.js";
import { settings } from "./settings.js";
import { steps } from "./steps.js";
import { structure } from "./structure.js";
import type { DateItem, DatePicker } from "./types.js";
import { typing } from "./typing.js";
import { unavailable, unavailableDates, unavailableWeekdays } from "./unavailable.js";
import { value } from "./value.js";

const date: OptionDetails<string> = {
  type: "string",
  parse: (text: string) => (isDateText(text) ? text : undefined),
  expected: "a date such as 2026-04-03, or today",
};

const dates: OptionDetails<string[]> = {
  type: "list",
  parse: (text: string) => (parseList(text)?.every(readIso) ? parseList(text) : undefined),
  expected: "a list of dates such as 2026-04-03",
};

function parseTimeZone(timeZone: string): string | undefined {
  try {
    return new Intl.DateTimeFormat("en", { timeZone }).resolvedOptions().timeZone;
  } catch {
    return undefined;
  }
}

/**
 * @option positioning.placement @default `bottom-start`
 * @option positioning.gutter @default `4`
 */
export default component<DatePicker>({
  ...idle,
  machine,
  connect,
  options: {
    ...idle.options,
    /** The chosen dates. This applies at the start, and whenever you change it. @default none */
    value: dates,
    /** The dates that are chosen at the start. @default the native input's */
    defaultValue: dates,
    /**
     * The day that the calendar shows and gives the focus to. This applies at the start, and whenever you change it.
     * @default none
     */
    focusedValue: date,
    /** The day that the calendar shows at the start. @default the first chosen date, else today */
    defaultFocusedValue: date,
    /**
     * Whether the calendar shows days, months or years. This applies at the start, and whenever you change it.
     * @default none
     */
    view: VIEWS,
    /** What the calendar shows at the start. @default the same as `data-min-view` */
    defaultView: VIEWS,
    /** The earliest date that is allowed. @default the native input's */
    min: date,
    /** The latest date that is allowed. @default the native input's */
    max: date,
    /**
     * The smallest unit that the visitor picks: a day, a month or a year.
     * @default the one that the native input holds, else `day`
     */
    minView: VIEWS,
    /** The widest view that the calendar's heading leads to. */
    maxView: VIEWS,
    /** The time zone that decides which day is today. @default the browser's */
    timeZone: { type: "string", parse: parseTimeZone, expected: "a time zone such as Europe/Oslo" },
    /** The calendar in which dates are shown and typed. @default the locale's */
    calendar: CALENDARS,
    /** How the input shows a date. `configure` also takes a function. @default the locale's numeric format */
    format: {
      type: "text",
      parse: (text: string) => (DATE_STYLES.includes(text) || isPattern(text) ? text : undefined),
      expected: "short, medium, long, full, or a pattern such as dd/MM/yyyy",
    },
    /** The format in which a text input holds and posts its date. @default that of the printed value, else ISO 8601 */
    valueFormat: {
      type: "string",
      parse: (text: string) => ((parseFormat(text, "en")?.kind ?? "time") === "time" ? undefined : text),
      expected: "a pattern such as dd.MM.yyyy or %d.%m.%Y",
    },
    /** The dates and intervals that cannot be chosen. @default none */
    unavailable: unavailableDates,
    /** The weekdays that cannot be chosen. @default none */
    unavailableWeekdays,
  },
  parts: {
    root: { anonymous: true },
    label: {
      options: {
        /**
         * Which input of a range the label names: 0 for the start and 1 for the end.
         * @default its place among the labels
         */
        index: "number",
      },
      props(api, part, host): object {
        const place = Math.min(host.parts("label").indexOf(part), host.parts("input").length - 1);
        return api.getLabelProps({ index: part.item.index ?? place });
      },
    },
    control: { anonymous: true },
    input: {
      options: {
        /**
         * Which end of a range the input holds: 0 for the start and 1 for the end.
         * @default its place among the inputs
         */
        index: "number",
      },
      read(item: DateItem, element: HTMLElement, host): void {
        item.index ??= host.find("input").indexOf(element);
      },
      props: (api, { item }, host) => ({ ...api.getInputProps(item), form: host.prop("form") }),
    },
    "hidden-input": { props: nativeProps, anonymous: true },
    error: {},
    trigger: {},
    "clear-trigger": {},
    positioner: {},
    content: { presence: true },
    ...panelParts,
  },
  use: [
    structure,
    value,
    ...typing,
    ...posting,
    settings,
    unavailable,
    steps,
    unposted("input", "time-input", "month-select", "year-select"),
    popup,
    ...panel,
  ],
  lazy: [
    { when: needsOtherCalendar, load: () => import("./other-calendars.js") },
    { when: "[data-json]", load: () => import("./json.js") },
  ],
});
