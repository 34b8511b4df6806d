/** The nodes of a kind with nested items, and how a `<select>` gives them. */
import type { DataNode } from "../../core/json/nodes.js";
import type { Entry } from "./model.js";
import { readNativeOptions, stableEntries } from "./native-options.js";

export interface TreeNode extends DataNode {
  children?: TreeNode[];
  /** Makes it a branch, although it has no children yet. */
  childrenCount?: number;
}

export const nodeOf = (id: string, name: string, rest?: Partial<TreeNode>): TreeNode => ({
  id,
  name,
  disabled: false,
  source: {},
  ...rest,
});

export const isBranch = (node: TreeNode): boolean => !!node.children?.length || node.childrenCount !== undefined;

/** An option lies under its optgroup, and under the further levels that its `data-path` lists with slashes. */
function treeOfEntries(entries: Entry[]): TreeNode {
  const root = nodeOf("", "", { children: [] });
  const branches = new Map<string, TreeNode>();
  for (const { value, label, disabled = false, group, data = {} } of entries) {
    let parent = root;
    for (const name of [group, ...`${data.path ?? ""}`.split("/")].flatMap((step) => step?.trim() || [])) {
      const id = parent === root ? name : `${parent.id}/${name}`;
      if (!branches.has(id)) {
        branches.set(id, nodeOf(id, name, { children: [] }));
        parent.children?.push(branches.get(id) as TreeNode);
      }
      parent = branches.get(id) as TreeNode;
    }
    parent.children?.push(nodeOf(value, label, { disabled, source: data }));
  }
  return root;
}

const trees = new WeakMap<Entry[], TreeNode>();

/** The tree of a host's select, unless that offers nothing. It keeps its identity until the options change. */
export function nativeTree(host: object, select: HTMLSelectElement | undefined): TreeNode | undefined {
  const offered = readNativeOptions(select, true).filter(({ value }: Entry) => value);
  const entries = stableEntries(host, offered);
  if (entries.length && !trees.has(entries)) trees.set(entries, treeOfEntries(entries));
  return trees.get(entries);
}
