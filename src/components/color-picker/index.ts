import * as zag from "@zag-js/color-picker";
import { field } from "../../core/behaviours/field/field.js";
import { standIn } from "../../core/behaviours/field/stand-in.js";
import { popup, popupOptions } from "../../core/behaviours/popup.js";
import { positioning } from "../../core/behaviours/positioning.js";
import type { Hooks, PartProps } from "../../core/declaration.js";
import { component } from "../../core/runtime/component.js";
import { isGenerated } from "../../core/runtime/generate.js";
import { parseList } from "../../core/runtime/options.js";
import { baseRules } from "../../families/entry/base-rules.js";
import { fieldOptions, NATIVE, nativeAttribute, sanitizedInputs } from "../../families/entry/natives.js";
import { unposted } from "../../families/entry/visible.js";
import { channelInputs } from "./channel-inputs.js";
import { hexOf, readColor } from "./colors.js";
import { machine } from "./machine.js";
import { color, FORMATS, parts } from "./parts.js";
import { BASE_RULES, structure } from "./structure.js";
import type { ColorHost, ColorInput, ColorPart, ColorPicker, ColorPickerProps } from "./types.js";

const isNativeColor = (host: ColorHost): boolean => nativeAttribute(host, "type")?.toLowerCase() === "color";

function postedText(input: ColorInput, host: ColorHost): string {
  const value = readColor(input) as zag.Color;
  if (isNativeColor(host)) return hexOf(value);
  const { format, defaultFormat } = host.options;
  return value.toString(host.running ? host.api.format : (format ?? defaultFormat ?? value.getFormat()));
}

function colors(host: ColorHost): Hooks<ColorPicker> {
  return {
    props(props: Partial<ColorPickerProps>): void {
      props.value &&= readColor(props.value);
      props.defaultValue &&= readColor(props.defaultValue);
      props.positioning = { placement: "bottom-start", ...props.positioning };
    },
    api: (api: zag.Api) => ({
      setValue(input: ColorInput): void {
        const value = readColor(input);
        if (value) api.setValue(value);
        else host.report(`the value is "${`${input}`.slice(0, 80)}"; expected ${color.expected}`);
      },
    }),
    part({ name, element }: ColorPart, props: PartProps): void {
      if (name !== NATIVE) return;
      // Corex posts under the host's id when there is no name.
      if (!isNativeColor(host) && !isGenerated(element)) props.name ??= host.element.id || undefined;
      if (!host.parts("trigger").length) props.onFocus = (): void => host.first("area-thumb")?.focus();
    },
    rendered(): void {
      // A native colour input has no alpha, so none may be shown.
      if (host.api.alpha < 1 && isNativeColor(host) && !host.service.prop("value")) host.api.setAlpha(1);
    },
  };
}

/** Commas within `rgb()` do not separate colours. */
function parseSwatches(text: string): string[] | undefined {
  const list = text[0] === "[" ? parseList(text) : text.split(/\s*,\s*(?![^(]*\))/);
  return list?.every(readColor) ? list : undefined;
}

export default component<ColorPicker>({
  machine,
  connect: zag.connect,
  options: {
    value: color,
    defaultValue: color,
    format: FORMATS,
    defaultFormat: FORMATS,
    open: "boolean",
    defaultOpen: "boolean",
    ...fieldOptions,
    inline: "boolean",
    closeOnSelect: "boolean",
    openAutoFocus: "boolean",
    swatches: { type: "list", parse: parseSwatches, expected: "a list of colours" },
    positioning,
    ...popupOptions,
    initialFocusEl: "script",
    onValueChange: "event",
    onValueChangeEnd: { type: "event", alias: ["data-on-focus-change"] },
    onValueInvalid: "event",
    onFormatChange: "event",
    onOpenChange: "event",
    onFocusOutside: "event",
    onInteractOutside: "event",
    onPointerDownOutside: "event",
  },
  parts,
  use: [
    (host: ColorHost) => structure(host, Object.keys(parts)),
    baseRules(BASE_RULES),
    field<ColorPicker, ColorInput>({
      part: NATIVE,
      io: sanitizedInputs,
      get: (api: zag.Api) => api.value,
      set: (api: zag.Api, value: ColorInput) => api.setValue(value),
      toValues: (value: ColorInput, host: ColorHost) => [postedText(value, host)],
      toState: ([text = "#000000"]: string[]) => text,
      isChanging: (host: ColorHost) => host.api.dragging,
    }),
    standIn({ part: NATIVE, visible: "trigger" }),
    colors,
    channelInputs,
    unposted("channel-input", "format-select"),
    popup,
  ],
});
