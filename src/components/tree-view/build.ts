/** Makes the elements of one node, without those of its children. */
import { element } from "../../core/runtime/generate.js";
import { fromTemplate, span } from "../../families/collection/template.js";
import { isBranch } from "../../families/collection/tree-nodes.js";
import type { TreeHost, TreeNode } from "./types.js";

function buildRow(host: TreeHost, node: TreeNode, kind: "item" | "branch"): HTMLElement {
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

export function buildNode(host: TreeHost, node: TreeNode): HTMLElement {
  const content = (): HTMLElement =>
    element("div", { "data-part": "branch-content" }, element("div", { "data-part": "branch-indent-guide" }));
  const made = isBranch(node)
    ? element("div", { "data-part": "branch" }, buildRow(host, node, "branch"), content())
    : buildRow(host, node, "item");
  Object.assign(made.dataset, { id: node.id, name: node.name });
  return made;
}

/** All that those elements depend on, apart from the node. */
export function lookOf(host: TreeHost): string {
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
