import * as zag from "@zag-js/number-input";
import { keepCodeOrder } from "../../core/behaviours/code-order.js";
import { keepsRefused } from "../../core/behaviours/field/refused.js";
import { standIn } from "../../core/behaviours/field/stand-in.js";
import { pressesUnlessScrolled } from "../../core/behaviours/finger.js";
import type { Hooks, OptionDetails, Part, PartProps } from "../../core/declaration.js";
import { component } from "../../core/runtime/component.js";
import { isGenerated } from "../../core/runtime/generate.js";
import { formatOfSample } from "../../core/text/numbers/index.js";
import { filled } from "../../families/entry/filled.js";
import { adoptLabel, claimSpellings } from "../../families/entry/generate.js";
import { addNative, NATIVE, nativeProps } from "../../families/entry/natives.js";
import { claimSoleNative, textInputs } from "../../families/entry/sole-native.js";
import { unposted } from "../../families/entry/visible.js";
import { ensureControl } from "./control.js";
import idle from "./idle.js";
import { machine } from "./machine.js";
import { isChanging, posting } from "./posting.js";
import { problemOf } from "./problems.js";
import { settings } from "./settings.js";
import type { NumberHost, NumberInput } from "./types.js";
import { takeFilled, typing } from "./typing.js";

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
      keepCodeOrder(host, "input", "value-text");
      if (own[0] && !isGenerated(own[0])) return;
      ensureControl(host);
    },
    part({ name }: Part<NumberInput>, props: PartProps): void {
      if (!name.endsWith("crement-trigger")) return;
      pressesUnlessScrolled(props);
      // Of the two, only this one always says whether the pointer is a finger.
      props.onPointerLeave = props.onPointerUp;
    },
  };
}

export default component<NumberInput>({
  machine,
  connect: zag.connect as never,
  ...idle,
  options: {
    ...idle.options,
    /**
     * A sample of how the server prints and reads the number in a text input.
     * @default that of the printed value, else a plain number
     */
    valueFormat: sample,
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
});
