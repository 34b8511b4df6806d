/** A picker around one valid date input can rest. Its sketch shows the date as the running one would. */

import { GregorianCalendar } from "@internationalized/date";
import { onAssignment } from "../../core/behaviours/field/assignment.js";
import { MEMO } from "../../core/behaviours/field/field.js";
import { afterRest, restingOnNative, type Sketch } from "../../core/behaviours/field/resting.js";
import { REFUSED } from "../../core/behaviours/field/validity.js";
import type { ParkedHost } from "../../core/declaration.js";
import { translate } from "../../core/messages/translate.js";
import { authored, GENERATED } from "../../core/runtime/ledger.js";
import { cached } from "../../core/text/intl.js";
import { ensureButton } from "../../families/entry/generate.js";
import { localeOf } from "../../families/entry/locale.js";
import { shownTexts, showText } from "../../families/entry/visible.js";
import { readIso } from "./iso.js";
import { defaultCalendarOf } from "./locale.js";
import { numericPieces, placeholderOf, textOf } from "./notation.js";
import { lettersOf } from "./settings.js";
import { CALENDAR } from "./structure.js";
import type { DateHost, DatePicker } from "./types.js";

/** The options that change nothing until the calendar opens. */
const HARMLESS = /^(on[A-Z]|locale|positioning|numOfMonths|fixedWeeks|showWeekNumbers|quickJump|startOfWeek|\w+On[CS])/;
/** The markup that has more to show than a date, or is in use. */
const UNUSUAL = `[data-part]:not([${GENERATED}]),label:not([for]),[readonly],:disabled,input:focus`;

const placeholderFor = cached((locale: string, letters: Record<string, string>): string => {
  const today = readIso("2001-01-01") as never;
  return placeholderOf({ locale, calendar: new GregorianCalendar(), precision: "day", today }, letters);
});

const isFilled = (input: HTMLInputElement): boolean => input.value !== (shownTexts.get(input) ?? "");

/** Only a running picker can read what a script writes to the sketch. */
function wakeWhenFilled(host: DateHost, input: HTMLInputElement): void {
  function wake(): void {
    if (host.running || !isFilled(input)) return;
    const { value } = input;
    host.refresh();
    host.flush();
    input.value = value;
  }
  onAssignment(input, wake);
  input.addEventListener("input", wake);
}

function drawClosed(host: DateHost, native: HTMLInputElement, { standIn, draw }: Sketch): boolean {
  const locale = localeOf(host);
  const { value, validity } = native;
  const date = readIso(value);
  const isPlain = value ? date && value >= "1000" && validity.valid : !validity.badInput;
  if (!isPlain || defaultCalendarOf(locale) !== "gregory") return false;
  const control = host.ensure("control", { tag: "div", place: (made: HTMLElement) => native.after(made) });
  draw(control);
  const input = host.ensure("input", { tag: "input", within: control }) as HTMLInputElement;
  if (isFilled(input)) return false;
  if (!shownTexts.has(input)) wakeWhenFilled(host, input);
  showText(input, date ? textOf(numericPieces(locale, date)) : "");
  draw(input, {
    ...standIn,
    type: "text",
    autoComplete: "off",
    // An input that belongs to no form is not emptied by a reset.
    form: "",
    placeholder: authored(native, "placeholder") || placeholderFor(locale, lettersOf(host)),
  });
  draw(ensureButton(host, "trigger", CALENDAR, { within: control }), {
    type: "button",
    "aria-label": translate(host, "date-picker.open"),
    "aria-haspopup": "grid",
    "aria-expanded": false,
    "data-state": "closed",
  });
  return true;
}

function inputOf({ element, options }: ParkedHost<DatePicker>): HTMLInputElement | undefined {
  const natives = element.querySelectorAll<HTMLInputElement>("input:not([data-part])");
  const native = natives[0];
  for (const name in options) if (!HARMLESS.test(name)) return;
  if (
    native?.type !== "date" ||
    natives[1] ||
    element.querySelector(UNUSUAL) ||
    element.matches(`[${MEMO}],[${REFUSED}]`)
  )
    return;
  // A snapshot would lose what the visitor entered, unless the bridge notes it.
  if (native.value === native.defaultValue) return native;
}

export const resting = restingOnNative(inputOf, drawClosed);

export const afterPickerRest = afterRest<DatePicker>(({ api: { value, valueAsString, view } }: DateHost) => ({
  value,
  valueAsString,
  view,
}));
