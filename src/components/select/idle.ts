import type * as zag from "@zag-js/select";
import { type PopupProps, popupOptions, positioning } from "../../core/behaviours/popup-options.js";
import type { IdleDeclaration, IdleHost, Types } from "../../core/declaration.js";
import { translate } from "../../core/messages/translate.js";
import {
  DROPDOWN_COMMANDS,
  type DropdownProps,
  dropdownOptions,
  OUTSIDE_EVENTS,
} from "../../families/collection/dropdown-options.js";
import { coverSelect, ensureTrigger, SELECT_ATTRIBUTES } from "../../families/collection/idle.js";
import type { Entry } from "../../families/collection/model.js";
import {
  type ManyProps,
  manyOptions,
  type SearchApi,
  type ServerProps,
  type SourceProps,
  serverOptions,
  sourceOptions,
} from "../../families/collection/types.js";
import { showTags, type TagProps } from "./tags.js";

export type SelectProps = zag.Props & TagProps & SourceProps & DropdownProps & PopupProps & ServerProps & ManyProps;
export type Select = Types<SelectProps, zag.Api & SearchApi, Entry>;

function idle(host: IdleHost<Select>): boolean {
  const closed = coverSelect(host);
  if (!closed) return false;
  const { labels, placeholder = translate(host, "select.placeholder"), standIn } = closed;
  const state = { "data-state": "closed", "data-disabled": standIn.disabled };
  const trigger = ensureTrigger(host);
  const [text, indicator] = trigger.children;
  host.draw("control", trigger.parentElement as HTMLElement, state);
  const opens = { type: "button", "aria-haspopup": "listbox", "data-placeholder-shown": !labels.length };
  host.draw("trigger", trigger, { ...standIn, ...state, ...opens });
  const hasTags = host.options.tags && labels.length && host.element.querySelector("select[multiple]");
  host.draw("value-text", text, hasTags ? {} : { children: labels.join(", ") || placeholder });
  if (hasTags && text) showTags(text, labels);
  host.draw("indicator", indicator, { ...state, "aria-hidden": true });
  return true;
}

const declaration: IdleDeclaration<Select> = {
  options: {
    /** The values of the chosen items. This applies at the start, and whenever you change it. @default none */
    value: "list",
    /** The values that are chosen at the start. @default the native select's */
    defaultValue: "list",
    /** @like openOptions */
    open: "boolean",
    /** @like openOptions */
    defaultOpen: "boolean",
    /** The value of the highlighted item. This applies at the start, and whenever you change it. @default none */
    highlightedValue: "string",
    /** The value of the item that is highlighted at the start. @default none */
    defaultHighlightedValue: "string",
    /** Lets the visitor choose several items. @default the native select's */
    multiple: "boolean",
    /** Shows each choice of a multiple select as a tag. @default `false` */
    tags: "boolean",
    /** Clears a single choice when the visitor picks the chosen item again. @default `false` */
    deselectable: "boolean",
    /** Closes the list when the visitor picks an item. @default `true`, or `false` with several choices */
    closeOnSelect: "boolean",
    /** With `false`, the content is a dialog that holds the list, and can hold other controls too. @default `true` */
    composite: "boolean",
    /** Makes the arrow keys go on from the last item to the first, and back. @default `false` */
    loopFocus: "boolean",
    /** @like fieldOptions */
    name: "string",
    /** @like fieldOptions */
    form: "string",
    /**
     * The `autocomplete` of the hidden select, which lets the browser fill the field in.
     * @default the native select's
     */
    autoComplete: "string",
    /** @like fieldOptions */
    disabled: "boolean",
    /** @like fieldOptions */
    invalid: "boolean",
    /** @like fieldOptions */
    readOnly: "boolean",
    /** @like fieldOptions */
    required: "boolean",
    ...serverOptions,
    ...sourceOptions,
    ...manyOptions,
    ...dropdownOptions,
    positioning,
    ...popupOptions,
    /** Supplies the items from a script, as a Zag list collection. @default the items in the markup */
    collection: "script",
    /** Scrolls an item into view, for a page that does its own scrolling. @default none */
    scrollToIndexFn: "script",
    /** Replaces the labels that this host writes for the visitor. @default messages in the page's language */
    translations: "script",
    /** The choice has changed. */
    onValueChange: "event",
    /** @like openOptions */
    onOpenChange: "event",
    /** Another item is highlighted, or none. */
    onHighlightChange: "event",
    /** The visitor has picked an item. */
    onSelect: "event",
    ...OUTSIDE_EVENTS,
  },
  observe: SELECT_ATTRIBUTES,
  commands: [
    ...DROPDOWN_COMMANDS,
    /** Whether nothing is chosen. */
    "empty",
    /** Chooses every enabled item of a multiple select. */
    "selectAll",
  ],
  codeFirst: "fetched",
  idle,
};

export default declaration;
