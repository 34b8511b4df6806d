import * as zag from "@zag-js/slider";
import { isEqual } from "@zag-js/utils";
import { amend, type ParamsOf } from "../../core/runtime/machine.js";

type Params = ParamsOf<zag.Machine>;

const actions = zag.machine.implementations?.actions;

/** Zag lands on a multiple of a large step, so that Page Down does not undo Page Up. */
function step(params: Params, direction: 1 | -1): void {
  const { context, event, prop } = params;
  const index: number = event.index ?? context.get("focusedIndex");
  const value = (context.get("value")[index] as number) + direction * Math.max(event.step ?? 0, prop("step"));
  actions?.setValueAtIndex?.({ ...params, event: { ...event, index, value } });
}

/** Of thumbs that lie on each other, a drag takes the one that can go its way. */
function setPointerValue(params: Params): void {
  const { context, prop, refs } = params;
  const [values, index] = [context.get("value"), context.get("focusedIndex")];
  const isStacked = values.indexOf(values[index] as number) !== values.lastIndexOf(values[index] as number);
  const mustChoose =
    isStacked && prop("thumbCollisionBehavior") === "none" && isEqual(values, refs.get("thumbDragStartValue"));
  const choosing = (key: never): unknown => (key === "thumbCollisionBehavior" ? "swap" : prop(key));
  actions?.setPointerValue?.(mustChoose ? ({ ...params, prop: choosing } as Params) : params);
}

export const machine: zag.Machine = amend(zag.machine, {
  trackFormControlState: null,
  syncInputElements: null,
  dispatchChangeEvent: null,
  incrementThumbAtIndex: (params: Params) => step(params, 1),
  decrementThumbAtIndex: (params: Params) => step(params, -1),
  setPointerValue,
  setClosestThumbIndex(params: Params): void {
    const { context, prop } = params;
    actions?.setClosestThumbIndex?.(params);
    const locked = prop("locked" as never) as boolean[];
    if (locked[context.get("focusedIndex")]) context.set("focusedIndex", locked.indexOf(false));
  },
  // Zag passes the focus back to the first of the thumbs that are at the maximum, so that Tab never gets past them.
  setFocusedIndex(params: Params): void {
    if (params.event.type === "FOCUS") params.context.set("focusedIndex", params.event.index);
    else actions?.setFocusedIndex?.(params);
  },
});
