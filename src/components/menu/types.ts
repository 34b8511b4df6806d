import type * as zag from "@zag-js/menu";
import type { PopupProps } from "../../core/behaviours/popup-options.js";
import type { Host, Part, Types } from "../../core/declaration.js";

export interface MenuProps extends Omit<zag.Props, "onSelect">, PopupProps {
  json?: string;
  children?: string[];
  parent?: string;
  maxVisibleItems?: number;
  arrowPosition?: "start" | "center" | "end" | "left" | "right" | "top" | "bottom";
  triggerTypeahead?: boolean;
  onSelect?(details: zag.SelectionDetails & { triggerValue: string | null }): void;
  onCheckedChange?(details: { value: string; checked: boolean; type: string; name?: string; values: string[] }): void;
  onGroupOpenChange?(details: { value: string; open: boolean }): void;
}

export interface MenuItem extends zag.ItemProps {
  type?: "checkbox" | "radio";
  name?: string;
  checked?: boolean;
  selected?: boolean;
  /** Of a group: its key, and the values of the items that start checked. */
  id?: string;
  defaultValue?: string[];
  /** Of a trigger item: the id of its submenu. */
  child?: string;
  /** Of an inline group: whether it starts open. */
  open?: boolean;
}

export type Menu = Types<MenuProps, zag.Api, MenuItem, zag.Service>;
export type MenuHost = Host<Menu>;
export type MenuPart = Part<Menu>;
