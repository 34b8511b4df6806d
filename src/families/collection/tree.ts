/** Where a kind with nested items gets them: from a behaviour that supplies them, `configure`, or a `<select>`. */
import { TreeCollection } from "@zag-js/collection";
import type { AnyTypes, Host } from "../../core/declaration.js";
import type { DataNode } from "../../core/json/nodes.js";
import type { Entry } from "./model.js";
import { readNativeOptions, sameEntries, selectOf } from "./native-options.js";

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

/** By a host's signal, the tree that its JSON supplies. */
export const suppliedTrees = new WeakMap<AbortSignal, TreeNode | undefined>();

export function treeCollection(rootNode: TreeNode): TreeCollection<TreeNode> {
  const collection = new TreeCollection<TreeNode>({
    rootNode,
    nodeToValue: ({ id }: TreeNode) => id,
    nodeToString: ({ name }: TreeNode) => name,
  });
  // Zag compares values, and a node may have the same one as its parent or the root.
  return Object.assign(collection, { isSameNode: Object.is });
}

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

/** Takes over the nodes of a Zag collection, whatever their shape. */
function treeOfCollection(collection: TreeCollection, node = collection.rootNode): TreeNode {
  const children = collection.getNodeChildren(node).map((child) => treeOfCollection(collection, child));
  return nodeOf(`${collection.getNodeValue(node)}`, collection.stringifyNode(node), {
    disabled: collection.getNodeDisabled(node),
    childrenCount: collection.getNodeChildrenCount(node),
    children,
    source: node,
  });
}

export interface TreeSource {
  /** The tree that is not written as parts. It keeps its identity until its data changes. */
  read(configured: TreeCollection | undefined): TreeNode | undefined;
  /** Whether that tree came from the options of a select. */
  isNative: boolean;
}

export function treeSource<T extends AnyTypes>(host: Host<T>): TreeSource {
  const converted = new WeakMap<object, TreeNode>();
  let entries: Entry[] = [];
  const cached = (key: object, convert: () => TreeNode): TreeNode => {
    if (!converted.has(key)) converted.set(key, convert());
    return converted.get(key) as TreeNode;
  };
  const source: TreeSource = {
    isNative: false,
    read(configured: TreeCollection | undefined): TreeNode | undefined {
      const given = configured
        ? cached(configured, () => treeOfCollection(configured))
        : suppliedTrees.get(host.signal);
      const isWritten = given || host.parts("item").length;
      const options = isWritten ? [] : readNativeOptions(selectOf(host), true).filter(({ value }: Entry) => value);
      if (!sameEntries(options, entries)) entries = options;
      source.isNative = entries.length > 0;
      return given ?? (source.isNative ? cached(entries, () => treeOfEntries(entries)) : undefined);
    },
  };
  return source;
}
