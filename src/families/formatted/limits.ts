import { element } from "../../core/runtime/generate.js";

/** Whether a control's `pattern` or `maxlength` would refuse a text. */
export function breaksLimits(control: HTMLInputElement, value: string): boolean {
  const { pattern, maxLength } = control;
  if (maxLength >= 0 && value.length > maxLength) return true;
  return !!pattern && element("input", { pattern, value }).validity.patternMismatch;
}
