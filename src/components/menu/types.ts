import type * as zag from "@zag-js/menu";
import type { PopupProps } from "../../core/behaviours/popup-options.js";
import type { Host, Part, Types } from "../../core/declaration.js";

export interface MenuProps extends zag.Props, PopupProps {
  /** The key of a JSON script with the items. */
  json?: string;
  /** The ids of submenus that are written beside this menu. */
  children?: string[];
  /** The id of a menu that this one's selections must reach too. */
  parent?: string;
  /** The content scrolls past this many items. */
  maxVisibleItems?: number;
  /** Where on the menu's edge its arrow is. */
  arrowPosition?: "start" | "center" | "end" | "left" | "right" | "top" | "bottom";
  /** A letter on the closed button opens the menu at the item that starts with it. */
  triggerTypeahead?: boolean;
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
