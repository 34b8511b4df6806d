import type * as zag from "@zag-js/toggle-group";
import type { FieldProps } from "../../core/behaviours/entry/natives.js";
import type { Types } from "../../core/declaration.js";

export type ToggleGroup = Types<zag.Props & Pick<FieldProps, "name" | "form" | "required">, zag.Api, zag.ItemProps>;
