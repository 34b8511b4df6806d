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
    /** The number. This applies at the start, and whenever you change it. @default none */
    value: number,
    /** The number at the start. @default the native input's */
    defaultValue: number,
    // It starts the host, and the code that checks it comes with the machine.
    valueFormat: "string",
    ...fieldOptions,
    /** The lowest number that is allowed. @default the native input's */
    min: "number",
    /** The highest number that is allowed. @default the native input's */
    max: "number",
    /** How much a button or an arrow key changes the number. @default the native input's, else `1` */
    step: "number",
    /** How much Page Up and Page Down change the number, and an arrow key with Shift. @default ten steps */
    largeStep: "number",
    /** How much an arrow key with Alt changes the number. @default a tenth of a step */
    smallStep: "number",
    formatOptions: {
      group: {
        /** Shows the number plain, as money, as a percentage or with a unit. @default `decimal` */
        style: ["decimal", "currency", "percent", "unit"],
        /** The code of the currency for the style `currency`, such as `EUR`. @default none */
        currency: "string",
        /** How the currency is written. @default `symbol` */
        currencyDisplay: ["symbol", "narrowSymbol", "code", "name"],
        /** With `accounting`, a negative amount stands in brackets where the locale does that. @default `standard` */
        currencySign: ["standard", "accounting"],
        /** Shows the number in full, with an exponent, or shortened as in 1.2K. @default `standard` */
        notation: ["standard", "scientific", "engineering", "compact"],
        /** Whether the notation `compact` writes "K" or "thousand". @default `short` */
        compactDisplay: ["short", "long"],
        /** The unit for the style `unit`, such as `kilogram`. @default none */
        unit: "string",
        /** How fully the unit is written. @default `short` */
        unitDisplay: ["short", "narrow", "long"],
        /** The digits in which the number is shown, such as `arab`. @default the locale's */
        numberingSystem: "string",
        /** Shows separators between groups of digits. @default `true` */
        useGrouping: "boolean",
        /** Pads the number with leading zeros to this many digits. @default `1` */
        minimumIntegerDigits: "number",
        /** The fewest decimals that show. @default the currency's, else `0` */
        minimumFractionDigits: "number",
        /** The most decimals that the visitor may enter. @default no limit, apart from the currency's */
        maximumFractionDigits: "number",
        /** The fewest significant digits that show. @default none */
        minimumSignificantDigits: "number",
        /** The most significant digits that the visitor may enter. @default no limit */
        maximumSignificantDigits: "number",
      },
    },
    /**
     * Has no effect, because the field reads the text as a number itself. Put a `pattern` on a native text input
     * instead.
     * @default none
     */
    pattern: "string",
    /** The keyboard that a phone shows. @default `decimal` if the minimum is 0 or more, else `text` */
    inputMode: ["text", "tel", "numeric", "decimal"],
    /** Lets the mouse wheel step the number while the input has the focus. @default `false` */
    allowMouseWheel: "boolean",
    /** Lets the buttons, the keys and `set-value` go past the minimum and the maximum. */
    allowOverflow: "boolean",
    /**
     * Moves a number that is out of range to the nearest limit when the focus leaves, instead of refusing it.
     * @default `false`
     */
    clampValueOnBlur: "boolean",
    /** Moves the focus to the input when the visitor presses a button. */
    focusInputOnChange: "boolean",
    /** Goes on stepping while a button is held down. */
    spinOnPress: "boolean",
    /** Replaces the labels that this host writes for the visitor. @default messages in the page's language */
    translations: "script",
    /** The number has changed. */
    onValueChange: "event",
    /** The visitor has left the input, or has pressed Enter in it. */
    onValueCommit: "event",
    /** The number is below the minimum or above the maximum. */
    onValueInvalid: "event",
    /** The input has gained or lost the focus. */
    onFocusChange: "event",
  },
  observe: ["min", "max", "step", ...STAND_IN_ATTRIBUTES],
  commands: [
    /** The number as the input shows it. */
    "value",
    /** The number, or `NaN` if there is none. */
    "valueAsNumber",
    /** Whether the input is empty. */
    "empty",
    /** Whether the number is out of range, or the field is marked as invalid. */
    "invalid",
    /** Sets the number. */
    "setValue",
    /** Empties the input. */
    "clearValue",
    /** Raises the number by one step. */
    "increment",
    /** Lowers the number by one step. */
    "decrement",
    /** Sets the number to the minimum. */
    "setToMin",
    /** Sets the number to the maximum. */
    "setToMax",
    /** Moves the focus to the input. */
    "focus",
    /** Whether the input has the focus. */
    "focused",
  ],
  codeFirst: "run",
  idle,
};

export default declaration;
