/** Builds the nodes of a tree that is not written as parts. A branch's children are built when it first opens. */

import type { Hooks } from "../../core/declaration.js";
import { activeElementOf } from "../../core/runtime/focus.js";
import { Stage } from "../../families/collection/stage.js";
import { isBranch } from "../../families/collection/tree-nodes.js";
import { buildNode, lookOf } from "./build.js";
import { outlineOf } from "./outline.js";
import { nodeParts } from "./parts.js";
import type { TreeHost, TreeNode, TreeView } from "./types.js";

const CLOSED = "[data-part=branch-content][data-state=closed]";

export function rows(host: TreeHost): Hooks<TreeView> {
  const outline = outlineOf(host);
  const stage = new Stage(host, nodeParts);
  /** The branches whose children are built, and the built branches whose children are not. */
  const filled = new Set<string>();
  let waiting: string[] = [];
  let isStale = true;

  function compose(parent: HTMLElement, children: TreeNode[] = []): void {
    const pieces = children.map((node: TreeNode) => {
      const piece = stage.piece(node, { value: node.id, outline }, () => buildNode(host, node));
      if (outline.isExpanded(node.id)) filled.add(node.id);
      if (!isBranch(node)) return piece;
      if (filled.has(node.id)) compose(stage.find(node, "branch-content") as HTMLElement, node.children);
      else waiting.push(node.id);
      return piece;
    });
    stage.place(parent, pieces);
  }

  return {
    refreshed(): void {
      isStale = true;
    },
    rendered(): void {
      const tree = host.first("tree") as HTMLElement;
      const focused = activeElementOf(tree);
      const hadFocus = tree.contains(focused);
      if (isStale) stage.dropStale(lookOf(host));
      if (isStale || waiting.some((id: string) => outline.isExpanded(id))) {
        waiting = [];
        stage.draw(() => outline.isGenerated && compose(tree, outline.root.children));
      }
      stage.render(isStale);
      isStale = false;
      // Its node may have gone, or lie in a branch that a script has closed.
      const isLost = !tree.contains(activeElementOf(tree)) || !!focused?.closest(CLOSED);
      if (hadFocus && isLost) host.api.focus(outline.tabStop() ?? "");
    },
  };
}
