import type * as zag from "@zag-js/tree-view";
import type { Host, Part, Types } from "../../core/declaration.js";
import type { TreeNode } from "../../families/collection/tree-nodes.js";
import type { FetchProps, PostingProps, SourceProps } from "../../families/collection/types.js";
import type { Outline } from "./outline.js";

export interface TreeViewProps extends Omit<zag.Props, "canRename">, SourceProps, FetchProps, PostingProps {
  canRename?: boolean | zag.Props["canRename"];
  checkboxes?: boolean;
  noIndicator?: boolean;
  src?: string;
}

export interface TreeViewApi extends zag.Api {
  /** Sets the selection. */
  setValue(value: string[]): void;
  setCheckedValue(value: string[]): void;
}

/** What the parts of one node share. */
export interface Row {
  value: string;
  id?: string;
  name?: string;
  disabled?: boolean;
  outline: Outline;
}

export type TreeView = Types<TreeViewProps, TreeViewApi, Row>;
export type TreeHost = Host<TreeView>;
export type TreePart = Part<TreeView>;
export type { TreeNode };
