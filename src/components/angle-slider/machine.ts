import * as zag from "@zag-js/angle-slider";
import { amend, type ParamsOf } from "../../core/runtime/machine.js";
import { shownAngle, withinCircle } from "./angles.js";

type Params = ParamsOf<zag.Machine>;

/** Floating-point steps would leave a tail of digits. */
const tidy = (angle: number): number => Number(angle.toFixed(6));
const nearestStep = (angle: number, { prop }: Params): number => tidy(Math.round(angle / prop("step")) * prop("step"));

/** The prop that holds the angle from which a range input counts its steps. */
export const STEP_BASE = "stepBase";

/** 360 is the angle that 0 is, so the dial ends one step before it. */
function lastStep({ prop }: Params): number {
  const base: number = prop(STEP_BASE as never) ?? 0;
  return tidy(base + (Math.ceil(tidy((360 - base) / prop("step"))) - 1) * prop("step"));
}

/** The pointer's angle on the screen, clockwise from the top. Zag's action would also round it up and cut it off. */
function pointerAngle(params: Params): number {
  const plain: Record<string, unknown> = { step: 1e-6, dir: "ltr" };
  let angle = 0;
  zag.machine.implementations?.actions?.setPointerValue?.({
    ...params,
    prop: (key: string) => plain[key],
    refs: { get: () => null },
    context: {
      get: params.context.get,
      set(_: string, raw: number): void {
        angle = raw;
      },
    },
  } as unknown as Params);
  return angle;
}

/** Zag lands on a multiple of a large step, so that one step back does not undo one step on. */
function turn(params: Params, direction: 1 | -1): void {
  const now = params.context.get("value");
  const aim = nearestStep(now + direction * params.event.step, params);
  params.context.set("value", Math.max(0, Math.min(aim, Math.max(lastStep(params), now))));
}

export const machine: zag.Machine = amend(zag.machine, {
  syncInputElement: null,
  // How far from the needle the thumb was taken hold of.
  setThumbDragOffset(params: Params): void {
    const { context, event, prop, refs } = params;
    const needle = shownAngle(context.get("value"), prop("dir"));
    refs.set("thumbDragOffset", event.angularOffset === null ? null : pointerAngle(params) - needle);
  },
  setPointerValue(params: Params): void {
    const needle = (pointerAngle(params) - (params.refs.get("thumbDragOffset") ?? 0) + 360) % 360;
    const nearest = nearestStep(shownAngle(needle, params.prop("dir")), params);
    params.context.set("value", nearest < 360 ? nearest : 0);
  },
  incrementValue: (params: Params) => turn(params, 1),
  decrementValue: (params: Params) => turn(params, -1),
  setValueToMax: (params: Params) => params.context.set("value", lastStep(params)),
  setValue: ({ context, event }: Params) => context.set("value", withinCircle(event.value)),
});
