/** Where a kind with nested items gets them: from a behaviour that supplies them, `configure`, or a `<select>`. */
import { TreeCollection } from "@zag-js/collection";
import type { AnyTypes, Host } from "../../core/declaration.js";
import { selectOf } from "./native-options.js";
import { nativeTree, nodeOf, type TreeNode } from "./tree-nodes.js";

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
      const native = nativeTree(host, isWritten ? undefined : selectOf(host));
      source.isNative = !!native;
      return given ?? native;
    },
  };
  return source;
}
