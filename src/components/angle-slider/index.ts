import * as zag from "@zag-js/angle-slider";
import { inputs } from "../../core/behaviours/field/controls.js";
import { field } from "../../core/behaviours/field/field.js";
import { followsRange } from "../../core/behaviours/field/follows-range.js";
import { standIn } from "../../core/behaviours/field/stand-in.js";
import type { Hooks, Host, Part, PartProps } from "../../core/declaration.js";
import { component } from "../../core/runtime/component.js";
import { authored } from "../../core/runtime/ledger.js";
import { parseStep, withinCircle } from "./angles.js";
import {
  type AngleSlider,
  type AngleSliderProps,
  angleText,
  ensureDial,
  hearCorexCommands,
  inputProps,
  parts,
} from "./dial.js";
import idle from "./idle.js";
import { machine, STEP_BASE } from "./machine.js";

/** The keys of a range input that Zag lacks or turns round, with their numbers of steps. */
const KEYS: Record<string, number> = { ArrowUp: 1, ArrowDown: -1, PageUp: 10, PageDown: -10 };

function withRangeKeys({ service }: Host<AngleSlider>, fromZag: unknown): (event: KeyboardEvent) => void {
  return (event: KeyboardEvent): void => {
    const steps = KEYS[event.key];
    if (!steps || !service.computed("interactive")) return void (fromZag as (event: Event) => void)(event);
    event.preventDefault();
    const step = (event.shiftKey ? 10 : Math.abs(steps)) * service.prop("step");
    service.send({ type: steps > 0 ? "THUMB.ARROW_INC" : "THUMB.ARROW_DEC", step });
  };
}

function dial(host: Host<AngleSlider>): Hooks<AngleSlider> {
  const format = (unitDisplay?: "narrow" | "long"): string => angleText(host, host.api.value, unitDisplay);
  function focusThumb(): void {
    if (host.service.computed("interactive")) host.first("thumb")?.focus({ preventScroll: true });
  }

  return {
    prepare: () => ensureDial(host),
    props(props: Partial<AngleSliderProps>): void {
      const input = host.first("hidden-input");
      const min = !props.step && input?.matches("[type=range i]") && authored(input, "min");
      if (min) Object.assign(props, { [STEP_BASE]: withinCircle(min) });
      props.step ??= parseStep((input && authored(input, "step")) ?? "");
    },
    part({ name, element }: Part<AngleSlider>, props: PartProps): void {
      if (name === "marker" || name === "value-text") props["data-invalid"] = !!host.options.invalid;
      // A tap ends with a `mousedown`, which takes away the focus that Zag gave the thumb.
      if (name === "control") props.onClick = ({ isTrusted }: Event): unknown => isTrusted && focusThumb();
      if (name === "hidden-input") Object.assign(props, inputProps(host, element, !!host.prop("disabled")));
      else if (name === "value") props.children = format();
      else if (name === "value-text" && !element.childElementCount) props.children = format("narrow");
      else if (name === "thumb") {
        Object.assign(props, {
          onKeyDown: withRangeKeys(host, props.onKeyDown),
          "aria-valuetext": format("long"),
          "aria-disabled": host.service.prop("disabled") || undefined,
          "aria-readonly": host.service.prop("readOnly") || undefined,
        });
      }
    },
  };
}

/** Corex's names for the getters, and its manual's spelling of the prefix. */
function corexCommands(host: Host<AngleSlider>): Hooks<AngleSlider> {
  hearCorexCommands(host);
  return {
    api: ({ value, valueAsDegree }: zag.Api) => ({
      valueDegree: valueAsDegree,
      getValue: () => value,
      getValueDegree: () => valueAsDegree,
    }),
  };
}

export default component<AngleSlider>({
  ...idle,
  machine,
  connect: zag.connect,
  parts,
  use: [
    dial,
    field<AngleSlider, number>({
      part: "hidden-input",
      serves: "a range or number input",
      io: inputs,
      get: (api: zag.Api) => api.value,
      isChanging: (host: Host<AngleSlider>) => host.api.dragging,
      set: (api: zag.Api, value: number) => api.setValue(value),
      toValues: (value: number) => [`${value}`],
      toState: ([value]: string[]) => withinCircle(value),
    }),
    standIn({ part: "hidden-input", visible: "thumb" }),
    followsRange<AngleSlider>("hidden-input", ({ value }: zag.Api) => [value]),
    corexCommands,
  ],
});
