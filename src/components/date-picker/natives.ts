/** Chooses the controls that a picker stands in for, and knows in what form each holds its date. */

import { isTag } from "../../core/runtime/dom.js";
import { element, isFree, isGenerated } from "../../core/runtime/generate.js";
import { authored } from "../../core/runtime/ledger.js";
import {
  type DateKind,
  detectFormat,
  type PrintedFormat,
  parseFormat,
  writePrinted,
} from "../../core/text/dates/index.js";
import { parseIso } from "../../core/text/dates/iso.js";
import { localeOf } from "../../families/entry/locale.js";
import { NATIVE } from "../../families/entry/natives.js";
import { perHost } from "../../families/entry/per-host.js";
import { writeIso } from "./iso.js";
import type { DateHost, Precision, WallDate } from "./types.js";
import { checkReadable, formatOfTexts, inZoneOf, isTimeOfDay, readHeld, withTime } from "./value-format.js";

const BY_TYPE: Record<string, Precision> = { date: "day", "datetime-local": "minute", month: "month", number: "year" };
const BY_KIND: Partial<Record<DateKind, Precision>> = { date: "day", datetime: "minute", month: "month", year: "year" };
const CONTROLS = "input:not(:scope [data-part=content] *)";
/** These are no concern of a picker's. */
const BYSTANDERS = /^(hidden|checkbox|radio|submit|button|reset|image)$/;
const UNSERVED = /^(time|week|color|range|file|password|email|url)$/;

const typeOf = (control?: Element): string => (control && authored(control, "type")?.toLowerCase()) || "";
const printedIn = (control: Element): string => authored(control, "value")?.trim() ?? "";

/** Whether a control takes any text, and not only the ISO form of its type. */
export const holdsText = (control?: Element): boolean => !Object.hasOwn(BY_TYPE, typeOf(control));

interface Formats {
  /** What they were worked out from. A new `lang` does not change what the server printed. */
  source?: string;
  common?: PrintedFormat;
  /** By control, since each may have its own zone. */
  own: Array<PrintedFormat | undefined>;
}

const formatsOf = perHost((_: DateHost): Formats => ({ own: [] }));

export const formatOf = (host: DateHost, index = 0): PrintedFormat | undefined =>
  formatsOf(host).own[index] ?? formatsOf(host).own[0];

/** The control for the date at an index. In a list, the first is the model for all. */
export function nativeAt(host: DateHost, index = 0): HTMLInputElement | undefined {
  const place = host.options.selectionMode === "multiple" ? 0 : index;
  return (host.parts(NATIVE)[place]?.element ?? host.find(NATIVE)[place]) as HTMLInputElement | undefined;
}

/** Whether a text input is for a time of day, as the second one of Django's `SplitDateTimeWidget` is. */
function isForTime(host: DateHost, control: Element, previous?: Element): boolean {
  if (!holdsText(control)) return false;
  const text = printedIn(control);
  if (text) return isTimeOfDay(text, localeOf(host), previous && printedIn(previous));
  // Django names the ends of a range just so. Left native, the input takes a date as well as a time.
  const names = [previous, control].map((each?: Element) => each && authored(each, "name"));
  return !host.options.selectionMode && /^(.*)_0 \1_1$/.test(names.join(" "));
}

/** The controls that hold dates, and all in one way. An input whose type says so goes before a text input. */
function servedOf(host: DateHost, controls: HTMLElement[]): HTMLElement[] {
  const dated = controls.filter(
    (each: HTMLElement, index: number) => !UNSERVED.test(typeOf(each)) && !isForTime(host, each, controls[index - 1]),
  );
  const model = dated.find((each: HTMLElement) => !holdsText(each));
  return dated.filter((each: HTMLElement) => !model || each.localName === "select" || typeOf(each) === typeOf(model));
}

function refuseControl(control: Element): never {
  const type = typeOf(control);
  const found = UNSERVED.test(type) ? `has type="${type}"` : `holds the time "${printedIn(control)}"`;
  throw new Error(`its input ${found}; expected a date, datetime-local, month, number or text input for a date`);
}

/**
 * In `prepare`: adopts the author's date inputs. One for a time beside them stays as it is, and so do those that the
 * selection mode has no use for. It throws where it cannot serve them, which leaves the host native.
 */
