/** Supplies a flat list from a JSON script. */
import type { Hooks } from "../../core/declaration.js";
import { type DataNode, flagOf } from "../../core/json/nodes.js";
import { treeReader } from "../../core/json/scripts.js";
import { type Entry, listOf } from "./model.js";
import type { ListHost, ListTypes } from "./types.js";

/** The leaves of a tree. Each is in the group of its nearest named ancestor, and those without one come last. */
export function toEntries(root: DataNode): Entry[] {
  const groups = new Map<string, Entry[]>();
  const ungrouped: Entry[] = [];
  const visit = ({ id, name, disabled, href, children, source }: DataNode, group: string, off: boolean): void => {
    if (children) {
      for (const child of children) visit(child, name || group, off || disabled);
    } else if (source.type !== "separator" && source.type !== "header") {
      const entry: Entry = { value: id, label: name, disabled: off || disabled, data: source };
      if (group && !groups.has(group)) groups.set(group, []);
      if (group) entry.group = group;
      if (href) entry.href = href;
      if (flagOf(source.selected)) entry.selected = true;
      (groups.get(group) ?? ungrouped).push(entry);
    }
  };
  visit(root, "", false);
  return [...groups.values(), ungrouped].flat();
}

export default function json(host: ListHost): Hooks<ListTypes> {
  const read = treeReader(host);
  let last: DataNode | undefined;
  return {
    prepare(): void {
      const root = read(host.options.json);
      if (root !== last) listOf(host).supplied = root && toEntries(root);
      last = root;
    },
  };
}
