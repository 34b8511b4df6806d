import * as zag from "@zag-js/number-input";
import { keepsRefused } from "../../core/behaviours/field/refused.js";
import { standIn } from "../../core/behaviours/field/stand-in.js";
import type { Hooks, OptionDetails } from "../../core/declaration.js";
import { component } from "../../core/runtime/component.js";
import { isGenerated } from "../../core/runtime/generate.js";
import { decimalOf, formatOfSample } from "../../core/text/numbers/index.js";
import { filled } from "../../families/entry/filled.js";
import { adoptLabel, claimSpellings } from "../../families/entry/generate.js";
import { ensureButton } from "../../families/entry/icons.js";
import { addNative, afterNatives, NATIVE, nativeProps } from "../../families/entry/natives.js";
import { fieldOptions } from "../../families/entry/options.js";
import { claimSoleNative, textInputs } from "../../families/entry/sole-native.js";
import { unposted } from "../../families/entry/visible.js";
import { machine } from "./machine.js";
import { isChanging, posting } from "./posting.js";
import { problemOf } from "./problems.js";
import { settings } from "./settings.js";
import type { NumberHost, NumberInput } from "./types.js";
import { takeFilled, typing } from "./typing.js";

const number: OptionDetails<string> = {
  type: "string",
  parse: (text: string) => decimalOf(text) && text,
  expected: "a number such as 1234.5",
};

const sample: OptionDetails<string> = {
  type: "string",
  parse: (text: string) => formatOfSample(text) && text,
  expected: "a sample such as 1.234,5 or 1234.5",
};

function structure(host: NumberHost): Hooks<NumberInput> {
  return {
    prepare(): void {
      claimSpellings(host, { valueText: "value-text", "secrement-trigger": "decrement-trigger" });
      const own = host.find("input");
      if (!claimSoleNative(host, textInputs("number"), "a number input or a text input"))
        addNative(host, "input", own[0]);
      adoptLabel(host);
      if (own[0] && !isGenerated(own[0])) return;
      const within = host.ensure("control", { tag: "div", place: afterNatives(host) });
      host.ensure("input", { within, tag: "input" });
      ensureButton(host, "decrement-trigger", "M6 12h12", { within });
      ensureButton(host, "increment-trigger", "M6 12h12M12 6v12", { within });
    },
  };
}

export default component<NumberInput>({
  machine,
  connect: zag.connect as never,
  options: {
    value: number,
    defaultValue: number,
    valueFormat: sample,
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
    posting,
    settings,
    typing,
    filled("input", takeFilled),
    standIn({ part: NATIVE, visible: "input", problem: problemOf, isChanging }),
    keepsRefused(NATIVE, takeFilled),
    unposted("input"),
  ],
  observe: ["min", "max", "step"],
});
