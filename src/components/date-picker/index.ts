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

export default component<DatePicker>({
  ...idle,
  machine,
  connect,
  options: {
    ...idle.options,
    value: dates,
    defaultValue: dates,
    focusedValue: date,
    defaultFocusedValue: date,
    view: VIEWS,
    defaultView: VIEWS,
    min: date,
    max: date,
    minView: VIEWS,
    maxView: VIEWS,
    timeZone: { type: "string", parse: parseTimeZone, expected: "a time zone such as Europe/Oslo" },
    calendar: CALENDARS,
    format: {
      type: "text",
      parse: (text: string) => (DATE_STYLES.includes(text) || isPattern(text) ? text : undefined),
      expected: "short, medium, long, full, or a pattern such as dd/MM/yyyy",
    },
    valueFormat: {
      type: "string",
      parse: (text: string) => ((parseFormat(text, "en")?.kind ?? "time") === "time" ? undefined : text),
      expected: "a pattern such as dd.MM.yyyy or %d.%m.%Y",
    },
    unavailable: unavailableDates,
    unavailableWeekdays,
  },
  parts: {
    root: { anonymous: true },
    label: {
      options: { index: "number" },
      props(api, part, host): object {
        const place = Math.min(host.parts("label").indexOf(part), host.parts("input").length - 1);
        return api.getLabelProps({ index: part.item.index ?? place });
      },
    },
    control: { anonymous: true },
    input: {
      options: { index: "number" },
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
