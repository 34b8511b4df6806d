import { translate } from "../../core/messages/translate.js";
import { entryOf, readingOf } from "./entry.js";
import { isTooLarge } from "./posting.js";
import { isTooHigh, isTooLow } from "./steps.js";
import type { NumberHost } from "./types.js";

/** Why the text cannot be sent, or an empty string. */
export function problemOf(host: NumberHost): string {
  const entry = entryOf(host);
  const { limits, display } = entry;
  const reading = readingOf(host);
  const example = display.options.style === "percent" ? "0.125" : "1234.5";
  const say = (key: string, number: string = example, more?: Record<string, string>, general?: string): string =>
    translate(host, `number-input.${key}`, { number: entry.format(number), ...more }, general);
  if (reading.problem === "empty" || host.prop("readOnly") || host.prop("disabled")) return "";
  if (reading.problem) {
    const [first = "", second = ""] = reading.candidates?.map((each: string) => entry.format(each)) ?? [];
    const key = reading.problem === "not-a-number" ? "unreadable" : reading.problem;
    const currency = display.options.currency?.toUpperCase() ?? "";
    return say(key, example, { first, second, currency }, "number-input.unreadable");
  }
  const { value } = reading;
  if (isTooLow(value, limits)) return say("too-low", limits.min);
  if (isTooHigh(value, limits)) return say("too-high", limits.max);
  if (isTooLarge(value, host)) return say("unreadable");
  const rounding = entry.roundingFor(value);
  return rounding ? say("too-precise", rounding) : "";
}
