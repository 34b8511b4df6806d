import { waitsOn } from "../../core/behaviours/field/idle.js";
import { drawCovered, drawTextInput, STAND_IN_ATTRIBUTES } from "../../core/behaviours/field/idle-stand-in.js";
import { wholeNumber } from "../../core/behaviours/numbers.js";
import { popupOptions, positioning } from "../../core/behaviours/popup-options.js";
import type { IdleDeclaration, IdleHost, OptionDetails } from "../../core/declaration.js";
import { translate } from "../../core/messages/translate.js";
import { authored, GENERATED } from "../../core/runtime/ledger.js";
import { inheritLocale } from "../../core/runtime/options.js";
import { ensureButton } from "../../families/entry/icons.js";
import { localeOf } from "../../families/entry/locale.js";
import { fieldOptions } from "../../families/entry/options.js";
import { COMMANDS } from "./commands.js";
import { type DatePiece, defaultCalendarOf, lettersOf, numericPieces, textOf } from "./numeric.js";
import type { DatePicker } from "./types.js";
import { weekdayNumber } from "./weekdays.js";

export const CALENDAR = "M4 6h16v15H4zM4 11h16M8 3v4M16 3v4";

/** The options that change nothing until the calendar opens. */
const HARMLESS =
  /^(on[A-Z]|dir|locale|positioning|numOfMonths|fixedWeeks|showWeekNumbers|quickJump|startOfWeek|\w+On[CS])/;
/** The markup that has more to show than a date. */
const UNUSUAL = `[data-part]:not([${GENERATED}],[type=date]),label:not([for]),[readonly],:disabled`;

/** The one date input of a picker that has nothing else to show. */
function plainInput({ element, options }: IdleHost<DatePicker>): HTMLInputElement | undefined {
  const [native, second] = element.querySelectorAll<HTMLInputElement>(`input:not([${GENERATED}])`);
  if (native?.type !== "date" || second || element.querySelector(UNUSUAL)) return;
  const { value, validity } = native;
  const isValid = value ? /^[1-9]\d{3}-/.test(value) && validity.valid : !validity.badInput;
  return isValid && Object.keys(options).every((name: string) => HARMLESS.test(name)) ? native : undefined;
}

function idle(host: IdleHost<DatePicker>): boolean {
  const native = plainInput(host);
  inheritLocale(host);
  const locale = localeOf(host);
  if (!native || defaultCalendarOf(locale) !== "gregory" || !waitsOn(host, [native])) return false;
  const { value } = native;
  const letters = lettersOf(host);
  const pieces = numericPieces(locale, value || "2001-01-01");
  const pattern = pieces.map((piece: DatePiece) => letters[piece.type] ?? piece.value).join("");
  const state = { "data-state": "closed", "data-placeholder-shown": !value };
  const control = host.ensure("control", { tag: "div", place: (made: HTMLElement) => native.after(made) });
  host.draw("root", host.element, { "data-state": "closed", "data-empty": !value });
  host.draw("control", control, { "data-placeholder-shown": !value });
  drawTextInput(
    host,
    host.ensure("input", { tag: "input", within: control }) as HTMLInputElement,
    value && textOf(pieces),
    {
      ...drawCovered(host, "hidden-input", native),
      ...state,
      placeholder: authored(native, "placeholder") || pattern,
    },
  );
  host.draw("trigger", ensureButton(host, "trigger", CALENDAR, { within: control }), {
    ...state,
    type: "button",
    "aria-label": translate(host, "date-picker.open"),
    "aria-haspopup": "grid",
    "aria-expanded": false,
  });
  return true;
}

/** An option that starts the picker. The code that checks it comes with the machine. */
const checkedLater: OptionDetails<never> = { type: "string" };

const declaration: IdleDeclaration<DatePicker> = {
  options: {
    value: checkedLater,
    defaultValue: checkedLater,
    focusedValue: checkedLater,
    defaultFocusedValue: checkedLater,
    /** @like openOptions */
    open: "boolean",
    /** @like openOptions */
    defaultOpen: "boolean",
    view: checkedLater,
    defaultView: checkedLater,
    ...fieldOptions,
    /** Whether the visitor picks one date, several, or a range. @default `range` around two inputs, else `single` */
    selectionMode: ["single", "multiple", "range"],
    /** The most dates that the visitor can pick in the mode `multiple`. @default no limit */
    maxSelectedDates: "number",
    min: checkedLater,
    max: checkedLater,
    minView: checkedLater,
    maxView: checkedLater,
    /** Asks for a time of day too. @default `true` if the native input holds a time */
    time: "boolean",
    timeZone: checkedLater,
    calendar: checkedLater,
    format: checkedLater,
    valueFormat: checkedLater,
    /** Whether the view of months shows their short or their full names. @default `short` */
    monthFormat: ["short", "long"],
    /** The text that shows while the input is empty. @default the native input's, else the pattern of a date */
    placeholder: "text",
    /** The weekday in the calendar's first column. @default the locale's */
    startOfWeek: {
      type: "number",
      parse: (text: string) => (weekdayNumber(text) < 0 ? undefined : weekdayNumber(text)),
      expected: "a weekday such as mon, or its number from 0 for Sunday",
    },
    /** How many months the calendar shows side by side. */
    numOfMonths: wholeNumber(1, 24),
    /** How many columns the views of months and years have. @default `4` */
    columns: wholeNumber(1, 13),
    /** Shows six weeks for every month, so that the calendar keeps its height. @default `false` */
    fixedWeeks: "boolean",
    /** Adds a column with the number of each week. @default `false` */
    showWeekNumbers: "boolean",
    /** Lets the visitor pick the days of neighbouring months that fill the first and last week. */
    outsideDaySelectable: "boolean",
    /** Heads a generated calendar with lists of months and years. @default `false` */
    quickJump: "boolean",
    /** Adds a button that clears the date to a generated control. @default `false` */
    clearable: "boolean",
    /** Shows the calendar in the page, always open, instead of in a popup. @default `false` */
    inline: "boolean",
    /** Closes the calendar once the date or the range is picked. @default `true`, or `false` if it asks for a time */
    closeOnSelect: "boolean",
    /** Opens the calendar when the visitor clicks the input. @default `false` */
    openOnClick: "boolean",
    unavailable: checkedLater,
    unavailableWeekdays: checkedLater,
    /** Keeps the days of the locale's weekend from being chosen. @default `false` */
    noWeekend: "boolean",
    /** The key of a JSON script that lists unavailable dates. @default none */
    json: "string",
    positioning,
    ...popupOptions,
    /** Returns true for a date that cannot be chosen. @default none */
    isDateUnavailable: "script",
    /** Reads typed text in place of the built-in reader. It may return ISO text. @default none */
    parse: "script",
    /** Returns the calendar object for a calendar's name, in place of the bundled ones. @default none */
    createCalendar: "script",
    /** Replaces the labels that this host writes for the visitor. @default messages in the page's language */
    translations: "script",
    /** Has no effect, because Partwise works it out from the other options. @default none */
    notation: "script",
    /** The chosen dates have changed. For typed text, this fires on Enter or when the focus leaves. */
    onValueChange: "event",
    /** Another day has the focus in the calendar. */
    onFocusChange: "event",
    /** The calendar has changed between days, months and years. */
    onViewChange: "event",
    /** The calendar shows another span of time. */
    onVisibleRangeChange: "event",
    /** @like openOptions */
    onOpenChange: "event",
  },
  observe: ["min", "max", "step", "type", "autocomplete", ...STAND_IN_ATTRIBUTES],
  commands: COMMANDS,
  codeFirst: "fetched",
  idle,
};

export default declaration;
