/** A control's native constraints, under the keywords that a schema would use. */
import type { Control, Fault, Field } from "./types.js";

type Broken = [keyword: string, params?: Fault["params"]];

function brokenBy(control: Control, field: Field): Broken | undefined {
  const { validity, type, value, minLength, maxLength } = control;
  const isNumeric = type === "number" || type === "range";
  const limit = (text: string): Fault["params"] => ({ limit: isNumeric ? Number(text) : text });
  if (validity.badInput) return isNumeric ? ["type", { type: "number" }] : ["format", { format: type }];
  const isEmpty = type === "checkbox" ? !field.live.some((each) => each.checked) : field.entry.value === undefined;
  if (isEmpty) return control.required && !control.readOnly ? ["required"] : undefined;
  if (!value.trim()) return;
  if (validity.typeMismatch) return ["format", { format: type === "url" ? "uri" : type }];
  // Browsers check lengths only in text that was typed.
  if (value.length < minLength) return ["minLength", { limit: minLength }];
  if (maxLength >= 0 && value.length > maxLength) return ["maxLength", { limit: maxLength }];
  if (validity.patternMismatch) return ["pattern", { pattern: control.pattern }];
  if (validity.rangeUnderflow) return ["minimum", limit(control.min)];
  if (validity.rangeOverflow) return ["maximum", limit(control.max)];
  if (!validity.stepMismatch) return;
  const step = Number(control.step || 1);
  // Steps count from `min`: with 1 and a step of 2, it is the odd numbers that are right.
  const isMultiple = isNumeric && Number.isInteger(Math.fround(Number(control.min) / step));
  return isMultiple && step === 1
    ? ["type", { type: "integer" }]
    : [isMultiple ? "multipleOf" : "step", { multipleOf: step }];
}

export function nativeFault(field: Field): Fault | undefined {
  const { path, live } = field;
  const custom = live.find((control: Control) => control.validity.customError && control.validationMessage);
  if (custom) return { path, keyword: "custom", params: {}, message: custom.validationMessage, plain: true };
  for (const control of live) {
    const [keyword, params = {}] = brokenBy(control, field) ?? [];
    if (keyword) return { path, keyword, params };
  }
}
