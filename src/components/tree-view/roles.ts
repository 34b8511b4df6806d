/** What a node says to assistive technology, idle or running. The row that takes the focus is the tree item. */
import type { PartProps } from "../../core/declaration.js";
import { safeId } from "../../core/runtime/names.js";

export interface TreeItem {
  /** The index of each node from the top down to it. */
  path: number[];
  siblings: number;
  selected: boolean;
  canSelect: boolean;
  disabled: boolean;
  /** Only a branch has one. */
  group?: { id: string; expanded: boolean };
}

export const groupId = (hostId: string, value: string): string => `tree:${hostId}:group:${safeId(value)}`;

export const treeItemProps = ({ path, siblings, selected, canSelect, disabled, group }: TreeItem): PartProps => ({
  role: "treeitem",
  "aria-level": path.length,
  "aria-posinset": (path.at(-1) as number) + 1,
  "aria-setsize": siblings,
  "aria-selected": selected || (canSelect && !disabled ? false : undefined),
  "aria-disabled": disabled || undefined,
  "aria-expanded": group?.expanded,
  "aria-owns": group?.expanded ? group.id : undefined,
});

/** Zag makes the box around a branch's row and children the tree item, and the row a button. */
export const BRANCH_BOX: PartProps = {
  role: "none",
  "aria-level": undefined,
  "aria-selected": undefined,
  "aria-expanded": undefined,
  "aria-disabled": undefined,
  "aria-busy": undefined,
};

/** A disabled tree takes no focus. */
export const tabIndexOf = (isTabStop: boolean, isOff: boolean): number | undefined =>
  isOff ? undefined : isTabStop ? 0 : -1;
