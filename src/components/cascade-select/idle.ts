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
    value: paths,
    defaultValue: paths,
    open: "boolean",
    defaultOpen: "boolean",
    highlightedValue: path,
    defaultHighlightedValue: path,
    multiple: "boolean",
    highlightTrigger: ["click", "hover"],
    allowParentSelection: "boolean",
    closeOnSelect: "boolean",
    loopFocus: "boolean",
    invalid: "boolean",
    readOnly: "boolean",
    post: ["path", "leaf"],
    separator: "text",
    showPath: "boolean",
    ...postingOptions,
    ...sourceOptions,
    ...dropdownOptions,
    positioning,
    ...popupOptions,
    collection: "script",
    formatValue: "script",
    scrollToIndexFn: "script",
    onValueChange: "event",
    onOpenChange: "event",
    onHighlightChange: "event",
    ...OUTSIDE_EVENTS,
  },
  observe: SELECT_ATTRIBUTES,
  commands: [
    "collection",
    "open",
    "focused",
    "multiple",
    "disabled",
    "value",
    "highlightedValue",
    "highlightedItems",
    "selectedItems",
    "hasSelectedItems",
    "empty",
    "valueAsString",
    "reposition",
    "focus",
    "setOpen",
    "setHighlightValue",
    "clearHighlightValue",
    "setValue",
    "selectValue",
    "clearValue",
    "getItemState",
    "setHighlightedValue",
  ],
  codeFirst: "fetched",
  idle,
};

export default declaration;