export function claimNatives(host: DateHost): HTMLElement[] {
  const { selectionMode, name } = host.options;
  const selector = selectionMode === "multiple" ? `${CONTROLS},select[multiple]` : CONTROLS;
  const controls = [...host.element.querySelectorAll<HTMLElement>(selector)].filter(
    (each: HTMLElement) => isFree(host, each) && !BYSTANDERS.test(typeOf(each)),
  );
  const served = servedOf(host, controls);
  const written = served.filter((each: HTMLElement) => !isGenerated(each));
  const isRange = selectionMode ? selectionMode === "range" : written.length === 2;
  if (!host.running) {
    const hasOwnField = !!name || host.find("input").length > 0 || host.find(NATIVE).length > 0;
    if (controls[0] && !served.length && !hasOwnField) refuseControl(controls[0]);
    // The calendar sets both ends.
    if (isRange && new Set(written.map((each: HTMLElement) => authored(each, "readonly") === null)).size > 1)
      throw new Error("one end of its range is read-only; expected both or neither");
  }
  const count = selectionMode === "multiple" ? served.length : isRange ? 2 : 1;
  for (const control of served.slice(0, count)) host.claim(control, NATIVE);
  for (const surplus of served.slice(count)) if (isGenerated(surplus)) surplus.remove();
  return host.find(NATIVE);
}

function printedTexts(control: HTMLElement): string[] {
  if (!isTag(control, "select")) {
    // A typed input drops what it cannot hold.
    return [element("input", { type: typeOf(control), value: printedIn(control) }).value];
  }
  const chosen = [...control.options].filter((option: HTMLOptionElement) => authored(option, "selected") !== null);
  return chosen.map(({ value }: HTMLOptionElement) => value);
}

function commonFormat(host: DateHost, texts: string[], isText: boolean): PrintedFormat | undefined {
  const { valueFormat } = host.options;
  const locale = localeOf(host);
  if (!isText) {
    if (valueFormat) host.report("data-value-format is set; expected a text input with it");
    checkReadable(texts, undefined, "a date with a year of four digits");
    return;
  }
  if (valueFormat) {
    const named = parseFormat(valueFormat, locale);
    checkReadable(texts, named, `a date in the format ${valueFormat}`);
    return named;
  }
  // A server that prints new values keeps its format, also where they alone would not tell it.
  const { common } = formatsOf(host);
  return common && texts.every((text: string) => readHeld(text, common)) ? common : formatOfTexts(texts, locale);
}

/** In `prepare`, once the controls are there. At the start it throws for text that it cannot read. */
export function settleFormats(host: DateHost): void {
  const { valueFormat, time, timeZone } = host.options;
  const formats = formatsOf(host);
  const natives = host.find(NATIVE);
  const inputs = natives.filter((each: HTMLElement) => each.localName === "input");
  const source = JSON.stringify([valueFormat, time, timeZone, inputs.map(typeOf), inputs.map(printedIn)]);
  if (source === formats.source) return;
  formats.source = source;
  try {
    formats.common = commonFormat(host, natives.flatMap(printedTexts).filter(Boolean), holdsText(natives[0]));
  } catch (error) {
    if (!host.running) throw error;
    host.report(error);
  }
  const { common } = formats;
  const format = time && common?.kind === "date" && !valueFormat ? withTime(common) : common;
  formats.own = natives.map((each: HTMLElement) => format && inZoneOf(printedIn(each), format, timeZone));
}

/** An edit keeps the zone of a text that a script or the starting data wrote, as it does that of a printed one. */
export function followZone(host: DateHost, text: string, index: number): void {
  const { own } = formatsOf(host);
  // A text input with no format of its own takes that of a timestamp, which has room for the zone.
  const isOpen = !formatOf(host, index) && holdsText(nativeAt(host, index)) && postedPrecision(host) === "minute";
  if (isOpen && parseIso(text).value?.offset !== undefined)
    own[index] = detectFormat(text, { locale: localeOf(host) }).value;
  own[index] &&= inZoneOf(text, own[index], host.options.timeZone);
}

/** What is posted is what the native input holds, where its type or its format says so. */
export function postedPrecision(host: DateHost): Precision {
  const { time, minView } = host.options;
  const native = nativeAt(host);
  if (!holdsText(native)) return BY_TYPE[typeOf(native)] as Precision;
  const printed = BY_KIND[formatOf(host)?.kind ?? "time"];
  if (printed === "minute" && time === false) return "day";
  return printed ?? (time ? "minute" : (minView ?? "day"));
}

/** By ISO text, how the server or a script wrote each date. One that is not edited is posted just so. */
export const spellingsOf = perHost((_: DateHost) => new Map<string, string>());

/** A date as the control at an index holds it. */
export function writeHeld(host: DateHost, date: WallDate, index: number): string {
  const iso = writeIso(date, postedPrecision(host));
  const spelling = spellingsOf(host).get(iso);
  if (spelling) return spelling;
  const native = nativeAt(host, index);
  const format = holdsText(native) && formatOf(host, index);
  if (format) return writePrinted(iso, format, host.options.timeZone);
  // Browsers differ in how many digits of a fraction they keep.
  return iso.includes(".") ? element("input", { type: typeOf(native), value: iso }).value : iso;
}
