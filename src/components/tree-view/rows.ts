/** Builds the nodes of a tree that is not written as parts. A branch's children are built when it first opens. */

import type { Hooks } from "../../core/declaration.js";
import { activeElementOf } from "../../core/runtime/focus.js";
import { element } from "../../core/runtime/generate.js";
import { Stage } from "../../families/collection/stage.js";
import { fromTemplate, span } from "../../families/collection/template.js";
import { isBranch } from "../../families/collection/tree.js";
import { outlineOf } from "./outline.js";
import { nodeParts } from "./parts.js";
import type { TreeHost, TreeNode, TreeView } from "./types.js";

export function rows(host: TreeHost): Hooks<TreeView> {
  const outline = outlineOf(host);
  const stage = new Stage(host, nodeParts);
  /** The branches whose children are built, and the built branches whose children are not. */
  const filled = new Set<string>();
  let waiting: string[] = [];
  let look: string | undefined;
  let isStale = true;

  function buildRow(node: TreeNode, kind: "item" | "branch"): HTMLElement {
    const { noIcon, noIndicator, checkboxes, canRename } = host.options;
    const { id: value, name: label, href, source: data } = node;
    const template = host.first(`${kind}-template`) as HTMLTemplateElement | undefined;
    const names: [string, string] = kind === "item" ? ["item", "item-text"] : ["branch-control", "branch-text"];
    const row = fromTemplate(template, { value, label, href, data }, names, () => [
      checkboxes ? span("node-checkbox") : "",
      noIcon ? "" : span("node-icon", typeof data.icon === "string" ? data.icon : ""),
      span(names[1], label),
      kind === "item" || noIndicator ? "" : span("branch-indicator"),
    ]);
    if (canRename && !row.querySelector("input")) row.append(element("input", { "data-part": "node-rename-input" }));
    return row;
  }

  function build(node: TreeNode): HTMLElement {
    const content = (): HTMLElement =>
      element("div", { "data-part": "branch-content" }, element("div", { "data-part": "branch-indent-guide" }));
    const made = isBranch(node)
      ? element("div", { "data-part": "branch" }, buildRow(node, "branch"), content())
      : buildRow(node, "item");
    Object.assign(made.dataset, { id: node.id, name: node.name });
    return made;
  }

  function compose(parent: HTMLElement, children: TreeNode[] = []): void {
    const pieces = children.map((node: TreeNode) => {
      const piece = stage.piece(node, { value: node.id, outline }, () => build(node));
      if (outline.isExpanded(node.id)) filled.add(node.id);
      if (!isBranch(node)) return piece;
      if (filled.has(node.id)) compose(stage.find(node, "branch-content") as HTMLElement, node.children);
      else waiting.push(node.id);
      return piece;
    });
    stage.place(parent, pieces);
  }

  function currentLook(): string {
    const { noIcon, noIndicator, checkboxes, canRename } = host.options;
    return [
      noIcon,
      noIndicator,
      checkboxes,
      !canRename,
      host.first("item-template")?.innerHTML,
      host.first("branch-template")?.innerHTML,
    ].join();
  }

  return {
    refreshed(): void {
      isStale = true;
    },
    rendered(): void {
      const tree = host.first("tree") as HTMLElement;
      const hadFocus = isStale && tree.contains(activeElementOf(tree));
      if (isStale && (host.morphed || stage.isBroken || look !== currentLook())) stage.draw();
      if (isStale) look = currentLook();
      if (isStale || waiting.some((id: string) => outline.isExpanded(id))) {
        waiting = [];
        stage.draw(() => outline.isGenerated && compose(tree, outline.root.children));
      }
      stage.render(isStale);
      isStale = false;
      if (hadFocus && !tree.contains(activeElementOf(tree))) host.api.focus(outline.tabStop() ?? "");
    },
  };
}
