import type * as zag from "@zag-js/pin-input";
import type { Host, Types } from "../../core/declaration.js";

export type PinInput = Types<zag.Props, zag.Api, object, zag.Service>;
export type PinHost = Host<PinInput>;
