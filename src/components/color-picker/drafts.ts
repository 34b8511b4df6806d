/** Reads the text of a channel's input. Nothing is moved into range or rounded. */
import type * as zag from "@zag-js/color-picker";
import { translate } from "../../core/messages/translate.js";
import { formatWith, isInRange, readColor } from "./colors.js";
import { isOptional, notationOf } from "./notation.js";
import { type Draft, stateOf } from "./state.js";
import type { ColorHost } from "./types.js";

/** A colour, or the message that says why the text is none. It has neither for a field that was emptied. */
export interface DraftReading {
  color?: zag.Color;
  problem?: string;
}

export const isWholeColor = (channel: string): boolean => channel === "hex" || channel === "css";

export function readWhole(host: ColorHost, text: string): DraftReading {
  if (!text.trim() && isOptional(host)) return {};
  const color = isInRange(text) ? readColor(text) : undefined;
  if (!color) return { problem: translate(host, "color-picker.unreadable") };
  const isAllowed = color.getChannelValue("alpha") === 1 || notationOf(host).hasAlpha;
  return isAllowed ? { color } : { problem: translate(host, "color-picker.opaque") };
}

function readChannel(host: ColorHost, channel: zag.ColorChannel, text: string): DraftReading {
  const { context, computed } = host.service;
  const format = channel === "alpha" ? context.get("value").getFormat() : formatWith(channel);
  const color = format ? context.get("value").toFormat(format) : computed("areaValue");
  const { minValue: min, maxValue: max } = color.getChannelRange(channel);
  const number = text ? Number(text) : Number.NaN;
  if (!(number >= min && number <= max)) return { problem: translate(host, "color-picker.out-of-range", { min, max }) };
  if (formatWith(channel) === "rgba" && !Number.isInteger(number))
    return { problem: translate(host, "number-input.too-precise", { number: Math.round(number) }) };
  if (channel === "alpha" && number < 1 && !notationOf(host).hasAlpha)
    return { problem: translate(host, "color-picker.opaque") };
  return { color: color.withChannelValue(channel, number) };
}

export function readDraft(host: ColorHost, { channel, text }: Draft): DraftReading {
  if (!isWholeColor(channel)) return readChannel(host, channel as zag.ColorChannel, text);
  const reading = readWhole(host, text);
  // The hex input does not show the opacity, and so leaves it alone.
  if (channel !== "hex" || reading.color?.getChannelValue("alpha") !== 1 || stateOf(host).isBlank) return reading;
  return { color: reading.color.withChannelValue("alpha", host.service.context.get("value").getChannelValue("alpha")) };
}

export function problemOf(host: ColorHost): string {
  const { draft } = stateOf(host);
  return (draft && !host.prop("readOnly") && readDraft(host, draft).problem) || "";
}
