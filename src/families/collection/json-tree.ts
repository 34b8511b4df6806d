/** Supplies nested items from a JSON script, which may be a menu's. */
import type { Hooks, Host, Types } from "../../core/declaration.js";
import { type DataNode, flagOf } from "../../core/json/nodes.js";
import { treeReader } from "../../core/json/scripts.js";
import { suppliedTrees } from "./tree.js";
import type { TreeNode } from "./tree-nodes.js";
import type { SourceProps } from "./types.js";

/** Drops what only a menu draws, and notes the branches whose children have to be fetched. */
export function toNodes(nodes: DataNode[] = []): TreeNode[] {
  return nodes.flatMap((node: TreeNode) => {
    const { type, childrenCount, hasChildren } = node.source;
    if (type === "separator" || type === "header") return [];
    if (node.children) node.children = toNodes(node.children);
    if (Number(childrenCount) > 0 || flagOf(hasChildren)) node.childrenCount = Number(childrenCount) || 0;
    return type === "group" && !node.name ? (node.children ?? []) : node;
  });
}

export default function json(host: Host<Types<SourceProps>>): Hooks<Types<SourceProps>> {
  const read = treeReader(host);
  return {
    prepare(): void {
      const root = read(host.options.json);
      if (root && root !== suppliedTrees.get(host.signal)) root.children = toNodes(root.children);
      suppliedTrees.set(host.signal, root);
    },
  };
}
