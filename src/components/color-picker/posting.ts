/** The colour as the native control holds it. Text in progress counts, since a script may submit at any time. */

import type * as zag from "@zag-js/color-picker";
import { field } from "../../core/behaviours/field/field.js";
import type { Behaviour, Hooks, PartProps } from "../../core/declaration.js";
import { isGenerated } from "../../core/runtime/generate.js";
import { placed } from "../../core/runtime/order.js";
import { NATIVE, nativeAttribute } from "../../families/entry/natives.js";
import { sanitizedInputs } from "../../families/entry/sanitized-inputs.js";
import { readColor } from "./colors.js";
import { isWholeColor, readDraft, readWhole } from "./drafts.js";
import { isColorInput, isOptional, notationOf } from "./notation.js";
import { color } from "./parts.js";
import { STATE, stateOf } from "./state.js";
import type { ColorHost, ColorInput, ColorPart, ColorPicker, ColorPickerProps } from "./types.js";

/** The host's attributes give a colour, and the control gives its text. */
type Given = ColorInput | { posted: string };

const isPosted = (given?: Given): given is { posted: string } => typeof given === "object" && "posted" in given;

function textFor(value: zag.Color, host: ColorHost): string {
  // The server's `teal` stays as it is for as long as the colour does.
  const printed = (isOptional(host) && nativeAttribute(host, "value")) || "";
  return readColor(printed)?.toString("hexa") === value.toString("hexa") ? printed : notationOf(host).write(value);
}

function postedText(host: ColorHost): string {
  const { draft, isBlank } = stateOf(host);
  if (draft && !host.prop("value")) {
    const { color: entered, problem } = readDraft(host, draft);
    if (!problem) return entered ? textFor(entered, host) : "";
    // A form that skips validation posts the refused text, as it would without the script.
    if (isOptional(host) && isWholeColor(draft.channel)) return draft.text;
  }
  return isBlank ? "" : textFor(host.api.value, host);
}

/** The colour for the machine. What a text input holds that is none is noted, and shown to be mended. */
function take(given: Given, host: ColorHost): ColorInput | undefined {
  const state = stateOf(host);
  Object.assign(state, { draft: undefined, isTyping: false, isBlank: false });
  if (!isPosted(given)) return given;
  if (!isOptional(host)) return given.posted || "#000000";
  const { color: value, problem } = readWhole(host, given.posted);
  state.isBlank = !value;
  if (problem) state.draft = { channel: "hex", text: given.posted };
  return value;
}

/** At the start: throws if a text input's printed text is no colour, which leaves the control native. */
function requirePrintedColor(host: ColorHost): void {
  const text = nativeAttribute(host, "value") ?? "";
  if (isOptional(host) && !(host.options.value ?? host.options.defaultValue) && readWhole(host, text).problem)
    throw new Error(`the input's value is "${text.slice(0, 80)}"; expected ${color.expected}`);
}

export const isChanging = (host: ColorHost): boolean => host.api.dragging || stateOf(host).isTyping;

/** A colour that the visitor picks takes the place of text, and of no colour. A change of format picks none. */
export function picking(host: ColorHost): Hooks<ColorPicker> {
  let shown: string | undefined;
  return {
    event(name: string, detail: unknown): undefined {
      const isNew = name === "value-change" && (detail as zag.ValueChangeDetails).value.toString("hexa") !== shown;
      if (isNew || name === "value-change-end") Object.assign(stateOf(host), { draft: undefined, isBlank: false });
    },
    rendered(): void {
      shown = host.api.value.toString("hexa");
    },
  };
}

export const posting: Behaviour<ColorPicker> = field<ColorPicker, Given>({
  part: NATIVE,
  io: sanitizedInputs,
  get: (_, host: ColorHost) => ({ posted: postedText(host) }),
  set(api: zag.Api, given: Given, host: ColorHost): void {
    const value = take(given, host);
    if (value) api.setValue(value);
  },
  toValues: (given: Given, host: ColorHost) =>
    isPosted(given) ? [given.posted].filter(Boolean) : [notationOf(host).write(readColor(given) as zag.Color)],
  toState: ([posted = ""]: string[]) => ({ posted }),
  isChanging,
});

/** Turns texts into Zag's colours, and follows whether the field has one. */
export function colors(host: ColorHost): Hooks<ColorPicker> {
  const state = stateOf(host);

  return {
    props(props: Partial<ColorPickerProps>): void {
      if (!host.running) {
        requirePrintedColor(host);
        props.defaultValue &&= take(props.defaultValue, host);
      }
      props.value &&= readColor(props.value);
      props.defaultValue &&= readColor(props.defaultValue);
      props.positioning = { placement: "bottom-start", ...props.positioning };
      Object.assign(props, { [STATE]: state });
    },
    api: (api: zag.Api) => ({
      setValue(input: ColorInput): void {
        const value = readColor(input);
        if (!value && !(input === "" && isOptional(host))) {
          host.report(`the value is "${`${input}`.slice(0, 80)}"; expected ${color.expected}`);
          return;
        }
        if (value) api.setValue(value);
        Object.assign(state, { draft: undefined, isBlank: !value });
        host.render();
      },
    }),
    part({ name, element }: ColorPart, props: PartProps): void {
      // Corex posts under the host's id when there is no name.
      if (name === NATIVE && !isColorInput(element) && !isGenerated(element) && !isOptional(host))
        props.name ??= host.element.id || undefined;
    },
    rendered(): void {
      // What cannot be posted may not be shown.
      if (host.api.alpha < 1 && !notationOf(host).hasAlpha && !host.prop("value")) host.api.setAlpha(1);
    },
  };
}
placed({ after: ["field"] }, colors);
