import * as zag from "@zag-js/slider";
import { field } from "../core/behaviours/field/field.js";
import { followsRange } from "../core/behaviours/field/follows-range.js";
import { standIn } from "../core/behaviours/field/stand-in.js";
import type { Hooks, Host, OptionDetails, Part, PartProps, Types } from "../core/declaration.js";
import { translate } from "../core/messages/translate.js";
import { component } from "../core/runtime/component.js";
import { element, generated, isGenerated } from "../core/runtime/generate.js";
import { amend } from "../core/runtime/machine.js";
import { parseList } from "../core/runtime/options.js";
import { placed } from "../core/runtime/order.js";
import { numberFormat } from "../core/text/intl.js";
import { baseRules } from "../families/entry/base-rules.js";
import { adoptLabel, ensureCount } from "../families/entry/generate.js";
import { localeOf } from "../families/entry/locale.js";
import {
  afterNatives,
  ensureNatives,
  NATIVE,
  nativeAttribute,
  nativeNumber,
  nativeProps,
} from "../families/entry/natives.js";
import { fieldOptions } from "../families/entry/options.js";
import { sanitizedInputs } from "../families/entry/sanitized-inputs.js";
import { isLabelled, labelIdsOf, nameWithinField } from "../families/entry/visible.js";

type Props = zag.Props & { required?: boolean; formatOptions?: Intl.NumberFormatOptions };
type Slider = Types<Props, zag.Api, { index?: number; name?: string; at?: number }, zag.Service>;
type SliderHost = Host<Slider>;

const BASE_RULES =
  "&[data-part=control]{display:grid;align-items:center;min-inline-size:8em;min-block-size:1.5em}" +
  "&[data-part=control][data-orientation=vertical]{justify-items:center;min-inline-size:1.5em;min-block-size:8em}" +
  "&[data-part=track]{min-inline-size:2px;min-block-size:2px;background:gray}" +
  "&[data-part=track][data-orientation=vertical]{block-size:100%}" +
  "&[data-part=thumb]{inline-size:1em;block-size:1em;background:currentcolor}";

/** A native `step="any"` has no steps, which the machine needs. */
const STEPS_FOR_ANY = 1000;

const numbers: OptionDetails<number[]> = {
  parse(text: string): number[] | undefined {
    const list = parseList(text)?.map(Number);
    return list?.every(Number.isFinite) ? list : undefined;
  },
  expected: "a number, or a list of numbers",
};

const indexOf = (part: Part<Slider>, host: SliderHost): number =>
  part.item.index ?? host.parts(part.name).indexOf(part);

function textOf(value: number, host: SliderHost): string {
  const options = host.options.formatOptions ?? { maximumFractionDigits: 10 };
  return numberFormat(localeOf(host), options).format(value);
}

/** Without `min`, a range input counts its steps from the value that was printed. The machine counts from `min`. */
function lowestStep(host: SliderHost, step: number): number {
  const base = host.first(NATIVE)?.matches("[type=range i]") ? (nativeNumber(host, "value") ?? 0) : 0;
  const stepsAboveZero = Math.floor(Number((base / step).toFixed(9)));
  return Number((base - stepsAboveZero * step).toFixed(9));
}

/** Thumbs cannot pass each other, so the machine would show each value on the other's thumb. */
function requireRisingValues(natives: HTMLElement[]): void {
  const values = natives
    .filter((each) => each.matches("[type=range i][value]"))
    .map((each) => (each as HTMLInputElement).valueAsNumber);
  if (values.some((value: number, index: number) => value > (values[index + 1] ?? value)))
    throw new Error(`its inputs hold ${values.join(" and ")}; expected the lowest value first`);
}

function structure(host: SliderHost): Hooks<Slider> {
  return {
    prepare(): void {
      const { value, defaultValue } = host.options;
      const own = host.find("thumb").filter((thumb: HTMLElement) => !isGenerated(thumb));
      const natives = ensureNatives(host, "input[type=range i]", (value ?? defaultValue)?.length ?? (own.length || 1));
      if (!host.running) requireRisingValues(natives);
      adoptLabel(host);
      host.ensure("value-text", { adopt: "output" });
      const control = host.ensure("control", { tag: "div", place: afterNatives(host) }) as HTMLElement;
      const track = host.ensure("track", { within: control, tag: "div" });
      host.ensure("range", { within: track, tag: "div" });
      ensureCount(host, "thumb", natives.length, () =>
        control.append(generated(element("div", { "data-part": "thumb" }))),
      );
    },
    props(props: Partial<Props>): void {
      const min = props.min ?? nativeNumber(host, "min");
      props.max ??= nativeNumber(host, "max", -1) ?? 100;
      const isContinuous = nativeAttribute(host, "step") === "any";
      props.step ??= isContinuous ? (props.max - (min ?? 0)) / STEPS_FOR_ANY : nativeNumber(host, "step");
      props.min = min ?? (isContinuous ? 0 : lowestStep(host, props.step ?? 1));
      props.getAriaValueText ??= props.formatOptions && (({ value }) => textOf(value, host));
    },
    api: (api: zag.Api) => ({ setValue: (value: number[] | number) => api.setValue([value].flat().map(Number)) }),
  };
}

