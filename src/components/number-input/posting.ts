/** The number as the native control holds it: plain, or in the format in which the server printed a text input. */
import { inputs } from "../../core/behaviours/field/controls.js";
import { field } from "../../core/behaviours/field/field.js";
import type { Behaviour } from "../../core/declaration.js";
import { isGenerated } from "../../core/runtime/generate.js";
import {
  compareDecimals,
  decimalOf,
  formatOfSample,
  marksOf,
  PLAIN_FORMAT,
  readPrintedNumber,
  shortestDecimal,
  type ValueFormat,
  writeNumber,
} from "../../core/text/numbers/index.js";
import { localeOf } from "../../families/entry/locale.js";
import { NATIVE, nativeAttribute } from "../../families/entry/natives.js";
import { perHost } from "../../families/entry/per-host.js";
import { entryOf, readingOf, textOf } from "./entry.js";
import { isNumberControl } from "./limits.js";
import type { NumberHost, NumberInput } from "./types.js";

/** The host's attributes give a plain number, and the control gives its text. */
export type Given = string | { posted: string };

/** A native number input drops what a double cannot hold. */
export const isTooLarge = (number: string, host: NumberHost): boolean =>
  isNumberControl(host) && !Number.isFinite(Number(number));

/** The printed text is read once, because it could mean another number in a locale that the page switches to. */
const printedOf = perHost((_: NumberHost): { text?: string; format: ValueFormat } => ({ format: PLAIN_FORMAT }));

/** At the start it throws if the printed text is not one number, which leaves the control native. */
function valueFormatOf(host: NumberHost): ValueFormat {
  if (isNumberControl(host)) return PLAIN_FORMAT;
  const { valueFormat, value, defaultValue } = host.options;
  const named = valueFormat ? formatOfSample(valueFormat) : undefined;
  const printed = printedOf(host);
  const text = nativeAttribute(host, "value");
  if (text && text !== printed.text) {
    const { value: read, problem } = readPrintedNumber(text, localeOf(host), named);
    if (problem && !host.running && (value ?? defaultValue) === undefined) {
      const found = `the input's value is "${text.slice(0, 80)}"`;
      throw new Error(
        problem === "ambiguous"
          ? `${found}, which can be read two ways; expected data-value-format with a sample such as 1.234,5 or 1234.5`
          : `${found}; expected a number`,
      );
    }
    // Bare digits show no format, so one that an earlier text showed stands.
    if (read && /[^-+\d]/.test(text)) printed.format = read.format;
    printed.text = text;
  }
  return named ?? printed.format;
}

const numberIn = (posted: string, host: NumberHost): string | undefined =>
  readPrintedNumber(posted, localeOf(host), valueFormatOf(host)).value?.number;

/** The text to show. What a control holds that is no number is shown as it is, to be mended. */
export function textFor(given: Given | undefined, host: NumberHost): string {
  const entry = entryOf(host);
  if (typeof given !== "object") return entry.write(decimalOf(given));
  const number = numberIn(given.posted, host);
  return number === undefined && given.posted ? entry.replace(given.posted) : entry.write(number);
}

/**
 * Where a dot groups digits, a localised Django field reads `3.125` as 3125, and nothing on the page says whether the
 * field is localised. Both sorts read `3.125e0` alike.
 */
function unmistakable(text: string, host: NumberHost): string {
  const native = host.first(NATIVE) as HTMLInputElement;
  const isGuessed = valueFormatOf(host) === PLAIN_FORMAT && marksOf(localeOf(host)).group === ".";
  const isAtRisk = isGuessed && /^-?\d+\.\d{3}$/.test(text) && !native.hasAttribute("pattern");
  return isAtRisk && native.form?.querySelector("[name=csrfmiddlewaretoken]") ? `${text}e0` : text;
}

function postedText(host: NumberHost): string {
  const native = host.first(NATIVE) as HTMLInputElement | undefined;
  const { value: number, problem } = readingOf(host);
  const format = valueFormatOf(host);
  const isTextInput = !!native && !isNumberControl(host) && !isGenerated(native);
  // A form that skips validation posts the refused text, as it would without the script.
  if (number === undefined) return isTextInput && problem !== "empty" ? textOf(host) : "";
  if (isTooLarge(number, host)) return "";
  // The input's `pattern` or `minlength` may ask for the zeros that the visitor typed.
  if (isTextInput && entryOf(host).isEdited) {
    const isPadded = !format.group && /^0\d+$/.test(textOf(host)) && decimalOf(textOf(host)) === number;
    return unmistakable(writeNumber(isPadded ? textOf(host) : number, format), host);
  }
  // The server's `3.50` stays as it is for as long as the number does.
  const held = numberIn(native?.value ?? "", host);
  const isHeld = native && held !== undefined && !compareDecimals(held, number);
  return isHeld ? native.value : writeNumber(shortestDecimal(number), format);
}

function toValues(given: Given, host: NumberHost): string[] {
  if (typeof given === "object") return given.posted ? [given.posted] : [];
  const number = decimalOf(given);
  return number === undefined ? [] : [writeNumber(number, valueFormatOf(host))];
}

export const isChanging = (host: NumberHost): boolean =>
  host.service.state.matches("before:spin", "spinning", "scrubbing") || entryOf(host).isTyping;

export const posting: Behaviour<NumberInput> = field<NumberInput, Given>({
  part: NATIVE,
  io: inputs,
  get: (_, host: NumberHost) => ({ posted: postedText(host) }),
  set: (_, given: Given, host: NumberHost) => host.service.context.set("value", textFor(given, host)),
  toValues,
  toState: ([posted = ""]: string[]) => ({ posted }),
  isChanging,
});
