import type { Host, Part, Types } from "../../core/declaration.js";
import type { FieldProps } from "../../families/entry/options.js";

export interface TimePickerProps extends FieldProps {
  value?: string;
  defaultValue?: string;
  min?: string;
  max?: string;
  step?: string;
  listStep?: number;
  hourCycle?: "12" | "24";
  onValueChange?(details: { value: string; valueAsString: string }): void;
}

export interface TimePickerApi {
  /** As the native input holds it, such as `14:30`. */
  value: string;
  /** As the visitor sees it. */
  valueAsString: string;
  setValue(value: string | null): void;
  clearValue(): void;
  focus(): void;
}

export type TimePicker = Types<TimePickerProps, TimePickerApi, object>;
export type TimeHost = Host<TimePicker>;
export type TimePart = Part<TimePicker>;
