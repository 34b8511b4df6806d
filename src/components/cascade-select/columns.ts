/** Gives the machine its tree, and builds one list for each level of the highlighted path. */

import type { Hooks } from "../../core/declaration.js";
import { element, TEMPLATE } from "../../core/runtime/generate.js";
import { authored } from "../../core/runtime/ledger.js";
import { safeId } from "../../core/runtime/names.js";
import { adoptListStyle } from "../../families/collection/base-style.js";
import { Stage } from "../../families/collection/stage.js";
import { fromTemplate, span } from "../../families/collection/template.js";
import { treeCollection, treeSource } from "../../families/collection/tree.js";
import { nodeOf, type TreeNode } from "../../families/collection/tree-nodes.js";
import { columnParts } from "./parts.js";
import { nodesAlong, resolvePath } from "./paths.js";
import type { Cascade, CascadeHost, CascadeProps, Cell } from "./types.js";

type Place = NonNullable<Cell["place"]>;

const childPlace = ({ indexPath, value }: Place, item: TreeNode, index: number): Place => ({
  item,
  indexPath: [...indexPath, index],
  value: [...value, item.id],
});

/** The tree of a host, and whether it came from a select. */
export const trees = new WeakMap<CascadeHost, { root: TreeNode; isNative: boolean }>();

export const rootOf = (host: CascadeHost): TreeNode => trees.get(host)?.root as TreeNode;

/** Each list that the author wrote names its parent in `data-parent`, and comes after the list that holds it. */
function readParts(host: CascadeHost, ids: Map<string, string | null>): TreeNode {
  const root = nodeOf("", "");
  const places = new Map<TreeNode | undefined, Place>([[root, { item: root, indexPath: [], value: [] }]]);
  for (const list of host.parts("list")) {
    const { parent } = list.item;
    const path = parent ? resolvePath(root, parent) : [];
    const place = path && places.get(nodesAlong(root, path)?.at(-1) ?? root);
    list.item.place = place;
    if (!place) {
      host.report(`data-parent is "${parent}"; expected the value of an item in an earlier list`, list.element);
      continue;
    }
    ids.set(`list ${place.value}`, authored(list.element, "id"));
    const items = host.parts("item").filter((item) => list.element.contains(item.element));
    place.item.children = items.map(({ item, given, element }, index: number) => {
      const text = (element.querySelector("[data-part=item-text]") ?? element).textContent.trim();
      const node = nodeOf(`${given}`, item.label ?? text, { disabled: !!item.disabled });
      item.place = childPlace(place, node, index);
      places.set(node, item.place);
      ids.set(`item ${item.place.value}`, authored(element, "id"));
      return node;
    });
  }
  return root;
}

export function columns(host: CascadeHost): Hooks<Cascade> {
  const source = treeSource(host);
  const stage = new Stage(host, columnParts);
  let data: TreeNode | undefined;
  let drawn: string | undefined;

  function buildItem({ id: value, name: label, source: data }: TreeNode): HTMLElement {
    const template = host.first("item-template") as HTMLTemplateElement | undefined;
    return fromTemplate(template, { value, label, data }, ["item", "item-text"], () => [
      span("item-text", label),
      host.options.noIcon ? "" : span("item-indicator"),
    ]);
  }

  function compose(root: TreeNode): void {
    const lists: HTMLElement[] = [];
    let place: Place | undefined = { item: root, indexPath: [], value: [] };
    while (place?.item.children?.length) {
      const parent: Place = place;
      const places: Place[] = place.item.children.map((node: TreeNode, index: number) =>
        childPlace(parent, node, index),
      );
      const list = stage.piece(parent.item.children, { value: "", place }, () =>
        element("div", { "data-part": "list" }),
      );
      const items = places.map((each) =>
        stage.piece(each.item, { value: "", place: each }, () => buildItem(each.item)),
      );
      stage.place(list, items);
      lists.push(list);
      place = places.find(({ item }: Place) => item.id === host.api.highlightedValue[parent.value.length]);
    }
    stage.place(host.first("content") as HTMLElement, lists);
  }

  /** Zag scrolls only the last item of the path into view. */
  function revealPath(): void {
    const content = host.first("content") as HTMLElement;
    for (const item of content.querySelectorAll<HTMLElement>("[data-part=item][data-highlighted]")) {
      const list = item.closest("[data-part=list]") as HTMLElement;
      const top = item.offsetTop - (item.offsetParent === list ? 0 : list.offsetTop);
      const isOutside = top + item.offsetHeight < list.scrollTop || top > list.scrollTop + list.clientHeight;
      if (isOutside) list.scrollTop = top;
    }
    content.scrollLeft = (host.options.dir === "rtl" ? -1 : 1) * content.scrollWidth;
  }

  return {
    prepare(): void {
      adoptListStyle(host.element);
      host.ensure("item-template", { adopt: TEMPLATE });
    },
    props(props: Partial<CascadeProps>): void {
      const ids = new Map<string, string | null>();
      data = source.read(props.collection);
      const root = data ?? readParts(host, ids);
      const idOf = (name: string) => (path: string) =>
        ids.get(`${name} ${path}`) || `cascade-select:${host.id}:${name}:${safeId(path)}`;
      trees.set(host, { root, isNative: source.isNative });
      props.collection = treeCollection(root);
      props.ids = { item: idOf("item"), list: idOf("list"), ...props.ids };
    },
    refreshed(): void {
      stage.dropStale();
      drawn = undefined;
    },
    rendered(): void {
      const { open, highlightedValue } = host.api;
      const wanted = open ? JSON.stringify(highlightedValue) : "";
      // The lists stay as they are while the popup fades.
      if (!open && !host.first("content")?.hidden) return;
      const isStale = drawn === undefined;
      const hasMoved = wanted !== drawn;
      drawn = wanted;
      if (hasMoved) stage.draw(() => open && data && compose(data));
      stage.render(isStale);
      if (!hasMoved || !open) return;
      revealPath();
      // References to the new lists and items can only now be resolved.
      stage.render(true);
      host.render(!data);
    },
  };
}
