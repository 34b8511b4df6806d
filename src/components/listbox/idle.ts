import { drawAll } from "../../core/behaviours/draw.js";
import { drawCovered } from "../../core/behaviours/field/idle-stand-in.js";
import type { IdleDeclaration, IdleHost, PartProps } from "../../core/declaration.js";
import { translate } from "../../core/messages/translate.js";
import { safeId } from "../../core/runtime/names.js";
import { inheritLocale } from "../../core/runtime/options.js";
import { adoptListStyle } from "../../families/collection/base-style.js";
import { ensureContent, ensureNote } from "../../families/collection/dropdown.js";
import { SELECT_ATTRIBUTES } from "../../families/collection/idle.js";
import { chosenValues, waitingSelect } from "../../families/collection/idle-list.js";
import type { Entry } from "../../families/collection/model.js";
import { readNativeOptions, stableEntries } from "../../families/collection/native-options.js";
import { drawPieces, type IdleProps } from "../../families/collection/pieces.js";
import { buildItem, layOut, lookOf, WHOLE_ROWS } from "../../families/collection/row-layout.js";
import {
  type ListHost,
  type ListTypes,
  manyOptions,
  postingOptions,
  sourceOptions,
} from "../../families/collection/types.js";
import { listboxProps } from "./roles.js";
import type { Listbox } from "./types.js";

function rowProps(host: IdleHost<Listbox>, select: HTMLSelectElement, shared: PartProps): IdleProps<ListTypes> {
  const chosen = new Set(chosenValues(select));
  const isOff = select.matches(":disabled");
  const idOf = (name: string, value: string): string => `listbox:${host.id}:${name}:${safeId(value)}`;
  const stateOf = ({ value }: Entry): PartProps => ({ "data-state": chosen.has(value) ? "checked" : "unchecked" });
  return {
    item: (entry: Entry) => ({
      ...shared,
      ...stateOf(entry),
      id: idOf("option", entry.value),
      role: "option",
      "aria-selected": chosen.has(entry.value),
      "aria-disabled": isOff || entry.disabled || undefined,
      "data-layout": "list",
      "data-value": entry.value,
      "data-selected": chosen.has(entry.value),
      "data-disabled": isOff || entry.disabled,
    }),
    "item-text": (entry: Entry) => ({ ...stateOf(entry), "data-disabled": isOff || entry.disabled }),
    "item-indicator": (entry: Entry) => ({ ...stateOf(entry), "aria-hidden": true, hidden: !chosen.has(entry.value) }),
    "item-group": ({ value }: Entry) => ({
      ...shared,
      role: "group",
      "aria-labelledby": idOf("group-label", value),
      "data-disabled": isOff,
    }),
    "item-group-label": ({ value }: Entry) => ({ id: idOf("group-label", value), role: "presentation" }),
  };
}

/** Whether each entry has a row and a value of its own. A longer list has to be measured. */
function isPlain(entries: Entry[]): boolean {
  const values = new Set(entries.map(({ value }: Entry) => value));
  return values.size > 0 && values.size <= WHOLE_ROWS && values.size === entries.length && !values.has("");
}

function idle(host: IdleHost<Listbox>): boolean {
  const select = waitingSelect(host);
  const offered = readNativeOptions(select, false).filter(({ value, disabled }: Entry) => value || !disabled);
  if (!select || !isPlain(offered)) return false;
  const disabled = select.matches(":disabled");
  const shared = { "data-orientation": host.options.orientation ?? "vertical" };
  const content = ensureContent(host);
  ensureNote(host, "empty");
  inheritLocale(host);
  adoptListStyle(host.element);
  host.draw("root", host.element, { ...shared, "data-disabled": disabled });
  host.draw("content", content, {
    ...shared,
    ...drawCovered(host, "hidden-select", select),
    role: "listbox",
    ...listboxProps(disabled, host.options.orientation),
    "aria-multiselectable": select.multiple || undefined,
    "data-layout": "list",
    style: { "--column-count": 1 },
  });
  drawAll(host, "empty", { hidden: true, children: translate(host, "list.empty") });
  const list = host as unknown as ListHost;
  const entries = stableEntries(host, offered);
  const build = (entry: Entry): HTMLElement => buildItem(list, entry);
  drawPieces(
    list,
    rowProps(host, select, shared),
    (rows) => rows.place(content, layOut(rows, entries, build)),
    lookOf(list),
  );
  return true;
}

