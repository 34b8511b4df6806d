/** Lets a branch fetch its children when it first opens, from `data-src` or from a configured `loadChildren`. */

import type * as zag from "@zag-js/tree-view";
import { announce } from "../../core/behaviours/announce.js";
import type { Hooks } from "../../core/declaration.js";
import { translate } from "../../core/messages/translate.js";
import { isBranch } from "../../families/collection/tree-nodes.js";
import { visitOf } from "../../families/collection/visit.js";
import { outlineOf } from "./outline.js";
import type { TreeHost, TreeNode, TreeView, TreeViewProps } from "./types.js";

export function growing(host: TreeHost): Hooks<TreeView> {
  const outline = outlineOf(host);
  const visit = visitOf(host);
  let loadedFrom: string | undefined;

  function tell(node: TreeNode, key: string, count?: number): void {
    if (visit.isActive()) announce(host.element, `${node.name}: ${translate(host, key, { count })}`, node);
  }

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
    tell(node, "list.loading");
    try {
      const { fetchChildren, readChildren } = await import("./children.js");
      const own = host.options.loadChildren;
      const children = own ? readChildren(host, await own(details)) : await fetchChildren(host, node, signal);
      tell(node, children.length ? "list.count" : "list.empty", children.length);
      return graft(node, children);
    } catch (error) {
      if (!signal.aborted) tell(node, "list.error");
      throw error;
    }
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
