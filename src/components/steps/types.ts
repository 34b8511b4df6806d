import type * as zag from "@zag-js/steps";
import type { Types } from "../../core/declaration.js";

export interface Step extends zag.ItemProps {
  skippable?: boolean;
  title?: string;
}

export type Steps = Types<zag.Props, zag.Api, Step>;
