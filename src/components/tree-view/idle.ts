import { drawCovered } from "../../core/behaviours/field/idle-stand-in.js";
import type { IdleDeclaration, IdleHost } from "../../core/declaration.js";
import { translate } from "../../core/messages/translate.js";
import { inheritLocale } from "../../core/runtime/options.js";
import { adoptListStyle } from "../../families/collection/base-style.js";
import { SELECT_ATTRIBUTES } from "../../families/collection/idle.js";
import { waitingSelect } from "../../families/collection/idle-list.js";
import { nativeTree } from "../../families/collection/tree-nodes.js";
import { fetchOptions, postingOptions, sourceOptions } from "../../families/collection/types.js";
import { drawNodes } from "./idle-nodes.js";
import { tabIndexOf } from "./roles.js";
import type { TreeNode, TreeView } from "./types.js";

/** The flags by which an option asks for a state of its own. */
const FLAGGED = "[data-selected],[data-expanded]";

/** A running tree reports an id that repeats. */
function hasRepeats({ children = [] }: TreeNode, seen = new Set<string>()): boolean {
  return children.some((node: TreeNode) => seen.has(node.id) || hasRepeats(node, seen.add(node.id)));
}

function idle(host: IdleHost<TreeView>): boolean {
  const select = waitingSelect(host);
  const root = select && !select.querySelector(FLAGGED) && nativeTree(host, select);
  if (!root || hasRepeats(root)) return false;
  inheritLocale(host);
  adoptListStyle(host.element);
  const tree = host.ensure("tree", { tag: "div" }) as HTMLElement;
  const standIn = drawCovered(host, "hidden-select", select);
  if (!standIn["aria-labelledby"]) standIn["aria-label"] ??= translate(host, "tree-view.label");
  const isOff = select.matches(":disabled");
  host.draw("root", host.element);
  host.draw("tree", tree, {
    ...standIn,
    role: "tree",
    tabIndex: tabIndexOf(false, isOff),
    "aria-disabled": isOff || undefined,
    "aria-multiselectable": select.multiple || undefined,
    "data-disabled": isOff,
  });
  drawNodes(host, tree, root, select);
  return true;
}

const declaration: IdleDeclaration<TreeView> = {
  options: {
    selectedValue: "list",
    defaultSelectedValue: "list",
    expandedValue: "list",
    defaultExpandedValue: "list",
    checkedValue: "list",
    defaultCheckedValue: "list",
    focusedValue: "string",
    defaultFocusedValue: "string",
    selectionMode: ["single", "multiple"],
    expandOnClick: "boolean",
    typeahead: "boolean",
    checkboxes: "boolean",
    noIndicator: "boolean",
    canRename: { type: "boolean" },
    src: "string",
    ...fetchOptions,
    ...sourceOptions,
    ...postingOptions,
    collection: "script",
    loadChildren: "script",
    scrollToIndexFn: "script",
    translations: "script",
    onSelectionChange: "event",
    onExpandedChange: "event",
    onFocusChange: "event",
    onCheckedChange: "event",
    onLoadChildrenComplete: "event",
    onLoadChildrenError: "event",
    onRenameStart: "event",
    onBeforeRename: "event",
    onRenameComplete: "event",
  },
  observe: SELECT_ATTRIBUTES,
  commands: [
    "collection",
    "expandedValue",
    "selectedValue",
    "checkedValue",
    "toggleChecked",
    "setChecked",
    "clearChecked",
    "getCheckedMap",
    "expand",
    "collapse",
    "deselect",
    "select",
    "getVisibleNodes",
    "focus",
    "selectParent",
    "expandParent",
    "setExpandedValue",
    "setSelectedValue",
    "startRenaming",
    "submitRenaming",
    "cancelRenaming",
    "getNodeState",
    "setValue",
    "setCheckedValue",
  ],
  codeFirst: "fetched",
  idle,
};

export default declaration;
