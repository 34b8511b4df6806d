/** The limits and the step, from the host's options and from the native control. */
import { decimalOf } from "../../core/text/numbers/decimal.js";
import { nativeAttribute } from "../../families/entry/natives.js";
import type { Limits } from "./steps.js";
import type { NumberHost } from "./types.js";

export const isNumberControl = (host: NumberHost): boolean => nativeAttribute(host, "type")?.toLowerCase() === "number";

const settingOf = (host: NumberHost, key: "min" | "max" | "step"): string | undefined =>
  decimalOf(host.options[key] ?? nativeAttribute(host, key));

export function stepOf(host: NumberHost): string | undefined {
  const step = settingOf(host, "step");
  return Number(step) > 0 ? step : undefined;
}

/** The native input's `step`. With a format and no step, any number passes. */
export const nativeStep = (host: NumberHost): string | number | undefined =>
  host.options.step ?? nativeAttribute(host, "step") ?? (host.options.formatOptions && "any");

export function limitsOf(host: NumberHost): Limits {
  const [min, max] = [settingOf(host, "min"), settingOf(host, "max")];
  if (!isNumberControl(host) || /^any$/i.test(`${nativeStep(host)}`)) return { min, max };
  const { value, defaultValue } = host.options;
  const base = min ?? decimalOf(value ?? defaultValue ?? nativeAttribute(host, "value")) ?? "0";
  return { min, max, grid: { base, step: stepOf(host) ?? "1" } };
}

/** The keypads for numbers have no minus on iOS. */
export function inputModeOf(host: NumberHost): NumberHost["options"]["inputMode"] {
  const { inputMode, allowOverflow } = host.options;
  return inputMode ?? (Number(settingOf(host, "min")) >= 0 && !allowOverflow ? "decimal" : "text");
}
