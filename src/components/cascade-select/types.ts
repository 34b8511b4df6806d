import type * as zag from "@zag-js/cascade-select";
import type { PopupProps } from "../../core/behaviours/popup-options.js";
import type { Host, Part, Types } from "../../core/declaration.js";
import type { DropdownProps } from "../../families/collection/dropdown-options.js";
import type { TreeNode } from "../../families/collection/tree-nodes.js";
import type { SourceProps } from "../../families/collection/types.js";

export interface CascadeProps extends zag.Props, SourceProps, DropdownProps, PopupProps {
  post?: "path" | "leaf";
  separator?: string;
  showPath?: boolean;
}

/** What the parts of an item, or a list, share. A list stands for the node whose children it holds. */
export interface Cell {
  value: string;
  label?: string;
  disabled?: boolean;
  parent?: string;
  /** Zag's item props. */
  place?: { item: TreeNode; indexPath: number[]; value: string[] };
}

export interface CascadeApi extends zag.Api {
  /** The name under which `data-highlighted-value` looks for its setter. */
  setHighlightedValue: zag.Api["setHighlightValue"];
}

export type Cascade = Types<CascadeProps, CascadeApi, Cell, zag.Service>;
export type CascadeHost = Host<Cascade>;
export type CascadePart = Part<Cascade>;
export type Path = string[];