const declaration: IdleDeclaration<Listbox> = {
  options: {
    /** The values of the chosen items. This applies at the start, and whenever you change it. @default none */
    value: "list",
    /** The values that are chosen at the start. @default the native select's */
    defaultValue: "list",
    /** The value of the highlighted item. This applies at the start, and whenever you change it. @default none */
    highlightedValue: "string",
    /** The value of the item that is highlighted at the start. @default none */
    defaultHighlightedValue: "string",
    /**
     * What a click does. `multiple` adds or removes an item, while `extended` needs Control, Command or Shift for that.
     * @default `single`, or `multiple` with `data-multiple`
     */
    selectionMode: ["single", "multiple", "extended", "none"],
    /**
     * Lets the visitor choose several items. This is short for the selection mode `multiple`.
     * @default the native select's
     */
    multiple: "boolean",
    /** Chooses each item that the arrow keys reach. @default `false` */
    selectOnHighlight: "boolean",
    /** Highlights the item under the pointer. @default `false` */
    highlightOnHover: "boolean",
    /** Lets the visitor clear the choice, by picking the chosen item again or with Escape. @default `false` */
    deselectable: "boolean",
    /** Keeps Control+A from choosing every item. @default `false` */
    disallowSelectAll: "boolean",
    /** Makes the arrow keys go on from the last item to the first, and back. @default `false` */
    loopFocus: "boolean",
    /** Highlights the item that starts with the letters that the visitor types. @default `true` */
    typeahead: "boolean",
    /**
     * The direction in which the items lie, which decides the arrow keys that move between them.
     * @default `vertical`
     */
    orientation: ["vertical", "horizontal"],
    /** Above 1, the items form a grid with this many columns. @default `1` */
    columnCount: "number",
    ...postingOptions,
    ...sourceOptions,
    ...manyOptions,
    /** Supplies the items from a script, as a Zag list collection. @default the items in the markup */
    collection: "script",
    /** Scrolls an item into view, for a page that does its own scrolling. @default none */
    scrollToIndexFn: "script",
    /** The choice has changed. */
    onValueChange: "event",
    /** Another item is highlighted, or none. */
    onHighlightChange: "event",
    /** An item has been added to the choice. */
    onSelect: "event",
  },
  observe: SELECT_ATTRIBUTES,
  commands: [
    /** Whether nothing is chosen. */
    "empty",
    /** The highlighted item. */
    "highlightedItem",
    /** The value of the highlighted item. */
    "highlightedValue",
    /** Takes the highlight away. */
    "clearHighlightedValue",
    /** The chosen items. */
    "selectedItems",
    /** Whether anything is chosen. */
    "hasSelectedItems",
    /** The values of the chosen items. */
    "value",
    /** The labels of the chosen items, as one text. */
    "valueAsString",
    /** The items, as a Zag list collection. */
    "collection",
    /** Whether the list is disabled. */
    "disabled",
    /** Chooses the item with this value. */
    "selectValue",
    /** Chooses these values and no others. */
    "setValue",
    /** Chooses every item, in a list that takes several. */
    "selectAll",
    /** Highlights the item with this value. */
    "highlightValue",
    /** Highlights the first item. */
    "highlightFirst",
    /** Highlights the last item. */
    "highlightLast",
    /** Highlights the next item. */
    "highlightNext",
    /** Highlights the previous item. */
    "highlightPrevious",
    /** Takes one value out of the choice, or without an argument clears it. */
    "clearValue",
    /** Tells whether an item is chosen, highlighted or disabled. */
    "getItemState",
  ],
  codeFirst: "fetched",
  idle,
};

export default declaration;
