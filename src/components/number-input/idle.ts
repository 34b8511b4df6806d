import { keepCodeOrder } from "../../core/behaviours/code-order.js";
import { drawTextInput, STAND_IN_ATTRIBUTES } from "../../core/behaviours/field/idle-stand-in.js";
import type { IdleDeclaration, IdleHost, OptionDetails } from "../../core/declaration.js";
import { translate } from "../../core/messages/translate.js";
import { numberFormat } from "../../core/text/intl.js";
import { decimalOf } from "../../core/text/numbers/decimal.js";
import { drawBehind, placeholderOf, plainControl } from "../../families/entry/idle.js";
import { localeOf } from "../../families/entry/locale.js";
import { NATIVE } from "../../families/entry/natives.js";
import { fieldOptions } from "../../families/entry/options.js";
import { ensureControl } from "./control.js";
import { editingFormat, exactly, hasNotation } from "./format.js";
import { inputModeOf, limitsOf, nativeStep } from "./limits.js";
import { isAtEnd, isTooHigh, isTooLow } from "./steps.js";
import type { NumberInput } from "./types.js";

/** No number, or one whose digits every format can show. */
const SHORT_NUMBER = /^(-?\d{1,15}(\.\d{1,15})?)?$/;

/** With these, a running host may find that the text does not read as its number, and show bare digits. */
const RARE_FORMATS = /^(numberingSystem|minimum(Integer|Significant)Digits)$/;

const BUTTONS = [
  ["decrement", "less", -1],
  ["increment", "more", 1],
] as const;

/** Returns nothing for a format that only a running host shows or reports. */
function textFor(host: IdleHost<NumberInput>, number: string | undefined): string | undefined {
  const display = { locale: localeOf(host), options: host.options.formatOptions ?? {} };
  if (hasNotation(display) || Object.keys(display.options).some((name: string) => RARE_FORMATS.test(name))) return;
  try {
    // The editing format overrides digits that may be at fault.
    numberFormat(display.locale, display.options);
    const format = editingFormat(display);
    if (number === undefined) return "";
    const text = format.format(exactly(number));
    // Some languages say "two days" in one word.
    return /\p{Nd}/u.test(text) ? text : undefined;
  } catch {
    return undefined;
  }
}

function idle(host: IdleHost<NumberInput>): boolean {
  const native = plainControl(host, "input[type=number i]", [
    "formatOptions",
    "min",
    "max",
    "step",
    "largeStep",
    "smallStep",
    "inputMode",
    "allowMouseWheel",
    "spinOnPress",
  ]);
  if (!native || !SHORT_NUMBER.test(native.value)) return false;
  host.claim(native, NATIVE);
  host.scan({ [NATIVE]: {} });
  const number = decimalOf(native.value);
  const limits = limitsOf(host);
  const text = textFor(host, number);
  if (text === undefined || (number && (isTooLow(number, limits) || isTooHigh(number, limits)))) return false;
  const { min, max } = host.options;
  const parts = ensureControl(host);
  keepCodeOrder(host, "input", "value-text");
  host.draw("root", host.element);
  host.draw("control", parts.control, { role: "group" });
  drawTextInput(host, parts.input as HTMLInputElement, text, {
    ...drawBehind(host, native, parts.input, { min, max, step: nativeStep(host) }),
    type: "text",
    role: "spinbutton",
    inputMode: inputModeOf(host),
    autoCorrect: "off",
    placeholder: placeholderOf(native),
    "aria-valuemin": limits.min,
    "aria-valuemax": limits.max,
    "aria-valuenow": number,
    "aria-valuetext": text || undefined,
  });
  for (const [name, key, direction] of BUTTONS) {
    const disabled = isAtEnd(number, direction, limits);
    const label = translate(host, `number-input.${key}`);
    const props = { type: "button", tabIndex: -1, disabled, "data-disabled": disabled, "aria-label": label };
    host.draw(`${name}-trigger`, parts[name], props);
  }
  return true;
}

const number: OptionDetails<string> = {
  type: "string",
  parse: (text: string) => decimalOf(text) && text,
  expected: "a number such as 1234.5",
};

const declaration: IdleDeclaration<NumberInput> = {
  options: {
    value: number,
    defaultValue: number,
    // It starts the host, and the code that checks it comes with the machine.
    valueFormat: "string",
    ...fieldOptions,
    min: "number",
    max: "number",
    step: "number",
    largeStep: "number",
    smallStep: "number",
    formatOptions: {
      group: {
        style: ["decimal", "currency", "percent", "unit"],
        currency: "string",
        currencyDisplay: ["symbol", "narrowSymbol", "code", "name"],
        currencySign: ["standard", "accounting"],
        notation: ["standard", "scientific", "engineering", "compact"],
        compactDisplay: ["short", "long"],
        unit: "string",
        unitDisplay: ["short", "narrow", "long"],
        numberingSystem: "string",
        useGrouping: "boolean",
        minimumIntegerDigits: "number",
        minimumFractionDigits: "number",
        maximumFractionDigits: "number",
        minimumSignificantDigits: "number",
        maximumSignificantDigits: "number",
      },
    },
    pattern: "string",
    inputMode: ["text", "tel", "numeric", "decimal"],
    allowMouseWheel: "boolean",
    allowOverflow: "boolean",
    clampValueOnBlur: "boolean",
    focusInputOnChange: "boolean",
    spinOnPress: "boolean",
    translations: "script",
    onValueChange: "event",
    onValueCommit: "event",
    onValueInvalid: "event",
    onFocusChange: "event",
  },
  observe: ["min", "max", "step", ...STAND_IN_ATTRIBUTES],
  commands: [
    "value",
    "valueAsNumber",
    "empty",
    "invalid",
    "setValue",
    "clearValue",
    "increment",
    "decrement",
    "setToMin",
    "setToMax",
    "focus",
    "focused",
  ],
  codeFirst: "run",
  idle,
};

export default declaration;
