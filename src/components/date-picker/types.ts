import type { CalendarDate, CalendarDateTime, DateValue } from "@internationalized/date";
import type * as zag from "@zag-js/date-picker";
import type { PopupProps } from "../../core/behaviours/popup-options.js";
import type { Host, Part, Types } from "../../core/declaration.js";

/** A date on the wall calendar, which is the same in every time zone. */
export type WallDate = CalendarDate | CalendarDateTime;

export type Precision = "year" | "month" | "day" | "minute";

/** How one picker writes and reads dates. */
export interface Notation {
  /** Its `-u-ca-` extension, if any, names `calendar`. */
  locale: string;
  calendar: zag.Calendar;
  precision: Precision;
  /** An `Intl` date style, or a pattern such as `dd/MM/yyyy`. */
  style?: string;
  /** Two-digit years are read around this date, and between the bounds. */
  today: CalendarDate;
  min?: WallDate;
  max?: WallDate;
  /** A date of birth needs its year, and a two-digit one is in the past. */
  birthday?: boolean;
}

/** Attributes give dates as ISO text, and scripts may give Zag's objects. */
export type DateInput = string | DateValue;

type DateProps = "value" | "defaultValue" | "focusedValue" | "defaultFocusedValue" | "min" | "max";

export interface DatePickerProps extends Omit<zag.Props, DateProps | "format" | "parse" | "onValueChange">, PopupProps {
  value?: DateInput[];
  defaultValue?: DateInput[];
  focusedValue?: DateInput;
  defaultFocusedValue?: DateInput;
  min?: DateInput;
  max?: DateInput;
  format?: string | zag.Props["format"];
  parse?(text: string, details: zag.LocaleDetails): DateInput | null | undefined;
  onValueChange?(details: zag.ValueChangeDetails & { valueAsIso: string[] }): void;
  form?: string;
  valueFormat?: string;
  calendar?: string;
  time?: boolean;
  unavailable?: string[];
  /** Sunday is 0. */
  unavailableWeekdays?: number[];
  noWeekend?: boolean;
  json?: string;
  columns?: number;
  monthFormat?: "short" | "long";
  quickJump?: boolean;
  clearable?: boolean;
  /** Worked out from the other props. */
  notation?: Notation;
}

export interface DatePickerApi extends Omit<zag.Api, "setValue" | "setFocusedValue"> {
  /** The value as ISO text. */
  valueAsIso: string[];
  /** Whether the visitor is in the middle of typing. */
  typing: boolean;
  setValue(values: DateInput | Array<DateInput | undefined> | null): void;
  setFocusedValue(value: DateInput | null): void;
  /** Why the date at an index cannot be sent, or an empty string. */
  getProblem(index?: number): string;
}

export interface DateItem {
  view?: zag.DateView;
  /** The place of an input, a row or a cell. */
  index?: number;
  /** How many months a table is ahead of the first. */
  offset?: number;
  type?: "week-number";
  dates?: string[];
}

export type DatePicker = Types<DatePickerProps, DatePickerApi, DateItem, zag.Service>;
export type DateHost = Host<DatePicker>;
export type DatePart = Part<DatePicker>;

export type PropsOf = (api: DatePickerApi, part: DatePart, host: DateHost) => object;

export const notationOf = (host: DateHost): Notation => host.prop("notation") as Notation;
