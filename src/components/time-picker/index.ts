import { field } from "../../core/behaviours/field/field.js";
import { keepsRefused } from "../../core/behaviours/field/refused.js";
import { standIn } from "../../core/behaviours/field/stand-in.js";
import type { Hooks, PartDeclaration, PartProps } from "../../core/declaration.js";
import { component } from "../../core/runtime/component.js";
import { isGenerated } from "../../core/runtime/generate.js";
import { placed } from "../../core/runtime/order.js";
import { filled } from "../../families/entry/filled.js";
import { adoptLabel } from "../../families/entry/generate.js";
import { halfFilled } from "../../families/entry/half-filled.js";
import { addNative, NATIVE, nativeProps } from "../../families/entry/natives.js";
import { plainMachine } from "../../families/entry/plain-machine.js";
import { sanitizedInputs } from "../../families/entry/sanitized-inputs.js";
import { claimSoleNative } from "../../families/entry/sole-native.js";
import { unposted } from "../../families/entry/visible.js";
import { blankTime } from "../../families/time/notation.js";
import { ensureControl } from "./control.js";
import { entryOf } from "./entry.js";
import idle from "./idle.js";
import { problemOf } from "./problems.js";
import { fieldOf, isTime } from "./settings.js";
import type { TimeHost, TimePicker, TimePickerProps } from "./types.js";
import { typing } from "./typing.js";

const isChanging = (host: TimeHost): boolean => entryOf(host).isTyping;
const takeFilled = (host: TimeHost, text: string): void => entryOf(host).fill(text);
const idOf = (host: TimeHost, name: string): string => `time-picker:${host.id}:${name}`;

function structure(host: TimeHost): Hooks<TimePicker> {
  return {
    prepare(): void {
      const native = claimSoleNative(host, "input[type=time i]", "a time input");
      if (!native) addNative(host, "input", host.find("input")[0]).setAttribute("type", "time");
      else if (!isGenerated(native) && !native.matches("[type=time i]"))
        throw new Error('its hidden-input part has no type="time"; expected a time input');
      adoptLabel(host);
      ensureControl(host);
    },
  };
}

function value(host: TimeHost): Hooks<TimePicker> {
  const entry = entryOf(host);
  function setValue(next: string | null): void {
    if (!next || isTime(next)) entry.set(next || "");
    else host.report(`the value is "${`${next}`.slice(0, 80)}"; expected a time such as 14:30`);
  }
  return {
    props(props: Partial<TimePickerProps>): void {
      if (!host.running) entry.start(props.defaultValue ?? "");
    },
    api: () => ({
      value: entry.value,
      valueAsString: entry.text,
      setValue,
      clearValue: () => setValue(""),
      focus: () => host.first("input")?.focus(),
    }),
  };
}

const flagged: PartDeclaration<TimePicker> = {
  anonymous: true,
  props: (_, __, host: TimeHost): PartProps => ({
    "data-disabled": !!host.prop("disabled"),
    "data-readonly": !!host.prop("readOnly"),
    "data-invalid": !!host.options.invalid,
  }),
};

export default component<TimePicker>({
  ...plainMachine,
  ...idle,
  parts: {
    root: {
      anonymous: true,
      props: (api, part, host) => ({ ...flagged.props?.(api, part, host), dir: host.options.dir }),
    },
    label: { props: (_, __, host) => ({ id: idOf(host, "label"), htmlFor: idOf(host, "input") }) },
    control: flagged,
    input: { props: (_, __, host) => ({ id: idOf(host, "input"), "aria-labelledby": idOf(host, "label") }) },
    indicator: flagged,
    select: {},
    "hidden-input": {
      anonymous: true,
      props(api, part, host): PartProps {
        const { min, max, step } = host.options;
        return { ...nativeProps(api, part, host), min, max, step };
      },
    },
    error: {},
  },
  use: [
    structure,
    field<TimePicker, string>({
      part: NATIVE,
      io: sanitizedInputs,
      get: (_, host: TimeHost) => entryOf(host).value,
      set: (_, next: string, host: TimeHost) => entryOf(host).set(next),
      toValues: (next: string) => (next ? [next] : []),
      toState: ([next]: string[]) => (isTime(next) ? next : ""),
      isChanging,
    }),
    placed({ after: ["field"] }, value),
    typing,
    filled("input", takeFilled),
    halfFilled((host: TimeHost) => takeFilled(host, blankTime(fieldOf(host).notation))),
    standIn({ part: NATIVE, visible: "input", problem: problemOf, isChanging }),
    keepsRefused(NATIVE, takeFilled),
    unposted("input", "select"),
  ],
});
