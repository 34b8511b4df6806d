/** A tree, as the keys for paging and for choosing many nodes see it. */
import type { Stop, Walk } from "../../families/collection/walk.js";
import { outlineOf, type Place } from "./outline.js";
import type { TreeHost, TreeNode } from "./types.js";

export function treeWalk(host: TreeHost): Walk {
  const outline = outlineOf(host);
  const selectsMany = (): boolean => host.prop("selectionMode") === "multiple";
  const stopOf = ({ id, disabled }: TreeNode): Stop => ({ value: id, disabled });
  const shownUnder = ({ children = [] }: TreeNode): Stop[] =>
    children.flatMap((node: TreeNode) => [stopOf(node), ...(outline.isExpanded(node.id) ? shownUnder(node) : [])]);
  return {
    stops: () => shownUnder(outline.root),
    current: () => outline.context<string | null>("focusedValue"),
    moveTo: (value: string) => host.api.focus(value),
    // In a tree with checkboxes the keys tick, unless it has a multiple selection too.
    many: {
      chosen: () => (selectsMany() ? host.api.selectedValue : outline.isCheckable ? host.api.checkedValue : undefined),
      choose: (values: string[]) => (selectsMany() ? host.api.setSelectedValue(values) : host.api.setChecked(values)),
      canChoose: (value: string) =>
        selectsMany() ? outline.canSelect(value) : !outline.places.get(value)?.node.children?.length,
      all: () =>
        [...outline.places.keys()].map((value: string) => ({
          value,
          disabled: outline.path(value).some(({ node }: Place) => node.disabled),
        })),
    },
  };
}
