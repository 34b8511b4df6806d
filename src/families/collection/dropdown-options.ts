/** The options and commands of the kinds that replace a drop-down. */
import type { Options } from "../../core/declaration.js";

export interface DropdownProps {
  /** Shown while nothing is chosen. The default is the text of an option without a value. */
  placeholder?: string;
  /** Generates a button that clears the choice. */
  clearable?: boolean;
  /** Leaves the text of the trigger alone. */
  noTriggerUpdate?: boolean;
}

export const dropdownOptions: Options<DropdownProps> = {
  placeholder: "text",
  clearable: "boolean",
  noTriggerUpdate: "boolean",
};

export const OUTSIDE_EVENTS = {
  onFocusOutside: "event",
  onInteractOutside: "event",
  onPointerDownOutside: { type: "event", alias: ["data-on-pointerdown-outside"] },
} as const;

/** What the select and the combobox both have in their API. The last three come with `data-src`. */
export const DROPDOWN_COMMANDS = [
  "open",
  "setOpen",
  "value",
  "setValue",
  "clearValue",
  "selectValue",
  "valueAsString",
  "selectedItems",
  "hasSelectedItems",
  "highlightedValue",
  "highlightedItem",
  "setHighlightValue",
  "clearHighlightValue",
  "focus",
  "focused",
  "multiple",
  "disabled",
  "collection",
  "reposition",
  "getItemState",
  "loading",
  "failed",
  "retry",
] as const;
