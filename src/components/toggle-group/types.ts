import type * as zag from "@zag-js/toggle-group";
import type { Types } from "../../core/declaration.js";
import type { FieldProps } from "../../families/entry/options.js";

export type ToggleGroup = Types<zag.Props & Pick<FieldProps, "name" | "form" | "required">, zag.Api, zag.ItemProps>;
