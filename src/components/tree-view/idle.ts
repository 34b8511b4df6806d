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
    /** The ids of the selected nodes. This applies at the start, and whenever you change it. @default none */
    selectedValue: "list",
    /** The ids of the nodes that start selected. @default those that the data marks, else a link to the current page */
    defaultSelectedValue: "list",
    /** The ids of the open branches. This applies at the start, and whenever you change it. @default none */
    expandedValue: "list",
    /** The ids of the branches that start open. @default those that the data marks, else those around the selection */
    defaultExpandedValue: "list",
    /** The ids of the checked nodes. This applies at the start, and whenever you change it. @default none */
    checkedValue: "list",
    /** The ids of the nodes that start checked. A branch stands for its leaves. @default those that the data marks */
    defaultCheckedValue: "list",
    /**
     * The id of the node that is the tree's tab stop. This applies at the start, and whenever you change it.
     * @default none
     */
    focusedValue: "string",
    /** The id of the node that is the tree's tab stop at the start. @default none */
    defaultFocusedValue: "string",
    /** Whether one node or several can be selected. @default `single`, or `multiple` around a multiple select */
    selectionMode: ["single", "multiple"],
    /** Opens or closes a branch on a click anywhere in its row. */
    expandOnClick: "boolean",
    /** Moves the focus to the node that starts with the letters that the visitor types. */
    typeahead: "boolean",
    /** Gives each generated node a checkbox. @default `false` */
    checkboxes: "boolean",
    /** Leaves the chevron out of generated branches. @default `false` */
    noIndicator: "boolean",
    /**
     * Lets the visitor edit a node's label with F2. `configure` also takes a function that decides for each node.
     * @default `false`
     */
    canRename: { type: "boolean" },
    /**
     * A URL that answers with the top level as JSON, and with `?parent=<id>` with the children of a branch.
     * @default none
     */
    src: "string",
    ...fetchOptions,
    ...sourceOptions,
    ...postingOptions,
    /** Supplies the nodes from a script, as a Zag tree collection. @default the nodes in the markup */
    collection: "script",
    /** Fetches the children of a branch when it opens, in place of the request to `data-src`. @default none */
    loadChildren: "script",
    /** Scrolls a node into view, for a page that does its own scrolling. @default none */
    scrollToIndexFn: "script",
    /** Replaces the labels that this host writes for the visitor. @default messages in the page's language */
    translations: "script",
    /** The selection has changed. */
    onSelectionChange: "event",
    /** A branch has opened or closed. */
    onExpandedChange: "event",
    /** Another node has the focus. */
    onFocusChange: "event",
    /** A node has been checked or unchecked. */
    onCheckedChange: "event",
    /** The children of a branch have arrived. */
    onLoadChildrenComplete: "event",
    /** The children of a branch have failed to load. */
    onLoadChildrenError: "event",
    /** The visitor has started to edit a label. */
    onRenameStart: "event",
    /** A node is about to get a new label. Prevent this event to refuse it. */
    onBeforeRename: "event",
    /** A node has got a new label. */
    onRenameComplete: "event",
  },
  observe: SELECT_ATTRIBUTES,
  commands: [
    /** The nodes, as a Zag tree collection. */
    "collection",
    /** The ids of the open branches. */
    "expandedValue",
    /** The ids of the selected nodes. */
    "selectedValue",
    /** The ids of the checked leaves. */
    "checkedValue",
    /** Checks or unchecks a node. For a branch, it does so to its leaves. */
    "toggleChecked",
    /** Checks these nodes and no others. */
    "setChecked",
    /** Unchecks every node. */
    "clearChecked",
    /** Gives the checked state of the nodes, by id. */
    "getCheckedMap",
    /** Opens these branches, or without an argument all of them. */
    "expand",
    /** Closes these branches, or without an argument all of them. */
    "collapse",
    /** Takes these nodes out of the selection, or without an argument all of them. */
    "deselect",
    /** Selects these nodes, or without an argument all of them. */
    "select",
    /** Gives the nodes that no closed branch hides, in order. */
    "getVisibleNodes",
    /** Moves the focus to the node with this id. */
    "focus",
    /** Selects the branch that holds this node. */
    "selectParent",
    /** Opens the branch that holds this node. */
    "expandParent",
    /** Opens these branches and closes the others. */
    "setExpandedValue",
    /** Selects these nodes and no others. */
    "setSelectedValue",
    /** Starts editing the label of a node. */
    "startRenaming",
    /** Ends the edit, and gives the node this label. */
    "submitRenaming",
    /** Ends the edit, and keeps the label from before. */
    "cancelRenaming",
    /** Tells whether a node is selected, open, checked and so on. */
    "getNodeState",
    /** Sets what the tree posts: the checked nodes if it has checkboxes, and otherwise the selected ones. */
    "setValue",
    /** Another name for `set-checked`. */
    "setCheckedValue",
  ],
  codeFirst: "fetched",
  idle,
};

export default declaration;
