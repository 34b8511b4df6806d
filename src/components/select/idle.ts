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
    value: "list",
    defaultValue: "list",
    open: "boolean",
    defaultOpen: "boolean",
    highlightedValue: "string",
    defaultHighlightedValue: "string",
    multiple: "boolean",
    tags: "boolean",
    deselectable: "boolean",
    closeOnSelect: "boolean",
    composite: "boolean",
    loopFocus: "boolean",
    name: "string",
    form: "string",
    autoComplete: "string",
    disabled: "boolean",
    invalid: "boolean",
    readOnly: "boolean",
    required: "boolean",
    ...serverOptions,
    ...sourceOptions,
    ...manyOptions,
    ...dropdownOptions,
    positioning,
    ...popupOptions,
    collection: "script",
    scrollToIndexFn: "script",
    translations: "script",
    onValueChange: "event",
    onOpenChange: "event",
    onHighlightChange: "event",
    onSelect: "event",
    ...OUTSIDE_EVENTS,
  },
  observe: SELECT_ATTRIBUTES,
  commands: [...DROPDOWN_COMMANDS, "empty", "selectAll"],
  codeFirst: "fetched",
  idle,
};

export default declaration;
