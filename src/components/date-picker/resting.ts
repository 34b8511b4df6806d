/**
 * A picker around one valid date input can rest: it shows the date as the running one would, and has no machine until
 * the visitor, a script or the browser touches it.
 */
import { GregorianCalendar } from "@internationalized/date";
import { onAssignment } from "../../core/behaviours/field/controls.js";
import { MEMO } from "../../core/behaviours/field/field.js";
import { labelIds } from "../../core/behaviours/field/stand-in.js";
import type { Hooks, PartProps } from "../../core/declaration.js";
import { translate } from "../../core/messages/translate.js";
import { element as create, generated } from "../../core/runtime/generate.js";
import { authored, stamp } from "../../core/runtime/ledger.js";
import { inherited } from "../../core/runtime/options.js";
import { adoptRules } from "../../families/entry/base-rules.js";
import { icon } from "../../families/entry/generate.js";
import { cached, usableLocale } from "../../families/entry/intl.js";
import { readIso } from "./iso.js";
import { defaultCalendarOf } from "./locale.js";
import { dateFormat, instantOf, NUMERIC, placeholderOf } from "./notation.js";
import { lettersOf } from "./settings.js";
import { CALENDAR } from "./structure.js";
import type { DateHost, DatePicker, WallDate } from "./types.js";

/** The options that change nothing until the calendar opens. */
const HARMLESS = /^(on[A-Z]|locale|positioning|numOfMonths|fixedWeeks|showWeekNumbers|quickJump|startOfWeek|\w+On[CS])/;
/** The markup that has more to show than a date. */
const UNUSUAL = "[data-part]:not([data-scope]),label:not([for]),[readonly],[aria-invalid],:disabled";
const HIDDEN = "&[aria-hidden]:is(input){position:absolute;inline-size:1px;block-size:1px;clip-path:inset(50%)}";

/** By host element, the date that is shown and the way to stop watching its input. */
const resters = new WeakMap<EventTarget, { host: DateHost; shown: string; unwatch(): void }>();

const placeholderFor = cached((locale: string, letters: Record<string, string>): string => {
  const today = readIso("2001-01-01") as never;
  return placeholderOf({ locale, calendar: new GregorianCalendar(), precision: "day", today }, letters);
});

let modelControl: HTMLElement | undefined;

/** What a running picker generates for one date, as a copy, which is quicker. */
function restingControl(host: DateHost, native: HTMLElement): void {
  if (host.element.querySelector("[data-part=control]")) return;
  const trigger = (): HTMLElement => create("button", { "data-part": "trigger" }, icon(CALENDAR));
  modelControl ??= create("div", { "data-part": "control" }, create("input", { "data-part": "input" }), trigger());
  const control = modelControl.cloneNode(true) as HTMLElement;
  for (const each of [control, ...control.children]) generated(each);
  native.after(control);
}

function wake({ currentTarget }: Event): void {
  const host = currentTarget && resters.get(currentTarget)?.host;
  host?.page.instanceOf(host.element, host.kind)?.wake();
}

/** Browsers restore values after scripts have run, and not all of them say so. */
function onPageShow(): void {
  setTimeout(() => {
    for (const element of document.querySelectorAll(".date-picker-js")) {
      const rester = resters.get(element);
      if (rester && element.querySelector("input")?.value !== rester.shown) rester.host.refresh();
    }
  });
}

function watch(host: DateHost, native: HTMLInputElement): void {
  resters.get(host.element)?.unwatch();
  resters.set(host.element, { host, shown: native.value, unwatch: onAssignment(native, () => host.refresh()) });
  host.element.addEventListener("invalid", wake, true);
  addEventListener("pageshow", onPageShow);
}

export function restingPicker(host: DateHost): Record<string, PartProps> | undefined {
  const { element, options } = host;
  const [native, ...others] = element.querySelectorAll<HTMLInputElement>("input:not([data-part])");
  const isPlain = Object.keys(options).every((name: string) => HARMLESS.test(name)) && !element.querySelector(UNUSUAL);
  if (native?.type !== "date" || others.length || !isPlain || element.hasAttribute(MEMO)) return;
  const { value, validity } = native;
  const locale = usableLocale(options.locale ?? inherited(element, "lang"));
  const date = readIso(value);
  // A snapshot would lose what the visitor entered, unless the bridge notes it.
  if (value !== native.defaultValue || (value && (!date || value < "1000" || !validity.valid))) return;
  if (defaultCalendarOf(locale) !== "gregory" || native.matches(":focus")) return;

  options.locale = locale;
  watch(host, native);
  adoptRules(host, HIDDEN);
  stamp(native, { tabindex: -1, "aria-hidden": true }, host.kind);
  restingControl(host, native);
  const hasLabel = native.id || element.closest("label");
  return {
    root: { "data-state": "closed" },
    control: {},
    input: {
      type: "text",
      autocomplete: "off",
      // As an attribute, it also outlasts a reset.
      value: value && dateFormat(locale, NUMERIC).format(instantOf(date as WallDate)),
      placeholder: authored(native, "placeholder") || placeholderFor(locale, lettersOf(host)),
      "aria-label": authored(native, "aria-label"),
      "aria-labelledby": authored(native, "aria-labelledby") || (hasLabel && labelIds(native, host.id)) || undefined,
      "aria-describedby": authored(native, "aria-describedby"),
      "aria-required": native.required || undefined,
    },
    trigger: {
      type: "button",
      "aria-label": translate(host, "date-picker.open"),
      "aria-haspopup": "grid",
      "aria-expanded": false,
      "data-state": "closed",
    },
  };
}

/** A script wakes a host after it has changed the input, so the machine saw no change to report. */
export default function endRest(host: DateHost): Hooks<DatePicker> {
  const rester = resters.get(host.element);
  resters.delete(host.element);
  rester?.unwatch();
  host.element.removeEventListener("invalid", wake, true);
  return {
    started(): void {
      const { value, valueAsString, valueAsIso, view } = host.api;
      if (!rester || rester.shown === `${valueAsIso}`) return;
      queueMicrotask(() => host.emit("value-change", { value, valueAsString, view }));
    },
  };
}
