import * as zag from "@zag-js/cascade-select";
import { highlightedItem, keysClick } from "../../core/behaviours/key-click.js";
import { popup } from "../../core/behaviours/popup.js";
import type { Hooks, PartProps } from "../../core/declaration.js";
import { component } from "../../core/runtime/component.js";
import { dropdown } from "../../families/collection/dropdown.js";
import { hiddenSelect, posting } from "../../families/collection/posting.js";
import { sourceFor } from "../../families/collection/source.js";
import type { TreeNode } from "../../families/collection/tree-nodes.js";
import { postingParts } from "../../families/collection/types.js";
import { columns, rootOf, trees } from "./columns.js";
import idle from "./idle.js";
import { keys } from "./keys.js";
import { acceptPaths, machine } from "./machine.js";
import { columnParts } from "./parts.js";
import { joinPath, nameChoice, nodesAlong, resolvePath } from "./paths.js";
import type { Cascade, CascadeHost, CascadePart, CascadeProps, Path } from "./types.js";

const postsLeaf = (host: CascadeHost): boolean => !!trees.get(host)?.isNative || host.options.post === "leaf";

/** Zag keeps the chosen nodes in its context, where they are missing at the start and stale after new data. */
const chosenNodes = (host: CascadeHost, value: Path[]): TreeNode[][] =>
  value.map((path: Path) => nodesAlong(rootOf(host), path)).filter((nodes) => !!nodes);

function format(host: CascadeHost, { value, multiple }: zag.Api): string {
  const { formatValue } = host.options;
  const chosen = chosenNodes(host, value);
  return formatValue && chosen.length ? formatValue(chosen) : nameChoice(chosen, host.options, multiple);
}

function choice(host: CascadeHost): Hooks<Cascade> {
  return {
    props(props: Partial<CascadeProps>): void {
      const declared = host.options.value ?? host.options.defaultValue;
      const lost = !host.running && declared?.find((path: Path) => !acceptPaths([path], props).length);
      if (lost) host.report(`the value "${lost.join("/")}" cannot be chosen; expected the path or the id of an item`);
      props.positioning = { placement: "bottom-start", gutter: 4, ...props.positioning };
      props.defaultValue = acceptPaths(props.defaultValue, props);
      props.value &&= acceptPaths(props.value, props);
    },
    refreshed(): void {
      const { api, service } = host;
      api.setValue(api.value);
      const path = nodesAlong(rootOf(host), api.highlightedValue) ? api.highlightedValue : [];
      queueMicrotask(() => {
        if (path.length) service.context.set("highlightedIndexPath", host.api.collection.getIndexPath(path));
        else if (api.highlightedValue.length) api.clearHighlightValue();
      });
    },
    api: (api: zag.Api) => ({
      selectedItems: chosenNodes(host, api.value),
      valueAsString: format(host, api),
      setHighlightedValue: api.setHighlightValue,
    }),
    part({ name }: CascadePart, props: PartProps): void {
      const { prop } = host.service;
      if (name === "trigger") {
        Object.assign(props, {
          "aria-haspopup": "tree",
          "aria-required": prop("required"),
          "aria-invalid": prop("invalid"),
        });
      }
      if (name === "content") Object.assign(props, { role: "tree", "aria-readonly": undefined });
    },
  };
}

const filled = new WeakSet<CascadeHost>();

/** Whether the host has ever had items. */
function hasArrived(host: CascadeHost): boolean {
  if (rootOf(host).children?.length) filled.add(host);
  return filled.has(host);
}

/** @option positioning.gutter @default `4` */
export default component<Cascade>({
  ...idle,
  machine,
  connect: zag.connect,
  parts: {
    root: { anonymous: true },
    label: {},
    control: { anonymous: true },
    trigger: {},
    "value-text": {},
    indicator: {},
    "clear-trigger": {},
    positioner: {},
    content: { presence: true },
    ...columnParts,
    "item-template": {},
    // Zag's input would post all paths as one text. The select posts instead.
    "hidden-input": { props: () => ({ hidden: true, disabled: true }) },
    ...postingParts,
  },
  use: [
    dropdown((host: CascadeHost) => host.api.valueAsString),
    hiddenSelect,
    popup,
    columns,
    choice,
    keysClick(["content"], highlightedItem),
    keys,
    ...posting<Cascade, Path[]>({
      visible: "trigger",
      get: (api: zag.Api) => api.value,
      set: (api: zag.Api, value: Path[]) => api.setValue(value),
      toValues: (value: Path[], host: CascadeHost) =>
        value
          // A value is kept while the items have yet to arrive.
          .map((each: Path) => (hasArrived(host) ? resolvePath(rootOf(host), each) : each))
          .flatMap((each) => (each ? (postsLeaf(host) ? each.slice(-1) : joinPath(each)) : [])),
      toState: (values: string[], host: CascadeHost) =>
        values
          .map((value: string) => resolvePath(rootOf(host), value, (node) => !postsLeaf(host) || node.id === value))
          .filter((each) => !!each),
      labelOf: (value: string) => value,
    }),
  ],
  lazy: [sourceFor("data-json", () => import("../../families/collection/json-tree.js"))],
});
