/** Posts the checked nodes of a tree with checkboxes, and the selected nodes of any other. */

import type { Behaviour, Hooks, Part, PartProps } from "../../core/declaration.js";
import { flagOf } from "../../core/json/nodes.js";
import { hiddenSelect, posting } from "../../families/collection/posting.js";
import { outlineOf, type Place } from "./outline.js";
import type { TreeHost, TreeView, TreeViewApi, TreeViewProps } from "./types.js";

/** The field is set up before the parts are scanned. */
const postsChecked = ({ element, options }: TreeHost): boolean =>
  !!options.checkboxes ||
  [element, ...[...element.querySelectorAll("template")].map(({ content }) => content)].some((each) =>
    each.querySelector("[data-part=node-checkbox]"),
  );

function fitted(host: TreeHost): Hooks<TreeView> {
  const outline = outlineOf(host);
  return {
    props(props: Partial<TreeViewProps> & { multiple?: boolean }): void {
      if (props.multiple && !outline.isCheckable) props.selectionMode ??= "multiple";
      props.multiple = outline.isCheckable || props.selectionMode === "multiple";
      // As on a native list, `readonly` means nothing.
      Object.assign(props, { readOnly: false });
    },
    part({ name }: Part<TreeView>, props: PartProps): void {
      if (name === "tree") props["aria-required"] = host.prop("required");
      // A form writes through this command, since `set-value` selects.
      if (name === "hidden-select")
        props["data-partwise-setter"] = outline.isCheckable ? "set-checked-value" : undefined;
    },
  };
}

const branchesAround = (values: string[], host: TreeHost): string[] =>
  values.flatMap((value: string) => outlineOf(host).path(value).slice(0, -1)).map(({ node }: Place) => node.id);

/** A selection that a script or a reset has made must be in sight. */
function select(api: TreeViewApi, values: string[], host: TreeHost): void {
  const closed = branchesAround(values, host).filter((id: string) => !api.expandedValue.includes(id));
  api.setSelectedValue(values);
  if (closed.length) api.setExpandedValue([...new Set([...api.expandedValue, ...closed])]);
}

/** What the select holds at the start must be in sight. */
function revealing(host: TreeHost): Hooks<TreeView> {
  const outline = outlineOf(host);
  return {
    props(props: Partial<TreeViewProps>): void {
      const { expandedValue, defaultExpandedValue } = host.options;
      if (host.running || expandedValue || defaultExpandedValue || outline.isCheckable) return;
      const ids = branchesAround(props.defaultSelectedValue ?? [], host);
      props.defaultExpandedValue = [...new Set([...(props.defaultExpandedValue ?? []), ...ids])];
    },
  };
}

function toValues(values: string[], host: TreeHost): string[] {
  const outline = outlineOf(host);
  // A value may belong to a node that has not been loaded.
  const mayGrow = !!(host.options.src || host.options.loadChildren) || !outline.hasArrived;
  return (outline.isCheckable ? outline.leavesOf(values) : values).flatMap((value: string) => {
    const place = outline.places.get(value);
    if (!place) return mayGrow && value ? value : [];
    return outline.isNative && outline.isBranch(value) ? [] : (place.given ?? value);
  });
}

export default [
  hiddenSelect,
  fitted,
  ...posting<TreeView, string[]>({
    visible: "tree",
    state: (host: TreeHost) => (postsChecked(host) ? "checkedValue" : "selectedValue"),
    get: (api: TreeViewApi, host: TreeHost) => (outlineOf(host).isCheckable ? api.checkedValue : api.selectedValue),
    set: (api: TreeViewApi, values: string[], host: TreeHost) =>
      outlineOf(host).isCheckable ? api.setChecked(values) : select(api, values, host),
    toValues,
    toState: (values: string[]) => values,
    labelOf: (value: string, host: TreeHost) => outlineOf(host).places.get(value)?.node.name,
    printed(host: TreeHost): string[] {
      const { places, isCheckable } = outlineOf(host);
      const flag = isCheckable ? "checked" : "selected";
      const flagged = [...places.values()].filter(({ node }: Place) => flagOf(node.source[flag]));
      return toValues(
        flagged.map(({ node }: Place) => node.id),
        host,
      );
    },
  }),
  revealing,
] as Behaviour<TreeView>[];
