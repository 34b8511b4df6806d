/** A control's native constraints, under the keywords that a schema would use. */
import { editedTexts, startingTexts } from "../../core/behaviours/field/length.js";
import { isCheckable } from "../markup/controls.js";
import { isCustom } from "../markup/custom.js";
import type { Control } from "../markup/dom.js";
import type { Fault, Field } from "./types.js";

type Broken = [keyword: string, params?: Fault["params"]];

/** Browsers check lengths only in text that was typed. It is still the visitor's when the form or a component wrote it. */
function wrongLength(control: Control): Broken | undefined {
  const { validity, value, minLength, maxLength } = control;
  const isChecked =
    !!value && editedTexts.get(control) === value && /^(text|search|url|tel|email|password)/.test(control.type);
  if (validity.tooShort || (isChecked && value.length < minLength)) return ["minLength", { limit: minLength }];
  if (validity.tooLong || (isChecked && maxLength >= 0 && value.length > maxLength))
    return ["maxLength", { limit: maxLength }];
}

/** Spaces alone count as nothing, though the browser takes them. */
const isMissing = (control: Control, field: Field): boolean =>
  control.validity.valueMissing || (control.required && !isCheckable(control) && field.entry.value === undefined);

function brokenBy(control: Control, field: Field): Broken | undefined {
  const { validity, type, value } = control;
  const isNumeric = type === "number" || type === "range";
  const limit = (text: string): Fault["params"] => ({ limit: isNumeric ? Number(text) : text });
  if (validity.badInput) return isNumeric ? ["type", { type: "number" }] : ["format", { format: type }];
  if (isMissing(control, field)) return ["required"];
  if (validity.typeMismatch) return ["format", { format: type === "url" ? "uri" : type }];
  const length = wrongLength(control);
  if (length) return length;
  if (validity.patternMismatch) return ["pattern", { pattern: control.pattern }];
  if (validity.rangeUnderflow) return ["minimum", limit(control.min)];
  if (validity.rangeOverflow) return ["maximum", limit(control.max)];
  // Steps count from a value that the server printed, and starting data stands for one.
  if (!validity.stepMismatch || value === startingTexts.get(control)) return;
  const step = Number(control.step || 1);
  // Steps count from `min`: with 1 and a step of 2, it is the odd numbers that are right.
  const isMultiple = isNumeric && Number.isInteger(Math.fround(Number(control.min) / step));
  return isMultiple && step === 1
    ? ["type", { type: "integer" }]
    : [isMultiple ? "multipleOf" : "step", { multipleOf: step }];
}

/** A custom element may keep its reason to itself. */
function customFault(control: Control, { path, entry }: Field): Fault | undefined {
  if (!control.matches(":invalid")) return;
  const message = control.validationMessage;
  if (control.validity?.valueMissing ?? (entry.value === undefined && !message))
    return { path, keyword: "required", params: {} };
  return message
    ? { path, keyword: "custom", params: {}, message, plain: true }
    : { path, keyword: "invalid", params: {} };
}

export function nativeFault(field: Field): Fault | undefined {
  const { path, live, host, standIns = [] } = field;
  const custom = live.find(isCustom);
  if (custom) return customFault(custom, field);
  const refused = [...live, ...standIns].find((each: Control) => each.validity.customError && each.validationMessage);
  // A component refuses a length in its own words, which `data-error-min-length` could not replace.
  const length = refused && host && wrongLength(refused);
  if (length) return { path, keyword: length[0], params: length[1] ?? {} };
  if (refused) return { path, keyword: "custom", params: {}, message: refused.validationMessage, plain: true };
  // The author's own input may stand in for a generated control, and still has its constraints.
  for (const control of [...live, ...standIns.filter(({ validity }: Control) => !validity.valid)]) {
    const isChecked = control.willValidate || (host && control.type === "hidden");
    const [keyword, params = {}] = (isChecked && brokenBy(control, field)) || [];
    if (keyword) return { path, keyword, params };
  }
}
