/** The parts, with Zag's English labels replaced by the catalogue's. */

import type * as zag from "@zag-js/color-picker";
import { dragsAlong } from "../../core/behaviours/finger.js";
import type { OptionDetails, PartDeclaration, PartProps } from "../../core/declaration.js";
import { translate } from "../../core/messages/translate.js";
import { localeOf } from "../../families/entry/locale.js";
import { nativeProps } from "../../families/entry/natives.js";
import { formatWith, hexOf, readColor } from "./colors.js";
import { FORMATS } from "./spellings.js";
import { stateOf } from "./state.js";
import type { ColorHost, ColorItem, ColorPart, ColorPicker } from "./types.js";

const CHANNELS = ["hue", "saturation", "brightness", "lightness", "red", "green", "blue", "alpha"];

export const color: OptionDetails<string> = {
  parse: (text: string) => (readColor(text) ? text : undefined),
  expected: "a colour such as #3366cc, rgb(51, 102, 204) or teal",
};

const say = (host: ColorHost, key: string, args?: Record<string, string>): string =>
  translate(host, `color-picker.${key}`, args);

export const triggerLabel = (api: zag.Api, host: ColorHost): string =>
  say(host, stateOf(host).isBlank ? "open-empty" : "open", { color: hexOf(api.value) });

function channelText(api: zag.Api, channel: zag.ColorChannel, host: ColorHost): string {
  const format = formatWith(channel) ?? (api.format === "hsla" ? "hsla" : "hsba");
  return api.value.toFormat(format).formatChannelValue(channel, localeOf(host));
}

function areaThumbProps(api: zag.Api, { item }: ColorPart, host: ColorHost): object {
  const { xChannel = "saturation", yChannel = api.format === "hsla" ? "lightness" : "brightness" } = item;
  const channels = [xChannel, yChannel];
  const props = api.getAreaThumbProps(item) as PartProps;
  const { maxValue } = api.value.toFormat(formatWith(xChannel) ?? "hsba").getChannelRange(xChannel);
  return {
    ...props,
    onKeyDown(event: KeyboardEvent): void {
      const type = { Home: "AREA.ARROW_LEFT", End: "AREA.ARROW_RIGHT" }[event.key];
      if (!type || !host.service.computed("interactive")) return void (props.onKeyDown as EventListener)(event);
      event.preventDefault();
      host.service.send({ type, channel: { xChannel, yChannel }, step: maxValue });
    },
    "aria-valuemax": maxValue,
    "aria-roledescription": undefined,
    "aria-label": channels.map((channel) => say(host, channel)).join(", "),
    "aria-valuetext": channels.map((channel) => `${say(host, channel)} ${channelText(api, channel, host)}`).join(", "),
  };
}

const inSlider: PartDeclaration<ColorPicker> = {
  of: ["channel-slider"],
  options: {
    /** The channel that the slider changes. @default `hue` */
    channel: CHANNELS,
    /** The direction in which the slider runs. @default `horizontal` */
    orientation: ["horizontal", "vertical"],
    /** The colour model in which the slider reads a channel that several models have. @default the panel's */
    format: FORMATS,
  },
  read(item: ColorItem): void {
    item.channel ??= "hue";
    item.format = formatWith(item.channel) ?? item.format;
  },
};

const inArea: PartDeclaration<ColorPicker> = {
  of: ["area"],
  options: {
    /** The channel that changes from side to side. @default `saturation` */
    xChannel: CHANNELS,
    /** The channel that changes from top to bottom. @default `brightness`, or `lightness` in the format `hsla` */
    yChannel: CHANNELS,
  },
};

const inSwatch: PartDeclaration<ColorPicker> = {
  of: ["swatch-trigger"],
  options: {
    /** The colour of the swatch. @default the current colour */
    color: { ...color, alias: ["data-value"] },
    /** Keeps the visitor from picking this swatch. @default `false` */
    disabled: "boolean",
    /** Draws the swatch with its opacity. @default `true` */
    respectAlpha: "boolean",
  },
};

/** A swatch in the control, or one without a colour, shows the value. */
function swatchOf(
  api: zag.Api,
  { item, element }: ColorPart,
  host: ColorHost,
): zag.SwatchProps & zag.SwatchTriggerProps {
  const own = item.color && !element.closest(".color-picker-js [data-part=control]") && readColor(item.color);
  return { ...item, value: own || (stateOf(host).isBlank ? api.value.withChannelValue("alpha", 0) : api.value) };
}