/** `standIn` has named each thumb by its native input's label. */
function thumbs(host: SliderHost): Hooks<Slider> {
  return {
    part(part: Part<Slider>, props: PartProps): void {
      if (part.name !== "thumb") return;
      const { prop, send, computed } = host.service;
      const natives = host.parts(NATIVE);
      if (natives.length === 2 && !natives.every(isLabelled) && !prop("aria-label")) {
        const ownLabel = host.parts("label").length ? props["aria-labelledby"] : undefined;
        props["aria-labelledby"] = labelIdsOf(natives[0]?.element) || ownLabel;
        nameWithinField(props, translate(host, indexOf(part, host) ? "slider.maximum" : "slider.minimum"));
      }
      if (props["aria-label"] && prop("aria-label")) props["aria-labelledby"] = undefined;
      const onKeyDown = props.onKeyDown as (event: KeyboardEvent) => void;
      // A native range input answers to all four arrows.
      props.onKeyDown = (event: KeyboardEvent): void => {
        const across = computed("isHorizontal") ? ["ArrowDown", "ArrowUp"] : ["ArrowLeft", "ArrowRight"];
        const type = ["ARROW_DEC", "ARROW_INC"][across.indexOf(event.key)];
        if (!type || !computed("isInteractive")) onKeyDown(event);
        else {
          event.preventDefault();
          send({ type, step: prop(event.shiftKey ? "largeStep" : "step") });
        }
      };
    },
  };
}
placed({ after: ["stand-in"] }, thumbs);

function hiddenInputProps(api: zag.Api, part: Part<Slider>, host: SliderHost): object {
  const { min, max, step } = host.options;
  const props = nativeProps(api, part, host);
  // A range input would clamp and round the value by its own attributes.
  const limits = (part.element as HTMLInputElement).type === "range" && { min, max, step };
  return { ...props, ...limits, name: host.parts("thumb")[indexOf(part, host)]?.item.name ?? props.name };
}

export default component<Slider>({
  machine: amend(zag.machine, { trackFormControlState: null, syncInputElements: null, dispatchChangeEvent: null }),
  connect: zag.connect,
  options: {
    value: numbers,
    defaultValue: numbers,
    ...fieldOptions,
    min: "number",
    max: "number",
    step: "number",
    largeStep: "number",
    minStepsBetweenThumbs: "number",
    orientation: ["horizontal", "vertical"],
    origin: ["start", "center", "end"],
    thumbAlignment: ["contain", "center"],
    thumbCollisionBehavior: ["none", "push", "swap"],
    thumbSize: "json",
    formatOptions: "json",
    "aria-label": "list",
    "aria-labelledby": "list",
    getAriaValueText: "script",
    onValueChange: "event",
    onValueChangeEnd: "event",
    onFocusChange: "event",
  },
  parts: {
    root: { anonymous: true },
    label: {},
    "value-text": {
      anonymous: true,
      props: (api, _, host) => ({
        ...api.getValueTextProps(),
        // The thumb speaks for itself.
        "aria-live": "off",
        children: api.value.map((value: number) => textOf(value, host)).join(" – "),
      }),
    },
    control: {},
    track: {},
    range: {},
    thumb: {
      options: { index: "number", name: "string" },
      props: (api, part, host) => api.getThumbProps({ ...part.item, index: indexOf(part, host) }),
    },
    "dragging-indicator": {
      options: { index: "number" },
      props(api, part, host): object {
        const index = indexOf(part, host);
        return { ...api.getDraggingIndicatorProps({ index }), children: textOf(api.getThumbValue(index), host) };
      },
    },
    "marker-group": {},
    marker: {
      options: { at: { type: "number", alias: ["data-value"] } },
      props: (api, { item }) => api.getMarkerProps({ value: item.at ?? 0 }),
      anonymous: true,
    },
    "hidden-input": { props: hiddenInputProps, anonymous: true },
    error: {},
  },
  use: [
    structure,
    baseRules(BASE_RULES),
    field<Slider, number[]>({
      part: NATIVE,
      serves: "range inputs",
      io: sanitizedInputs,
      get: (api: zag.Api) => api.value,
      set: (api: zag.Api, value: number[]) => api.setValue(value),
      toValues: (value: number[]) => value.map(String),
      toState: (values: string[], host: SliderHost) =>
        host
          .parts(NATIVE)
          .map((_, index) => Number(values[index] ?? (index ? (host.options.max ?? 100) : (host.options.min ?? 0)))),
      isChanging: (host: SliderHost) => host.api.dragging,
    }),
    standIn({ part: NATIVE, visible: "thumb" }),
    followsRange<Slider>(NATIVE, (api: zag.Api) => api.value),
    thumbs,
  ],
  observe: ["min", "max", "step"],
});
