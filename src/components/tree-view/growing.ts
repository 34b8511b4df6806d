/** Lets a branch fetch its children when it first opens, from `data-src` or from a configured `loadChildren`. */
import type * as zag from "@zag-js/tree-view";
import type { Hooks } from "../../core/declaration.js";
import { isBranch } from "../../families/collection/tree-nodes.js";
import { outlineOf } from "./outline.js";
import type { TreeHost, TreeNode, TreeView, TreeViewProps } from "./types.js";

export function growing(host: TreeHost): Hooks<TreeView> {
  const outline = outlineOf(host);
  let loadedFrom: string | undefined;

  function graft(node: TreeNode, children: TreeNode[]): TreeNode[] {
    node.children = children;
    outline.index(outline.root);
    // A checked branch passes its tick on to the children.
    if (host.api.checkedValue.includes(node.id)) host.api.setChecked(host.api.checkedValue);
    host.refresh();
    return children;
  }

  async function loadChildren(details: zag.LoadChildrenDetails<TreeNode>): Promise<TreeNode[]> {
    const { node, signal } = details;
    if (!isBranch(node)) return [];
    const { fetchChildren, readChildren } = await import("./children.js");
    const own = host.options.loadChildren;
    return graft(node, own ? readChildren(host, await own(details)) : await fetchChildren(host, node, signal));
  }

  async function loadTop(): Promise<void> {
    const { src } = host.options;
    if (!src || src === loadedFrom || (!loadedFrom && outline.places.size)) return;
    loadedFrom = src;
    const { root } = outline;
    try {
      const children = await (await import("./children.js")).fetchChildren(host, undefined, host.signal);
      if (src === loadedFrom) graft(root, children);
    } catch (error) {
      if (!host.signal.aborted) host.report(`data-src could not be loaded (${(error as Error).message})`);
    }
  }

  return {
    props(props: Partial<TreeViewProps>): void {
      if (props.src || props.loadChildren) props.loadChildren = loadChildren;
    },
    started: loadTop,
    refreshed: loadTop,
    event(name: string): undefined {
      // Zag notes the end of a load in place, so nothing else tells the rows.
      if (name === "load-children-error" || name === "load-children-complete") host.render();
    },
  };
}
