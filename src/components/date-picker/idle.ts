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
    open: "boolean",
    defaultOpen: "boolean",
    view: checkedLater,
    defaultView: checkedLater,
    ...fieldOptions,
    selectionMode: ["single", "multiple", "range"],
    maxSelectedDates: "number",
    min: checkedLater,
    max: checkedLater,
    minView: checkedLater,
    maxView: checkedLater,
    time: "boolean",
    timeZone: checkedLater,
    calendar: checkedLater,
    format: checkedLater,
    valueFormat: checkedLater,
    monthFormat: ["short", "long"],
    placeholder: "text",
    startOfWeek: {
      type: "number",
      parse: (text: string) => (weekdayNumber(text) < 0 ? undefined : weekdayNumber(text)),
      expected: "a weekday such as mon, or its number from 0 for Sunday",
    },
    numOfMonths: wholeNumber(1, 24),
    columns: wholeNumber(1, 13),
    fixedWeeks: "boolean",
    showWeekNumbers: "boolean",
    outsideDaySelectable: "boolean",
    quickJump: "boolean",
    clearable: "boolean",
    inline: "boolean",
    closeOnSelect: "boolean",
    openOnClick: "boolean",
    unavailable: checkedLater,
    unavailableWeekdays: checkedLater,
    noWeekend: "boolean",
    json: "string",
    positioning,
    ...popupOptions,
    isDateUnavailable: "script",
    parse: "script",
    createCalendar: "script",
    translations: "script",
    notation: "script",
    onValueChange: "event",
    onFocusChange: "event",
    onViewChange: "event",
    onVisibleRangeChange: "event",
    onOpenChange: "event",
  },
  observe: ["min", "max", "step", "type", "autocomplete", ...STAND_IN_ATTRIBUTES],
  commands: COMMANDS,
  codeFirst: "fetched",
  idle,
};

export default declaration;
