import type * as zag from "@zag-js/pin-input";
import { inputs } from "../../core/behaviours/field/controls.js";
import { field } from "../../core/behaviours/field/field.js";
import { standIn } from "../../core/behaviours/field/stand-in.js";
import { component } from "../../core/runtime/component.js";
import { firstUnfenced } from "../../core/runtime/ownership.js";
import { filled } from "../../families/entry/filled.js";
import { NATIVE, nativeProps } from "../../families/entry/natives.js";
import { unposted } from "../../families/entry/visible.js";
import { boxes } from "./boxes.js";
import { isChanging, noticeOf, problemOf, replace } from "./entry.js";
import idle from "./idle.js";
import { connect, machine } from "./machine.js";
import { boxesFor } from "./shape.js";
import type { PinHost, PinInput } from "./types.js";
import { typing } from "./typing.js";

const isMasked = (host: PinHost): boolean => !!(host.options.mask ?? firstUnfenced(host.element, "[type=password i]"));

export default component<PinInput>({
  machine,
  connect,
  ...idle,
  parts: {
    root: { anonymous: true },
    label: {},
    control: {},
    input: {
      // `boxes` adds the box's number to the field's name.
      props: (api, part, host) => ({
        ...api.getInputProps({ index: host.parts("input").indexOf(part) }),
        "aria-label": undefined,
      }),
    },
    "hidden-input": {
      // The machine finds the form through this id.
      props: (api, part, host) => ({ ...nativeProps(api, part, host), id: api.getHiddenInputProps().id }),
      anonymous: true,
    },
    error: {},
  },
  use: [
    (host: PinHost) =>
      field<PinInput, string[]>({
        part: NATIVE,
        io: inputs,
        get: (api: zag.Api) => api.value,
        set: (api: zag.Api, value: string[]) => api.setValue(value),
        toValues: (value: string[]) => [value.join("")].filter(Boolean),
        toState: ([code = ""]: string[]) => boxesFor(code, host),
        secret: isMasked(host),
        isChanging,
      })(host),
    standIn({ part: NATIVE, visible: "input", problem: problemOf, notice: noticeOf, isChanging }),
    boxes,
    typing,
    filled<PinInput>("input", (host, text, part) => replace(host, text, host.parts("input").indexOf(part))),
    unposted("input"),
  ],
});
