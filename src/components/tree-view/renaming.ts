/** Zag reports a new name and leaves the rest to its user. Here the node takes it. */
import type * as zag from "@zag-js/tree-view";
import type { Hooks } from "../../core/declaration.js";
import { isText } from "../../core/runtime/dom.js";
import { outlineOf } from "./outline.js";
import type { TreeHost, TreeView, TreeViewProps } from "./types.js";

export function renaming(host: TreeHost): Hooks<TreeView> {
  const outline = outlineOf(host);
  let editing: string | null = null;

  function rowOf(value: string): HTMLElement | null {
    const { scope } = host.service as zag.Service;
    return scope.getById(scope.ids?.node(value));
  }

  function rename({ value, label }: zag.RenameCompleteDetails): void {
    const [row, node] = [rowOf(value), outline.places.get(value)?.node];
    if (!row || !node) return;
    const hasWords = (child: Node): boolean => isText(child) && !!child.data.trim();
    const text = row.querySelector("[data-part$=-text]") ?? [...row.childNodes].findLast(hasWords);
    if (text) text.textContent = label;
    node.name = label;
    row.closest("[role=treeitem]")?.setAttribute("data-name", label);
  }

  return {
    props(props: Partial<TreeViewProps>): void {
      const allowed: unknown = props.canRename;
      if (typeof allowed === "boolean") props.canRename = allowed ? (): boolean => true : undefined;
      props.onBeforeRename = (details: zag.RenameCompleteDetails): boolean => host.emit("before-rename", details);
    },
    event(name: string, detail: unknown): undefined {
      if (name === "rename-complete") rename(detail as zag.RenameCompleteDetails);
    },
    rendered(): void {
      const value = outline.context<string | null>("renamingValue");
      const input = value !== editing && value && rowOf(value)?.querySelector("input");
      editing = value;
      if (!input) return;
      input.value = outline.places.get(value)?.node.name ?? "";
      input.focus();
      input.select();
    },
  };
}
