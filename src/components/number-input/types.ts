import type * as zag from "@zag-js/number-input";
import type { Host, Types } from "../../core/declaration.js";

export type Api = Omit<zag.Api, "setValue"> & { setValue(value: number | string | null): void };
export type NumberInput = Types<zag.Props, Api, object, zag.Service>;
export type NumberHost = Host<NumberInput>;
