import * as zag from "@zag-js/color-picker";
import { amend, type ParamsOf } from "../../core/runtime/machine.js";
import { formatWith, readColor } from "./colors.js";
import type { ColorPickerProps } from "./types.js";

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
    const isChanged = !params.context.get("value").isEqual(before);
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

/** An event without a value is that of an input in which nothing was typed. */
function setChannelColorFromInput(params: Params): void {
  const { context, event, prop, action } = params;
  const { channel, value, isTextField } = event;
  if (value === undefined) return;
  let color: zag.Color | undefined;
  if (isTextField) {
    color = readColor(value);
    const alpha = context.get("value").getChannelValue("alpha");
    if (channel === "hex" && color?.getChannelValue("alpha") === 1) color = color.withChannelValue("alpha", alpha);
  } else if (!Number.isNaN(value)) {
    color = withChannel(params).withChannelValue(channel, formatWith(channel) === "rgba" ? Math.round(value) : value);
  }
  if (!color) {
    (prop("onValueInvalid" as never) as ColorPickerProps["onValueInvalid"])?.({ value: `${value}`, channel });
    return;
  }
  context.set("value", color);
  action(["invokeOnChangeEnd"]);
}

export const machine: zag.Machine = amend(zag.machine, {
  trackFormControl: null,
  dispatchChangeEvent: null,
  syncInputElements: null,
  syncFormatSelectElement: null,
  ...Object.fromEntries(
    WHOLE_CHANGES.map((name: string) => [name, wholeChange(zag.machine.implementations?.actions?.[name] as Action)]),
  ),
  setChannelColorFromInput,
  incrementChannel: moveChannel((now, _, step) => now + step),
  decrementChannel: moveChannel((now, _, step) => now - step),
  setChannelToMin: moveChannel((_, range) => range.minValue),
  setChannelToMax: moveChannel((_, range) => range.maxValue),
});
