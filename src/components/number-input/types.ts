import type * as zag from "@zag-js/number-input";
import type { Host, Types } from "../../core/declaration.js";

export interface NumberInputProps extends zag.Props {
  valueFormat?: string;
}

export type Api = Omit<zag.Api, "setValue"> & { setValue(value: number | string | null): void };
export type NumberInput = Types<NumberInputProps, Api, object, zag.Service>;
export type NumberHost = Host<NumberInput>;
