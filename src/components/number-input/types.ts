import type * as zag from "@zag-js/number-input";
import type { Host, Types } from "../../core/declaration.js";

export interface NumberInputProps extends zag.Props {
  /** A sample, such as `1.234,5`, of how the server prints and reads the number in a text input. */
  valueFormat?: string;
}

export type Api = Omit<zag.Api, "setValue"> & { setValue(value: number | string | null): void };
export type NumberInput = Types<NumberInputProps, Api, object, zag.Service>;
export type NumberHost = Host<NumberInput>;
