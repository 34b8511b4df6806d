/** An index of a tree. Zag finds a node by walking all of them, and a branch's checked state by walking it for each. */
import type { TreeCollection } from "@zag-js/collection";
import { treeCollection } from "../../families/collection/tree.js";
import { isBranch, nodeOf, type TreeNode } from "../../families/collection/tree-nodes.js";

export interface Place {
  node: TreeNode;
  parent?: Place;
  index: number;
  /** The nodes without children that it is or holds. */
  leaves: number;
  /** The id as it was written, where an earlier node had taken it. */
  given?: string;
}

export type Checked = boolean | "indeterminate";

export interface RowState {
  expanded: boolean;
  selected: boolean;
  checked: Checked;
  isTabStop: boolean;
  isBusy: boolean;
  isRenaming: boolean;
}

/** Remembers the last result, for as long as the argument is the same object. */
function lastOf<Key, Result>(compute: (key: Key) => Result): (key: Key) => Result {
  let last: [Key, Result] | undefined;
  return (key: Key): Result => {
    if (last?.[0] !== key) last = [key, compute(key)];
    return (last as [Key, Result])[1];
  };
}

export class Outline {
  root: TreeNode = nodeOf("", "");
  places = new Map<string, Place>();
  collection!: TreeCollection<TreeNode>;
  /** Whether the parts are generated. */
  isGenerated = false;
  /** Whether it has ever had nodes. */
  hasArrived = false;
  /** Whether branches only group what a select offers, and cannot be chosen. */
  isNative = false;
  isCheckable = false;
  /** Reads the machine's context. */
  context!: <Value>(key: string) => Value;
  readonly #expanded = lastOf((values: string[]) => new Set(values));
  readonly #selected = lastOf((values: string[]) => new Set(values));
  #checked = lastOf((values: string[]) => this.#countChecked(values));

  /** Returns an id that repeats, if one does. Later nodes with it get a suffix. */
  index(root: TreeNode): string | undefined {
    const places = new Map<string, Place>();
    let repeated: string | undefined;
    this.hasArrived ||= !!root.children?.length;
    const enter = (node: TreeNode, index: number, parent?: Place): number => {
      const place: Place = { node, parent, index, leaves: 0, given: this.places.get(node.id)?.given };
      if (places.has(node.id) || !node.id) {
        if (node.id) repeated ??= node.id;
        place.given = node.id;
        node.id = `${node.id}~${places.size}`;
      }
      places.set(node.id, place);
      for (const [at, child] of node.children?.entries() ?? []) place.leaves += enter(child, at, place);
      place.leaves ||= 1;
      return place.leaves;
    };
    for (const [index, node] of root.children?.entries() ?? []) enter(node, index);
    if (places.has(root.id)) root.id = "";
    this.root = root;
    this.places = places;
    this.#checked = lastOf((values: string[]) => this.#countChecked(values));
    const collection = treeCollection(root);
    const byPath = collection.getIndexPath.bind(collection);
    this.collection = Object.assign(collection, {
      findNode: (value: string) => places.get(value)?.node,
      getIndexPath: (value: string | string[]) =>
        Array.isArray(value) ? byPath(value) : places.has(value) ? this.indexPath(value) : undefined,
    });
    return repeated;
  }

  /** The places from the top down to a node. */
  path(value: string): Place[] {
    const path: Place[] = [];
    for (let place = this.places.get(value); place; place = place.parent) path.unshift(place);
    return path;
  }

  indexPath(value: string): number[] {
    return this.path(value).map(({ index }: Place) => index);
  }

  /** Each node without children that the values name or hold. With `enabled`, disabled ones are passed over. */
  leavesOf(values: string[], enabled = false): string[] {
    const leaves = new Set<string>();
    const visit = (node: TreeNode): void => {
      if (enabled && node.disabled) return;
      if (node.children?.length) node.children.forEach(visit);
      else leaves.add(node.id);
    };
    for (const value of values) visit(this.places.get(value)?.node ?? nodeOf(value, value));
    return [...leaves];
  }

  isBranch(value: string): boolean {
    const place = this.places.get(value);
    return !!place && isBranch(place.node);
  }

  canSelect(value: string): boolean {
    return !this.isNative || !this.isBranch(value);
  }

  #countChecked(values: string[]): Map<Place, number> {
    const counts = new Map<Place, number>();
    for (const value of values) {
      for (let place = this.places.get(value); place; place = place.parent)
        counts.set(place, (counts.get(place) ?? 0) + 1);
    }
    return counts;
  }

  checkedOf(value: string): Checked {
    const place = this.places.get(value) as Place;
    const count = this.#checked(this.context("checkedValue")).get(place) ?? 0;
    return count > 0 && (count >= place.leaves || "indeterminate");
  }

  isExpanded(value: string): boolean {
    return this.#expanded(this.context("expandedValue")).has(value);
  }

  /** The node that Tab reaches: the focused or selected one, or the branch that hides it, or else the first. */
  tabStop(): string | undefined {
    const wanted = this.context<string | null>("focusedValue") ?? this.context<string[]>("selectedValue")[0];
    const path = this.path(wanted ?? "");
    const shown = path.find(({ node }: Place) => !this.isExpanded(node.id)) ?? path.at(-1);
    return (shown?.node ?? this.root.children?.find(({ disabled }: TreeNode) => !disabled))?.id;
  }

  /** By API, of which each render has its own. */
  readonly #tabStop = lastOf((_: object) => this.tabStop());

  stateOf(value: string, api: object): RowState {
    return {
      expanded: this.isExpanded(value),
      selected: this.#selected(this.context("selectedValue")).has(value),
      checked: this.checkedOf(value),
      isTabStop: this.#tabStop(api) === value,
      isBusy: this.context<Record<string, string>>("loadingStatus")[value] === "loading",
      isRenaming: this.context("renamingValue") === value,
    };
  }
}

const outlines = new WeakMap<AbortSignal, Outline>();

/** The outline that the behaviours of one run of a host share. */
export function outlineOf({ signal }: { signal: AbortSignal }): Outline {
  if (!outlines.has(signal)) outlines.set(signal, new Outline());
  return outlines.get(signal) as Outline;
}
