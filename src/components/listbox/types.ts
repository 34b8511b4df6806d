import type * as zag from "@zag-js/listbox";
import type { Types } from "../../core/declaration.js";
import type { Entry } from "../../families/collection/model.js";
import type { ManyProps, PostingProps, SourceProps } from "../../families/collection/types.js";

export interface ListboxProps extends zag.Props, SourceProps, ManyProps, Omit<PostingProps, "disabled"> {
  multiple?: boolean;
  columnCount?: number;
  highlightOnHover?: boolean;
}

export type Listbox = Types<ListboxProps, zag.Api, Entry>;
