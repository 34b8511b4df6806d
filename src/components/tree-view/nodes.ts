/** Gives the machine its tree, and the state that the data starts it in. */

import { isCurrentPage } from "../../core/behaviours/location.js";
import type { Hooks } from "../../core/declaration.js";
import { flagOf } from "../../core/json/nodes.js";
import { translate } from "../../core/messages/translate.js";
import { TEMPLATE } from "../../core/runtime/generate.js";
import { authored } from "../../core/runtime/ledger.js";
import { safeId } from "../../core/runtime/names.js";
import { toValues } from "../../core/runtime/options.js";
import { unfenced } from "../../core/runtime/ownership.js";
import { adoptListStyle } from "../../families/collection/base-style.js";
import { treeSource } from "../../families/collection/tree.js";
import { nodeOf } from "../../families/collection/tree-nodes.js";
import { type Outline, outlineOf, type Place } from "./outline.js";
import type { TreeHost, TreeNode, TreePart, TreeView, TreeViewApi, TreeViewProps } from "./types.js";

function readParts(host: TreeHost, outline: Outline): TreeNode {
  const tree = host.first("tree") as HTMLElement;
  const root = nodeOf(tree.dataset.nodeRootId ?? "root", tree.dataset.nodeRootName ?? "Root", { children: [] });
  const parts = new Map([...host.parts("item"), ...host.parts("branch")].map((part: TreePart) => [part.element, part]));
  const nodes = new Map<Element | null | undefined, TreeNode>();
  for (const element of unfenced(tree, "[data-part=item],[data-part=branch]")) {
    const part = parts.get(element);
    if (!part) continue;
    const { value, name, disabled = false } = Object.assign(part.item, { outline });
    const row = (part.name === "branch" && element.querySelector("[data-part=branch-control]")) || element;
    const text = (row.querySelector("[data-part$=-text]") ?? row).textContent.trim();
    const node = nodeOf(value, name ?? text, { disabled, href: row.getAttribute("href") ?? undefined });
    if (part.name === "branch") Object.assign(node, { children: [], childrenCount: 0 });
    (nodes.get(element.parentElement?.closest("[data-part=branch]")) ?? root).children?.push(node);
    nodes.set(element, node);
  }
  return root;
}

/** The flags of the nodes, and a link to this very page, stand in for options that are not given. */
function startingState(props: Partial<TreeViewProps>, outline: Outline, isField: boolean): void {
  const flagged: Record<string, string[]> = { selected: [], checked: [], expanded: [] };
  const lastStep = location.pathname.split("/").findLast(Boolean) ?? "";
  let current: string | undefined;
  for (const [id, { node }] of outline.places) {
    for (const flag in flagged) if (flagOf(node.source[flag])) flagged[flag]?.push(id);
    if (!isField && node.href?.includes(lastStep) && isCurrentPage(node.href)) current ??= id;
  }
  props.defaultSelectedValue ??= flagged.selected?.length || !current ? flagged.selected : [current];
  props.defaultCheckedValue = outline.leavesOf(props.defaultCheckedValue ?? flagged.checked ?? []);
  const holders = props.defaultSelectedValue?.flatMap((value: string) => outline.path(value).slice(0, -1)) ?? [];
  props.defaultExpandedValue ??= [
    ...new Set([...(flagged.expanded ?? []), ...holders.map(({ node }: Place) => node.id)]),
  ];
}

export function nodes(host: TreeHost): Hooks<TreeView> {
  const outline = outlineOf(host);
  const source = treeSource(host);
  outline.context = <Value>(key: string): Value =>
    (host.service as { context: { get(key: string): Value } }).context.get(key);

  function hasCheckboxes(): boolean {
    const templates = [...host.parts("item-template"), ...host.parts("branch-template")];
    const isIn = ({ element }: TreePart): unknown =>
      (element as HTMLTemplateElement).content?.querySelector("[data-part=node-checkbox]");
    return !!host.options.checkboxes || !!host.parts("node-checkbox").length || templates.some(isIn);
  }

  return {
    prepare(): void {
      adoptListStyle(host.element);
      host.ensure("tree", { tag: "div" });
      host.ensure("item-template", { adopt: TEMPLATE });
    },
    props(props: Partial<TreeViewProps>): void {
      const data = source.read(props.collection);
      const written = readParts(host, outline);
      const isFetched = !!props.src && !written.children?.length;
      const root = data ?? (isFetched && outline.isGenerated ? outline.root : written);
      Object.assign(outline, {
        isGenerated: !!data || isFetched,
        isNative: source.isNative,
        isCheckable: hasCheckboxes(),
      });
      const repeated = root === outline.root ? undefined : outline.index(root);
      if (repeated) host.report(`the id "${repeated}" is on more than one node; expected each to have its own`);
      const rows = outline.isGenerated ? [] : [...host.parts("item"), ...host.parts("branch-control")];
      const ids = new Map(rows.map(({ item, element }: TreePart) => [item.value, authored(element, "id")]));
      props.ids = { node: (value) => ids.get(value) || `tree:${host.id}:node:${safeId(value)}`, ...props.ids };
      props.translations = {
        treeLabel: props["aria-label"] ?? translate(host, "tree-view.label"),
        renameInputLabel: translate(host, "tree-view.rename"),
        ...props.translations,
      };
      props.checkedValue &&= outline.leavesOf(props.checkedValue);
      Object.assign(props, { outline, collection: outline.collection });
      if (!host.running) startingState(props, outline, !!props.name || source.isNative);
    },
    api: (api: TreeViewApi) => ({
      setValue: (value: unknown) => api.setSelectedValue(toValues(value)),
      setSelectedValue: (value: unknown) => api.setSelectedValue(toValues(value)),
      setExpandedValue: (value: unknown) => api.setExpandedValue(toValues(value)),
      setCheckedValue: (value: unknown) => api.setChecked(toValues(value)),
      getCheckedMap: () =>
        new Map(
          [...outline.places.keys()].map((id: string) => [
            id,
            { type: outline.isBranch(id) ? "branch" : "leaf", checked: outline.checkedOf(id) },
          ]),
        ),
    }),
  };
}
