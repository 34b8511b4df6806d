import { drawAll } from "../../core/behaviours/draw.js";
import { drawTextInput, STAND_IN_ATTRIBUTES } from "../../core/behaviours/field/idle-stand-in.js";
import type { IdleDeclaration, IdleHost, OptionDetails, PartProps } from "../../core/declaration.js";
import { translate } from "../../core/messages/translate.js";
import { safeId } from "../../core/runtime/names.js";
import { parseList } from "../../core/runtime/options.js";
import { drawBehind, plainControl } from "../../families/entry/idle.js";
import { NATIVE, nativeAttribute } from "../../families/entry/natives.js";
import { fieldOptions } from "../../families/entry/options.js";
import { nameWithinField } from "../../families/entry/visible.js";
import { CODE_INPUT, countOf, ensureBoxes, keepLeftToRight } from "./control.js";
import type { PinInput } from "./types.js";

/** The props that all boxes have. */
function boxProps(host: IdleHost<PinInput>): PartProps {
  const {
    type = "numeric",
    placeholder = "○",
    otp = nativeAttribute(host, "autocomplete") === "one-time-code",
    mask = nativeAttribute(host, "type") === "password",
  } = host.options;
  const isNumeric = type === "numeric";
  return {
    type: mask ? "password" : isNumeric ? "tel" : "text",
    inputMode: isNumeric ? "numeric" : "text",
    autoComplete: otp ? "one-time-code" : "off",
    autoCapitalize: "none",
    placeholder,
  };
}

function idle(host: IdleHost<PinInput>): boolean {
  const native = plainControl(host, CODE_INPUT, [
    "count",
    "type",
    "pattern",
    "otp",
    "mask",
    "placeholder",
    "autoSubmit",
    "blurOnComplete",
    "selectOnFocus",
  ]);
  if (!native) return false;
  const { value } = native;
  const count = countOf(host, native);
  // A code that is printed in groups has to be read, and a part of one holds the form.
  if (value && (value.length !== count || /[^a-z\d]/i.test(value))) return false;
  host.claim(native, NATIVE);
  host.scan({ [NATIVE]: {} });
  const boxes = ensureBoxes(host, count);
  keepLeftToRight(host);
  const tabStop = boxes.at(value ? -1 : 0) as HTMLElement;
  const shared = { ...drawBehind(host, native, boxes[0] as HTMLElement), ...boxProps(host) };
  host.draw("root", host.element, { "data-complete": !!value });
  drawAll(host, "control", { role: "group" });
  for (const [index, box] of boxes.entries()) {
    const props: PartProps = {
      ...shared,
      id: safeId(`pin-input:${host.id}:${index}`),
      tabIndex: box === tabStop ? 0 : -1,
      enterKeyHint: index === count - 1 ? "done" : "next",
      dir: undefined,
      "data-index": index,
      "data-filled": !!value,
      "data-complete": !!value,
    };
    nameWithinField(props, translate(host, "pin-input.box", { number: index + 1, count }));
    drawTextInput(host, box as HTMLInputElement, value[index] ?? "", props);
  }
  return true;
}

/** `1,2,3` and `123` are the same. */
const characters: OptionDetails<string[]> = {
  type: "list",
  parse: (text: string) => parseList(text)?.flatMap((entry: string) => [...entry]),
};

function parsePattern(text: string): string | undefined {
  try {
    return new RegExp(text) && text;
  } catch {
    return undefined;
  }
}

const declaration: IdleDeclaration<PinInput> = {
  options: {
    value: characters,
    defaultValue: characters,
    ...fieldOptions,
    count: "number",
    type: ["numeric", "alphabetic", "alphanumeric"],
    pattern: { type: "string", parse: parsePattern, expected: "a regular expression" },
    otp: "boolean",
    mask: "boolean",
    placeholder: "text",
    autoFocus: "boolean",
    autoSubmit: "boolean",
    blurOnComplete: "boolean",
    selectOnFocus: "boolean",
    sanitizeValue: "script",
    translations: "script",
    onValueChange: "event",
    onValueComplete: "event",
    onValueInvalid: "event",
  },
  observe: ["maxlength", ...STAND_IN_ATTRIBUTES],
  commands: [
    "value",
    "valueAsString",
    "complete",
    "count",
    "items",
    "setValue",
    "setValueAtIndex",
    "clearValue",
    "focus",
  ],
  codeFirst: "run",
  idle,
};

export default declaration;
