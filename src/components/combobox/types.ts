import type * as zag from "@zag-js/combobox";
import type { PopupProps } from "../../core/behaviours/popup-options.js";
import type { Host, Types } from "../../core/declaration.js";
import type { Sensitivity } from "../../families/collection/fold.js";
import type { Entry } from "../../families/collection/model.js";
import type { ManyProps, SearchApi, SearchProps, SourceProps, TypingProps } from "../../families/collection/types.js";

/** What the combobox and the site search have in common. */
export interface BaseProps extends zag.Props, PopupProps, TypingProps {
  "aria-label"?: string;
}

export interface ComboboxProps extends BaseProps, SourceProps, ManyProps, SearchProps {
  sensitivity?: Sensitivity;
  filter?: boolean;
}

export type Base = Types<BaseProps, zag.Api, Entry>;
export type Combobox = Types<ComboboxProps, zag.Api & SearchApi, Entry>;
export type ComboboxHost = Host<Combobox>;
