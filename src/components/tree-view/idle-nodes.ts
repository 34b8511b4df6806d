/** Draws the nodes of an idle tree: those at the top, and those in the branches that hold a chosen option. */

import type { IdleHost, PartProps } from "../../core/declaration.js";
import { safeId } from "../../core/runtime/names.js";
import { chosenValues } from "../../families/collection/idle-list.js";
import { drawPieces, type IdleProps, type Pieces } from "../../families/collection/pieces.js";
import { isBranch } from "../../families/collection/tree-nodes.js";
import { buildNode, lookOf } from "./build.js";
import { BRANCH_BOX, groupId, tabIndexOf, treeItemProps } from "./roles.js";
import type { Row, TreeNode, TreeView } from "./types.js";

interface Shown {
  value: string;
  path: number[];
  siblings: number;
  expanded: boolean;
  selected: boolean;
  disabled: boolean;
  isTabStop: boolean;
  isOff: boolean;
  /** Zag marks the text of the first node while none has had the focus. */
  isFirst: boolean;
}

const depthOf = ({ path }: Shown): PartProps => ({ "data-depth": path.length });
const placeOf = (node: Shown): PartProps => ({
  ...depthOf(node),
  "data-path": node.path.join("/"),
  "data-value": node.value,
});
const openOf = ({ expanded }: Shown): PartProps => ({ "data-state": expanded ? "open" : "closed" });
const flagsOf = ({ selected, disabled }: Shown): PartProps => ({
  "data-selected": selected,
  "data-disabled": disabled,
});

const boxOf = (node: Shown): PartProps => ({
  ...placeOf(node),
  ...flagsOf(node),
  style: { "--depth": node.path.length },
});

function nodeProps(hostId: string): Record<string, (node: Shown) => PartProps> {
  const rowOf = ({ value, isTabStop, isOff }: Shown): PartProps => ({
    id: `tree:${hostId}:node:${safeId(value)}`,
    tabIndex: tabIndexOf(isTabStop, isOff),
    "data-focus": isTabStop,
  });
  return {
    item: (node) => ({
      ...boxOf(node),
      ...rowOf(node),
      ...treeItemProps({ ...node, canSelect: true }),
      "aria-current": node.selected || undefined,
    }),
    "item-text": (node) => ({ ...flagsOf(node), "data-focus": node.isFirst }),
    branch: (node) => ({
      ...boxOf(node),
      ...openOf(node),
      ...BRANCH_BOX,
      "data-branch": node.value,
    }),
    "branch-control": (node) => ({
      ...placeOf(node),
      ...flagsOf(node),
      ...openOf(node),
      ...rowOf(node),
      ...treeItemProps({
        ...node,
        canSelect: false,
        group: { id: groupId(hostId, node.value), expanded: node.expanded },
      }),
    }),
    "branch-text": (node) => ({ ...flagsOf(node), ...openOf(node) }),
    "branch-indicator": (node) => ({
      ...flagsOf(node),
      ...openOf(node),
      "aria-hidden": true,
      "data-focus": node.isFirst,
    }),
    "branch-content": (node) => ({
      ...placeOf(node),
      ...openOf(node),
      id: groupId(hostId, node.value),
      role: "group",
      hidden: !node.expanded,
    }),
    "branch-indent-guide": depthOf,
    "node-icon": () => ({ "aria-hidden": true }),
  };
}

export function drawNodes(
  host: IdleHost<TreeView>,
  tree: HTMLElement,
  root: TreeNode,
  select: HTMLSelectElement,
): void {
  const chosen = chosenValues(select);
  const isOff = select.matches(":disabled");
  const first = root.children?.find(({ disabled }: TreeNode) => !disabled);
  const holdsChoice = ({ id, children }: TreeNode): boolean => children?.some(holdsChoice) ?? chosen.includes(id);

  function compose(pieces: Pieces<TreeView>, parent: HTMLElement, { children = [] }: TreeNode, above: number[]): void {
    const elements = children.map((node: TreeNode, index: number) => {
      const shown: Shown = {
        value: node.id,
        path: [...above, index],
        siblings: children.length,
        isOff,
        expanded: isBranch(node) && holdsChoice(node),
        selected: chosen.includes(node.id),
        disabled: isOff || node.disabled,
        isTabStop: node.id === (chosen[0] ?? first?.id),
        isFirst: node === first,
      };
      const element = pieces.piece(node, shown as unknown as Row, () => buildNode(host, node));
      if (shown.expanded) compose(pieces, pieces.find(node, "branch-content") as HTMLElement, node, shown.path);
      return element;
    });
    pieces.place(parent, elements);
  }

  const props = nodeProps(host.id) as unknown as IdleProps<TreeView>;
  drawPieces(host, props, (pieces: Pieces<TreeView>) => compose(pieces, tree, root, []), lookOf(host));
}
