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
    value: "list",
    defaultValue: "list",
    highlightedValue: "string",
    defaultHighlightedValue: "string",
    selectionMode: ["single", "multiple", "extended", "none"],
    multiple: "boolean",
    selectOnHighlight: "boolean",
    highlightOnHover: "boolean",
    deselectable: "boolean",
    disallowSelectAll: "boolean",
    loopFocus: "boolean",
    typeahead: "boolean",
    orientation: ["vertical", "horizontal"],
    columnCount: "number",
    ...postingOptions,
    ...sourceOptions,
    ...manyOptions,
    collection: "script",
    scrollToIndexFn: "script",
    onValueChange: "event",
    onHighlightChange: "event",
    onSelect: "event",
  },
  observe: SELECT_ATTRIBUTES,
  commands: [
    "empty",
    "highlightedItem",
    "highlightedValue",
    "clearHighlightedValue",
    "selectedItems",
    "hasSelectedItems",
    "value",
    "valueAsString",
    "collection",
    "disabled",
    "selectValue",
    "setValue",
    "selectAll",
    "highlightValue",
    "highlightFirst",
    "highlightLast",
    "highlightNext",
    "highlightPrevious",
    "clearValue",
    "getItemState",
  ],
  codeFirst: "fetched",
  idle,
};

export default declaration;
