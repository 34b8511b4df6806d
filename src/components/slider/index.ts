import * as zag from "@zag-js/slider";
import { field } from "../../core/behaviours/field/field.js";
import { followsRange } from "../../core/behaviours/field/follows-range.js";
import { standIn } from "../../core/behaviours/field/stand-in.js";
import { dragsAlong } from "../../core/behaviours/finger.js";
import type { Hooks, Part, PartProps } from "../../core/declaration.js";
import { translate } from "../../core/messages/translate.js";
import { component } from "../../core/runtime/component.js";
import { isWrittenDisabled } from "../../core/runtime/ledger.js";
import { placed } from "../../core/runtime/order.js";
import { NATIVE, nativeProps } from "../../families/entry/natives.js";
import { sanitizedInputs } from "../../families/entry/sanitized-inputs.js";
import { isLabelled, labelIdsOf, nameWithinField } from "../../families/entry/visible.js";
import idle from "./idle.js";
import { machine } from "./machine.js";
import { ensureParts, limitsOf, type Props, type Slider, type SliderHost, shownText, textOf } from "./structure.js";

const indexOf = (part: Part<Slider>, host: SliderHost): number =>
  part.item.index ?? host.parts(part.name).indexOf(part);

/** For each thumb, whether its own input is disabled. */
const lockedThumbs = (host: SliderHost): boolean[] =>
  host.parts(NATIVE).map(({ element }: Part<Slider>) => host.options.disabled ?? isWrittenDisabled(element));

const LOCKED: PartProps = {
  "aria-disabled": true,
  "data-disabled": "",
  tabIndex: undefined,
  onPointerDown: undefined,
  onKeyDown: undefined,
};

function structure(host: SliderHost): Hooks<Slider> {
  return {
    prepare: () => ensureParts(host),
    props(props: Partial<Props>): void {
      Object.assign(props, limitsOf(host), { locked: lockedThumbs(host) });
      props.getAriaValueText ??= props.formatOptions && (({ value }) => textOf(value, host));
    },
    api: (api: zag.Api) => ({ setValue: (value: number[] | number) => api.setValue([value].flat().map(Number)) }),
  };
}

/** `standIn` has named each thumb by its native input's label. */
function thumbs(host: SliderHost): Hooks<Slider> {
  return {
    part(part: Part<Slider>, props: PartProps): void {
      const { prop, send, computed } = host.service;
      if (part.name === "control" || part.name === "thumb") dragsAlong(props, prop("orientation"));
      if (part.name !== "thumb") return;
      props["aria-readonly"] = prop("readOnly") || undefined;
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
      if (lockedThumbs(host)[indexOf(part, host)]) Object.assign(props, LOCKED);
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
  ...idle,
  machine,
  connect: zag.connect,
  parts: {
    root: { anonymous: true },
    label: {},
    "value-text": {
      anonymous: true,
      props: (api, _, host) => ({
        ...api.getValueTextProps(),
        // The thumb speaks for itself.
        "aria-live": "off",
        children: api.value.map((value: number) => shownText(value, host)).join(" – "),
      }),
    },
    control: {},
    track: {},
    range: {},
    thumb: {
      options: {
        /** Which of the values the thumb holds, counted from 0. @default its place among the thumbs */
        index: "number",
        /** The name under which this thumb posts its value. @default the field's name */
        name: "string",
      },
      props: (api, part, host) => api.getThumbProps({ ...part.item, index: indexOf(part, host) }),
    },
    "dragging-indicator": {
      options: {
        /** The thumb whose value it shows, counted from 0. @default its place among the indicators */
        index: "number",
      },
      props(api, part, host): object {
        const index = indexOf(part, host);
        return { ...api.getDraggingIndicatorProps({ index }), children: shownText(api.getThumbValue(index), host) };
      },
    },
    "marker-group": {},
    marker: {
      options: {
        /** The value at which the marker stands. @default `0` */
        at: { type: "number", alias: ["data-value"] },
      },
      props: (api, { item }) => api.getMarkerProps({ value: item.at ?? 0 }),
      anonymous: true,
    },
    "hidden-input": { props: hiddenInputProps, anonymous: true },
    error: {},
  },
  use: [
    structure,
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
});
