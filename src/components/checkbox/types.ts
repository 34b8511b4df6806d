import type * as zag from "@zag-js/checkbox";
import type { Types } from "../../core/declaration.js";

export interface CheckboxProps extends zag.Props {
  selectAll?: string;
}

export type Checkbox = Types<CheckboxProps, zag.Api, object, zag.Service>;
