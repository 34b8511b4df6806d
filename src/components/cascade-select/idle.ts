import { popupOptions, positioning } from "../../core/behaviours/popup-options.js";
import type { IdleDeclaration, IdleHost, OptionDetails } from "../../core/declaration.js";
import { translate } from "../../core/messages/translate.js";
import { dropdownOptions, OUTSIDE_EVENTS } from "../../families/collection/dropdown-options.js";
import { coverSelect, ensureTrigger, SELECT_ATTRIBUTES } from "../../families/collection/idle.js";
import { chosenValues } from "../../families/collection/idle-list.js";
import { nativeTree, type TreeNode } from "../../families/collection/tree-nodes.js";
import { postingOptions, sourceOptions } from "../../families/collection/types.js";
import { nameChoice, nodesAlong, parsePaths, resolvePath, splitPath } from "./paths.js";
import type { Cascade, Path } from "./types.js";

/** A select with nothing chosen needs no tree. */
function chosenText(host: IdleHost<Cascade>, select: HTMLSelectElement): string {
  const values = chosenValues(select);
  const root = values.length ? nativeTree(host, select) : undefined;
  if (!root) return "";
  const chosen = values.map((value: string) => {
    const found = resolvePath(root, value, (node: TreeNode) => node.id === value);
    return nodesAlong(root, found ?? []) as TreeNode[];
  });
  return nameChoice(chosen, host.options, select.multiple);
}

function idle(host: IdleHost<Cascade>): boolean {
  const closed = coverSelect(host);
  if (!closed) return false;
  const { placeholder = translate(host, "select.placeholder"), standIn } = closed;
  const shown = chosenText(host, host.element.querySelector("select") as HTMLSelectElement);
  const state = { "data-state": "closed", "data-disabled": standIn.disabled };
  const trigger = ensureTrigger(host);
  const [text, indicator] = trigger.children;
  host.draw("root", host.element, state);
  host.draw("control", trigger.parentElement as HTMLElement, state);
  const opens = { type: "button", "aria-haspopup": "tree", "data-placeholder-shown": !shown };
  host.draw("trigger", trigger, { ...standIn, ...state, ...opens });
  host.draw("value-text", text, { children: shown || placeholder, "data-disabled": standIn.disabled });
  host.draw("indicator", indicator, { ...state, "aria-hidden": true });
  return true;
}

const paths: OptionDetails<Path[]> = {
  type: "list",
  parse: parsePaths,
  expected: "paths such as a/b, with commas between them, or a JSON array of arrays",
};

const path: OptionDetails<Path> = { type: "list", parse: splitPath };

const declaration: IdleDeclaration<Cascade> = {
  options: {
    /** The chosen paths. This applies at the start, and whenever you change it. @default none */
    value: paths,
    /** The paths that are chosen at the start. @default the native select's */
    defaultValue: paths,
    /** @like openOptions */
    open: "boolean",
    /** @like openOptions */
    defaultOpen: "boolean",
    /** The ids along the highlighted path. This applies at the start, and whenever you change it. @default none */
    highlightedValue: path,
    /** The ids along the path that is highlighted at the start. */
    defaultHighlightedValue: path,
    /** Lets the visitor choose several paths. @default the native select's */
    multiple: "boolean",
    /** Whether a branch shows its children on a click, or as soon as the pointer is over it. */
    highlightTrigger: ["click", "hover"],
    /** Lets the visitor choose a branch, and not only a leaf. */
    allowParentSelection: "boolean",
    /** Closes the popup when the visitor makes a choice. */
    closeOnSelect: "boolean",
    /** Makes the arrow keys go on from the last item of a list to the first, and back. */
    loopFocus: "boolean",
    /** @like fieldOptions */
    invalid: "boolean",
    /** @like fieldOptions */
    readOnly: "boolean",
    /** Whether a choice posts its whole path, or only its last id. @default `path` */
    post: ["path", "leaf"],
    /** The text between the levels of the path that is shown. @default `/` */
    separator: "text",
    /**
     * Shows the whole path in the trigger, and not only its last name.
     * @default `true`, or `false` with several choices
     */
    showPath: "boolean",
    ...postingOptions,
    ...sourceOptions,
    ...dropdownOptions,
    positioning,
    ...popupOptions,
    /** Supplies the items from a script, as a Zag tree collection. @default the items in the markup */
    collection: "script",
    /** Returns the trigger's text for the chosen paths. @default none */
    formatValue: "script",
    /** Scrolls an item into view, for a page that does its own scrolling. @default none */
    scrollToIndexFn: "script",
    /** The choice has changed. */
    onValueChange: "event",
    /** @like openOptions */
    onOpenChange: "event",
    /** Another path is highlighted. */
    onHighlightChange: "event",
    ...OUTSIDE_EVENTS,
  },
  observe: SELECT_ATTRIBUTES,
  commands: [
    /** The items, as a Zag tree collection. */
    "collection",
    /** @like OPEN_COMMANDS */
    "open",
    /** Whether the control has the focus. */
    "focused",
    /** Whether several paths can be chosen. */
    "multiple",
    /** Whether the control is disabled. */
    "disabled",
    /** The chosen paths, each as a list of ids. */
    "value",
    /** The ids along the highlighted path. */
    "highlightedValue",
    /** The items along the highlighted path. */
    "highlightedItems",
    /** The items along each chosen path. */
    "selectedItems",
    /** Whether anything is chosen. */
    "hasSelectedItems",
    /** Whether nothing is chosen. */
    "empty",
    /** The choice as the trigger shows it. */
    "valueAsString",
    /** @like DROPDOWN_COMMANDS */
    "reposition",
    /** Moves the focus to the trigger. */
    "focus",
    /** @like OPEN_COMMANDS */
    "setOpen",
    /** Highlights a path, or the item with an id. */
    "setHighlightValue",
    /** Takes the highlight away. */
    "clearHighlightValue",
    /** Chooses these paths and no others. */
    "setValue",
    /** Chooses one path. */
    "selectValue",
    /** Takes one path out of the choice, or without an argument clears it. */
    "clearValue",
    /** Tells whether an item is chosen, highlighted or disabled, and whether it has children. */
    "getItemState",
    /** Another name for `set-highlight-value`. */
    "setHighlightedValue",
  ],
  codeFirst: "fetched",
  idle,
};

export default declaration;
