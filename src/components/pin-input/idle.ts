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
    /** The characters of the code. This applies at the start, and whenever you change it. @default none */
    value: characters,
    /** The characters of the code at the start. @default the native input's */
    defaultValue: characters,
    ...fieldOptions,
    /** How many boxes are generated, up to 64. @default the native input's `maxlength`, else `6` */
    count: "number",
    /** The characters that a box takes: digits, letters or both. */
    type: ["numeric", "alphabetic", "alphanumeric"],
    /** What the characters must match, in place of `data-type`. @default none */
    pattern: { type: "string", parse: parsePattern, expected: "a regular expression" },
    /**
     * Lets a phone offer a code that has arrived in a message.
     * @default `true` if the native input has `autocomplete="one-time-code"`
     */
    otp: "boolean",
    /** Hides the characters as a password input does. @default `true` around a password input */
    mask: "boolean",
    /** The text that shows in an empty box. */
    placeholder: "text",
    /** Moves the focus to the first box when the component starts. @default `false` */
    autoFocus: "boolean",
    /** Submits the form when every box is filled. @default `false` */
    autoSubmit: "boolean",
    /** Takes the focus away when every box is filled. @default `false` */
    blurOnComplete: "boolean",
    /** Selects the character in a box when that gets the focus. @default `false` */
    selectOnFocus: "boolean",
    /** Gets pasted text, and returns the text to read the code from. @default none */
    sanitizeValue: "script",
    /** Replaces the labels that this host writes for the visitor. @default messages in the page's language */
    translations: "script",
    /** The code has changed. */
    onValueChange: "event",
    /** Every box is filled. */
    onValueComplete: "event",
    /** The visitor has entered text that the boxes refuse. */
    onValueInvalid: "event",
  },
  observe: ["maxlength", ...STAND_IN_ATTRIBUTES],
  commands: [
    /** The character in each box. */
    "value",
    /** The code as one text. */
    "valueAsString",
    /** Whether every box is filled. */
    "complete",
    /** How many boxes there are. */
    "count",
    /** The indexes of the boxes, from 0. */
    "items",
    /** Sets the character in each box. */
    "setValue",
    /** Sets the character in one box, counted from 0. */
    "setValueAtIndex",
    /** Empties every box. */
    "clearValue",
    /** Moves the focus to the first box. */
    "focus",
  ],
  codeFirst: "run",
  idle,
};

export default declaration;
