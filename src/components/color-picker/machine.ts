import * as zag from "@zag-js/color-picker";
import { amend, type ParamsOf } from "../../core/runtime/machine.js";
import { formatWith } from "./colors.js";
import { type ColorState, STATE } from "./state.js";

type Params = ParamsOf<zag.Machine>;
type Action = (params: Params) => void;
type Range = ReturnType<zag.Color["getChannelRange"]>;

/** The value in a format that has the event's channel. Zag's own actions throw for one that has not. */
function withChannel({ context, computed, event }: Params): zag.Color {
  const format = formatWith(event.channel);
  if (event.channel === "alpha") return context.get("value");
  return format ? context.get("value").toFormat(format) : computed("areaValue");
}

/** Zag reports no end for a change by a key or a swatch, so a page that saves on it would miss these. */
function wholeChange(change: Action): Action {
  return (params: Params): void => {
    const before = params.context.get("value");
    change(params);
    const { isBlank, draft }: ColorState = params.prop(STATE as never);
    // Picking the colour that the machine has still fills an empty field, and replaces refused text.
    const isChanged = isBlank || !!draft || !params.context.get("value").isEqual(before);
    if (isChanged && params.event.type !== "VALUE.SET") params.action(["invokeOnChangeEnd"]);
  };
}

const WHOLE_CHANGES = [
  "setValue",
  "incrementAreaXChannel",
  "decrementAreaXChannel",
  "incrementAreaYChannel",
  "decrementAreaYChannel",
];

function moveChannel(target: (now: number, range: Range, step: number) => number): Action {
  return wholeChange((params: Params): void => {
    const { channel, step } = params.event;
    const color = withChannel(params);
    const range = color.getChannelRange(channel);
    const now = color.getChannelValue(channel);
    params.context.set("value", color.incrementChannel(channel, target(now, range, step ?? range.pageSize) - now));
  });
}

export const machine: zag.Machine = amend(zag.machine, {
  trackFormControl: null,
  dispatchChangeEvent: null,
  syncInputElements: null,
  syncFormatSelectElement: null,
  ...Object.fromEntries(
    WHOLE_CHANGES.map((name: string) => [name, wholeChange(zag.machine.implementations?.actions?.[name] as Action)]),
  ),
  // The host reads its inputs itself.
  setChannelColorFromInput: null,
  incrementChannel: moveChannel((now, _, step) => now + step),
  decrementChannel: moveChannel((now, _, step) => now - step),
  setChannelToMin: moveChannel((_, range) => range.minValue),
  setChannelToMax: moveChannel((_, range) => range.maxValue),
});
