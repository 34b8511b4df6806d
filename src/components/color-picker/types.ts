import type * as zag from "@zag-js/color-picker";
import type { PopupProps } from "../../core/behaviours/popup-options.js";
import type { Host, Part, Types } from "../../core/declaration.js";

/** Attributes give colours as text, and scripts may give Zag's objects. */
export type ColorInput = string | zag.Color;

export interface ColorPickerProps extends Omit<zag.Props, "value" | "defaultValue">, PopupProps {
  value?: ColorInput;
  defaultValue?: ColorInput;
  form?: string;
  valueFormat?: "hex" | "hexa";
  swatches?: string[];
  onValueInvalid?(details: { value: string; channel: string }): void;
}

export interface ColorItem extends zag.AreaProps, zag.ChannelSliderProps {
  color?: string;
  disabled?: boolean;
  respectAlpha?: boolean;
  size?: string;
}

export type ColorPicker = Types<ColorPickerProps, zag.Api, ColorItem, zag.Service>;
export type ColorHost = Host<ColorPicker>;
export type ColorPart = Part<ColorPicker>;
