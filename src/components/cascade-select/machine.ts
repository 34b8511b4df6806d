import * as zag from "@zag-js/cascade-select";
import { isEqual } from "@zag-js/utils";
import { amend, type ParamsOf } from "../../core/runtime/machine.js";
import { isBranch, type TreeNode } from "../../families/collection/tree-nodes.js";
import { resolvePath } from "./paths.js";
import type { CascadeProps, Path } from "./types.js";

type Params = ParamsOf<zag.Machine>;

/** The paths among these that can be chosen. All are kept while the items have yet to arrive. */
export function acceptPaths(given: unknown, props: Partial<CascadeProps>): Path[] {
  const root = props.collection?.rootNode as TreeNode;
  const canBeChosen = (node: TreeNode): boolean => !!props.allowParentSelection || !isBranch(node);
  const paths = [given ?? []].flat().map((path) => resolvePath(root, path as Path, canBeChosen));
  const found = root.children?.length ? paths.filter(Boolean) : [given ?? []].flat().filter(Array.isArray);
  return (found as Path[]).slice(0, props.multiple ? undefined : 1);
}

function run(name: string, params: Params, value?: unknown): void {
  const event = value === undefined ? params.event : { ...params.event, value };
  zag.machine.implementations?.actions?.[name]?.({ ...params, event });
}

/** The keys open the list on the choice that stands, as a click does. */
const fromChoice =
  (name: string) =>
  (params: Params): void => {
    const { context, event } = params;
    const isOpening = !event.type.startsWith("CONTENT") && context.get("value").length;
    run(isOpening ? "highlightFirstSelectedItem" : name, params);
  };

const amended = amend(zag.machine, {
  trackFormControlState: null,
  syncInputValue: null,
  dispatchChangeEvent: null,
  setValue(params: Params): void {
    const { prop, context, event } = params;
    const [collection, multiple] = [prop("collection"), prop("multiple")];
    const paths = acceptPaths(event.value, {
      collection,
      multiple,
      allowParentSelection: prop("allowParentSelection"),
    });
    if (!isEqual(paths, context.get("value"))) run("setValue", params, paths);
  },
  setHighlightedValue: (params: Params) =>
    run("setHighlightedValue", params, resolvePath(params.prop("collection").rootNode, params.event.value) ?? []),
  selectItem(params: Params): void {
    const { prop, context, event } = params;
    const path = resolvePath(prop("collection").rootNode, event.value);
    const isChosen = context.get("value").some((each: Path) => isEqual(each, path));
    // Where parents can be chosen, Zag never takes a choice back. It also reports a choice that did not change.
    if (path && (!isChosen || prop("multiple"))) run(isChosen ? "clearItem" : "selectItem", params, path);
    if (path && params.state.hasTag("open")) run("setHighlightedValue", params, path);
  },
  highlightFirstItem: fromChoice("highlightFirstItem"),
  highlightLastItem: fromChoice("highlightLastItem"),
  highlightFirstChild(params: Params): void {
    const { prop, context } = params;
    const node: TreeNode | undefined = prop("collection").at(context.get("highlightedIndexPath"));
    const child = node?.children?.find(({ disabled }: TreeNode) => !disabled);
    if (child) run("setHighlightedValue", params, [...context.get("highlightedValue"), child.id]);
  },
});

export const machine: zag.Machine = {
  ...amended,
  implementations: {
    ...amended.implementations,
    guards: {
      ...amended.implementations?.guards,
      // Zag takes a popup that is held closed for one that is not controlled.
      isOpenControlled: ({ prop }: Params) => prop("open") !== undefined,
    } as never,
  },
};
