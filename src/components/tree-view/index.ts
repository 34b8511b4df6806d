import * as zag from "@zag-js/tree-view";
import { component } from "../../core/runtime/component.js";
import { amend, type ParamsOf } from "../../core/runtime/machine.js";
import { sourceFor } from "../../families/collection/source.js";
import { postingParts } from "../../families/collection/types.js";
import type { Walker } from "../../families/collection/walk.js";
import { growing } from "./growing.js";
import idle from "./idle.js";
import { keys } from "./keys.js";
import { nodes } from "./nodes.js";
import type { Outline } from "./outline.js";
import { nodeParts } from "./parts.js";
import { renaming } from "./renaming.js";
import { rows } from "./rows.js";
import type { TreeView } from "./types.js";

type Params = ParamsOf<zag.Machine>;

const outlineIn = ({ prop }: Params): Outline => prop("outline" as never) as Outline;

const ifSelectable =
  (action: string) =>
  (params: Params): void => {
    if (outlineIn(params).canSelect(params.event.id)) zag.machine.implementations?.actions?.[action]?.(params);
  };

const machine = amend(zag.machine, {
  // Zag's takes quadratic time, and ticks disabled nodes along with their branch.
  toggleChecked(params: Params): void {
    const leaves = outlineIn(params).leavesOf([params.event.value], true);
    const checked = new Set(params.context.get("checkedValue"));
    const method = leaves.every((leaf: string) => checked.has(leaf)) ? "delete" : "add";
    for (const leaf of leaves) checked[method](leaf);
    params.context.set("checkedValue", [...checked]);
  },
  setChecked: (params: Params) => params.context.set("checkedValue", outlineIn(params).leavesOf(params.event.value)),
  selectNode: ifSelectable("selectNode"),
  toggleNodeSelection: ifSelectable("toggleNodeSelection"),
  // Zag's range takes in disabled nodes, and drops choices that lie outside it.
  extendSelectionToNode: ({ prop, event }: Params) => (prop("walker" as never) as Walker).extendTo(event.id),
  // Like the arrows, letters pass over disabled nodes.
  focusMatchedNode(params: Params): void {
    const enabled = params.computed("visibleNodes").filter(({ node }) => !node.disabled);
    const computed = (() => enabled) as Params["computed"];
    zag.machine.implementations?.actions?.focusMatchedNode?.({ ...params, computed });
  },
  // The `renaming` behaviour does these.
  syncRenameInput: null,
  focusRenameInput: null,
});

export default component<TreeView>({
  ...idle,
  machine,
  connect: zag.connect,
  parts: {
    root: { anonymous: true },
    label: {},
    tree: {},
    ...nodeParts,
    "item-template": {},
    "branch-template": {},
    ...postingParts,
  },
  use: [nodes, growing, keys, rows, renaming],
  lazy: [
    sourceFor("data-json", () => import("../../families/collection/json-tree.js")),
    {
      when: (element: HTMLElement) => element.hasAttribute("data-name") || !!element.querySelector("select"),
      load: () => import("./field.js"),
    },
  ],
});
