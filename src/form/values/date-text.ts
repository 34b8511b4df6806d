/** Dates and times in text inputs. The reader is large, so only forms that have such inputs load this. */
import { CAUSE_KEYS } from "../../core/text/dates/causes.js";
import {
  detectFormat,
  fitIso,
  type PrintedFormat,
  parseFormat,
  readDate,
  readPrinted,
  writePrinted,
} from "../../core/text/dates/index.js";
import { parseIso } from "../../core/text/dates/iso.js";
import { minutesOf, writeZone, zoneOf } from "../../core/text/dates/printed.js";
import { cached } from "../../core/text/intl.js";
import type { Dates, TextContext, TextReading } from "./text.js";

/** Where the server's text can be read in two ways, either serves, since the text is posted as it is. */
const formatOf = cached((printed: string, locale: string, pattern?: string): PrintedFormat | undefined => {
  const named = pattern && parseFormat(pattern, locale);
  if (named || !printed) return named || undefined;
  const detected = detectFormat(printed, { locale });
  return detected.problem ? detected.candidates?.[0] : detected.value;
});

function exampleOf({ locale, dateKind }: TextContext): string {
  const sample = new Date(2026, 11, 24, 14, 30);
  const day = dateKind !== "time" && ({ year: "numeric", month: "numeric", day: "numeric" } as const);
  return sample.toLocaleString(locale, { ...day, ...(dateKind !== "date" && { hour: "numeric", minute: "numeric" }) });
}

function write(iso: string, { printed, locale, valueFormat }: TextContext): string {
  const format = formatOf(printed, locale, valueFormat);
  const offset = parseIso(iso).value?.offset;
  // The value's own offset beats that of the printed text, or it would be another instant.
  const zoned =
    offset === undefined || (offset === 0 && format?.zone === "Z") ? format : format && { ...format, zone: undefined };
  return (zoned && writePrinted(iso, zoned, offset)) || iso;
}

/** A `date-time` without its offset would be another instant, and with one it must have seconds. */
function withZone(local: string, zone: string | undefined): string {
  const minutes = zone && local.includes("T") ? minutesOf(zone) : Number.NaN;
  if (Number.isNaN(minutes)) return local;
  return local.replace(/T\d\d:\d\d$/, "$&:00") + writeZone(zone?.[0] === "+" ? "xxx" : "XXX", minutes);
}

function read(text: string, context: TextContext): TextReading {
  const { locale, dateKind: kind, isHosted, isUntouched } = context;
  const format = formatOf(isUntouched ? text : context.printed, locale, context.valueFormat);
  const printed = format && readPrinted(text, format).value;
  if (printed && kind === "datetime") return { value: withZone(printed, zoneOf(text, format)) };
  if (printed) return { value: (kind === "date" && fitIso(printed, kind).value) || printed };
  if (!kind || isHosted) return { value: text };
  const { value, problem } = readDate(text, { locale, kind });
  if (value) return { value, tidy: write(value, context) };
  const key = problem && CAUSE_KEYS[problem];
  const params = { format: kind.replace("datetime", "date-time"), example: exampleOf(context) };
  return { value: text, issue: key ? { keyword: "format", params, message: `date-picker.${key}` } : undefined };
}

export default { read, write } satisfies Dates;