/** Zag compares formats too, and so misses a swatch that the area has moved to. */
const isChosen = (api: zag.Api, part: ColorPart, host: ColorHost): boolean =>
  !stateOf(host).isBlank &&
  (swatchOf(api, part, host).value as zag.Color).toString("hexa") === api.value.toString("hexa");

const checkOf = (api: zag.Api, part: ColorPart, host: ColorHost): object => ({
  "data-state": isChosen(api, part, host) ? "checked" : "unchecked",
});

export const parts: Record<string, PartDeclaration<ColorPicker>> = {
  root: { anonymous: true },
  label: {},
  control: { anonymous: true },
  "hidden-input": { props: nativeProps, anonymous: true },
  error: {},
  trigger: {
    props: (api, _, host) => ({
      ...api.getTriggerProps(),
      "aria-label": triggerLabel(api, host),
    }),
  },
  positioner: {},
  content: {
    presence: true,
    props: (api, _, host) => ({ ...api.getContentProps(), "aria-label": api.inline ? undefined : say(host, "panel") }),
  },
  "value-text": {
    props: (api, _, host) => ({ ...api.getValueTextProps(), children: stateOf(host).isBlank ? "" : api.valueAsString }),
  },
  area: { options: inArea.options },
  "area-background": inArea,
  "area-thumb": { ...inArea, props: areaThumbProps },
  "channel-slider": {
    ...inSlider,
    of: undefined,
    props(api, { item }): object {
      const props = api.getChannelSliderProps(item) as PartProps;
      dragsAlong(props, item.orientation ?? "horizontal");
      return props;
    },
  },
  "channel-slider-track": inSlider,
  "channel-slider-label": inSlider,
  "channel-slider-thumb": {
    ...inSlider,
    props: (api, { item }, host) => ({
      ...api.getChannelSliderThumbProps(item),
      "aria-label": say(host, item.channel),
      "aria-valuetext": channelText(api, item.channel, host),
    }),
  },
  "channel-slider-value-text": {
    ...inSlider,
    props: (api, { item }, host) => ({
      ...api.getChannelSliderValueTextProps(item),
      children: channelText(api, item.channel, host),
    }),
  },
  "channel-input": {
    options: {
      /** The channel that the input shows. `hex` and `css` stand for the whole colour. @default `hex` */
      channel: ["hex", "css", ...CHANNELS],
    },
    read(item: ColorItem): void {
      item.channel ??= "hex" as zag.ColorChannel;
    },
    props: (api, { item }, host) => ({ ...api.getChannelInputProps(item), "aria-label": say(host, item.channel) }),
  },
  "transparency-grid": {
    options: {
      /** The size of a square in the chequered ground, as a CSS length. @default `12px` */
      size: "string",
    },
  },
  "swatch-group": {},
  "swatch-trigger": {
    options: inSwatch.options,
    props: (api, part, host) => ({
      ...api.getSwatchTriggerProps({ ...swatchOf(api, part, host), disabled: part.item.disabled || !part.item.color }),
      "aria-label": part.element.title || part.item.color,
      "aria-pressed": !!part.item.color && isChosen(api, part, host),
      ...checkOf(api, part, host),
    }),
  },
  swatch: {
    ...inSwatch,
    props: (api, part, host) => ({ ...api.getSwatchProps(swatchOf(api, part, host)), ...checkOf(api, part, host) }),
  },
  "swatch-indicator": {
    ...inSwatch,
    props: (api, part, host) => ({
      ...api.getSwatchIndicatorProps(swatchOf(api, part, host)),
      hidden: !isChosen(api, part, host),
    }),
  },
  "eye-dropper-trigger": {
    props: (api, _, host) => ({
      ...api.getEyeDropperTriggerProps(),
      "aria-label": say(host, "eye-dropper"),
      hidden: !("EyeDropper" in window),
    }),
  },
  "format-trigger": {
    props: (api, { element }, host) => ({
      ...api.getFormatTriggerProps(),
      "aria-label": `${say(host, "format")}: ${api.format}`,
      children: element.childElementCount ? undefined : api.format,
    }),
  },
  "format-select": { props: (api, _, host) => ({ ...api.getFormatSelectProps(), "aria-label": say(host, "format") }) },
};
