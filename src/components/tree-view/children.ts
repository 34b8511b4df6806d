/** Reads the children that a branch gets later. It is fetched along with the first of them. */

import { toTree } from "../../core/json/nodes.js";
import { fetchNodes, sourceUrl } from "../../families/collection/fetch-nodes.js";
import { toNodes } from "../../families/collection/json-tree.js";
import { outlineOf } from "./outline.js";
import type { TreeHost, TreeNode } from "./types.js";

/** Asks the server for the children of a node, or without one for the top level. */
export async function fetchChildren(
  host: TreeHost,
  node: TreeNode | undefined,
  signal: AbortSignal,
): Promise<TreeNode[]> {
  const url = sourceUrl(
    host.options.src,
    node ? { parent: outlineOf(host).places.get(node.id)?.given ?? node.id } : {},
  );
  return toNodes((await fetchNodes(host, url, signal)).root.children);
}

export const readChildren = (host: TreeHost, data: unknown): TreeNode[] =>
  toNodes(toTree(data, (problem: string) => host.report(problem)).children);
