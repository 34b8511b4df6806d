/** The limits and the notation of a picker, from its options and its native input. */
import { authored } from "../../core/runtime/ledger.js";
import { cached } from "../../core/text/intl.js";
import { localeOf } from "../../families/entry/locale.js";
import { NATIVE } from "../../families/entry/natives.js";
import { limitsFrom, timeOf, unitOf } from "../../families/time/clock.js";
import type { TimeField } from "../../families/time/reading.js";
import type { TimeHost } from "./types.js";

const withClock = cached(
  (locale: string, hours: string): string =>
    `${new Intl.Locale(locale, { hourCycle: hours === "12" ? "h12" : "h23" })}`,
);

export function fieldOf(host: TimeHost): TimeField {
  const { min, max, step, hourCycle, value, defaultValue } = host.options;
  const native = host.first(NATIVE) as HTMLElement;
  const given: Record<string, string | undefined> = { min, max, step, value: value ?? defaultValue };
  const attribute = (name: string): string | null => given[name] ?? authored(native, name);
  const limits = limitsFrom(attribute);
  const locale = hourCycle ? withClock(localeOf(host), hourCycle) : localeOf(host);
  // A native input shows seconds where its steps can land on them, or the server printed some.
  return { host, limits, notation: { locale, unit: unitOf(limits.step, limits.base, timeOf(attribute("value"))) } };
}

export const isTime = (text: unknown): text is string => typeof text === "string" && timeOf(text) !== undefined;
