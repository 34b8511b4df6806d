import * as zag from "@zag-js/number-input";
import { inputs } from "../../core/behaviours/field/controls.js";
import { field } from "../../core/behaviours/field/field.js";
import { standIn } from "../../core/behaviours/field/stand-in.js";
import type { Hooks, OptionDetails } from "../../core/declaration.js";
import { component } from "../../core/runtime/component.js";
import { isGenerated } from "../../core/runtime/generate.js";
import { adoptLabel, claimSpellings, ensureButton } from "../../families/entry/generate.js";
import { afterNatives, ensureNatives, fieldOptions, NATIVE, nativeProps } from "../../families/entry/natives.js";
import { unposted } from "../../families/entry/visible.js";
import { machine } from "./machine.js";
import { plainNumber, readPlain } from "./numbers.js";
import { isTyping, problemOf, text, textOf } from "./text.js";
import type { NumberHost, NumberInput } from "./types.js";

const number: OptionDetails<string> = {
  type: "string",
  parse: (value: string) => (Number.isFinite(Number(value)) ? value : undefined),
  expected: "a number such as 1234.5",
};

function structure(host: NumberHost): Hooks<NumberInput> {
  return {
    prepare(): void {
      claimSpellings(host, { valueText: "value-text", "secrement-trigger": "decrement-trigger" });
      const own = host.find("input");
      ensureNatives(host, "input:not([type=hidden i])", 1, own);
      adoptLabel(host);
      if (own[0] && !isGenerated(own[0])) return;
      const within = host.ensure("control", { tag: "div", place: afterNatives(host) });
      host.ensure("input", { within, tag: "input" });
      ensureButton(host, "decrement-trigger", "M6 12h12", { within });
      ensureButton(host, "increment-trigger", "M6 12h12M12 6v12", { within });
    },
  };
}

/** The server's `3.50` stays as it is for as long as the number does. */
function postedText(host: NumberHost): string {
  const { valueAsNumber } = host.api;
  const held = (host.first(NATIVE) as HTMLInputElement | undefined)?.value ?? "";
  return readPlain(held) === valueAsNumber ? held : plainNumber(valueAsNumber);
}

export default component<NumberInput>({
  machine,
  connect: zag.connect as never,
  options: {
    value: number,
    defaultValue: number,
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
  parts: {
    root: { anonymous: true },
    label: {},
    control: {},
    input: {},
    "hidden-input": { props: nativeProps, anonymous: true },
    error: {},
    "increment-trigger": {},
    "decrement-trigger": {},
    scrubber: {},
    "value-text": {},
  },
  use: [
    structure,
    field<NumberInput, string>({
      part: NATIVE,
      io: inputs,
      get: (_, host: NumberHost) => postedText(host),
      // The API would move the number into range.
      set: (_, value: string, host: NumberHost) => host.service.context.set("value", textOf(readPlain(value), host)),
      toValues: (value: string) => (value ? [value] : []),
      toState: ([value = ""]: string[]) => value,
      isChanging: isTyping,
    }),
    text,
    standIn({ part: NATIVE, visible: "input", problem: problemOf, isChanging: isTyping }),
    unposted("input"),
  ],
  observe: ["min", "max", "step"],
});
