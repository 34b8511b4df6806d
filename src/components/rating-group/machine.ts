import * as zag from "@zag-js/rating-group";
import { amend, type ParamsOf } from "../../core/runtime/machine.js";
import { NONE } from "./stars.js";

/** The prop through which the machine gets the lowest rating that keys may set. */
export const LOWEST = "lowest";

const amended = amend(zag.machine, {
  trackFormControlState: null,
  dispatchChangeEvent: null,
  // Zag prefers the star under the pointer even to a value that a script or a reset gives.
  setValue({ context, event }: ParamsOf<zag.Machine>): void {
    const hovered = context.get("hoveredValue");
    context.set("value", event.type === "CLICK" && !event.isExact && hovered !== NONE ? hovered : event.value);
  },
  // Zag would go below the native input's `min`, to a rating that holds the form.
  setPrevValue: ({ context, prop }: ParamsOf<zag.Machine>) =>
    context.set("value", Math.max(prop(LOWEST as never), context.get("value") - (prop("allowHalf") ? 0.5 : 1))),
  setValueToMin: ({ context, prop }: ParamsOf<zag.Machine>) =>
    context.set("value", Math.max(prop(LOWEST as never), prop("allowHalf") ? 0.5 : 1)),
});

const isOtherStar = ({ context, event }: ParamsOf<zag.Machine>): boolean =>
  Math.ceil(context.get("value")) !== event.value;
/** A screen reader's cursor moves the focus to a star without choosing it, and Zag takes Space only while none is chosen. */
const SPACE = { guard: isOtherStar, actions: ["setValue"] };
const focus = { ...amended.states.focus, on: { ...amended.states.focus.on, SPACE } } as typeof amended.states.focus;
/** Zag is deaf to keys for as long as the pointer is over the stars, as it is after a click. */
const { hover } = amended.states;
const keys = ["SPACE", "ARROW_LEFT", "ARROW_RIGHT", "HOME", "END"] as const;
const onKeys = Object.fromEntries(keys.map((key) => [key, focus.on?.[key]]));
export const machine: zag.Machine = {
  ...amended,
  states: { ...amended.states, focus, hover: { ...hover, on: { ...hover.on, ...onKeys } } },
};
