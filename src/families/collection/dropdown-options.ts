/** The options and commands of the kinds that replace a drop-down. */
import type { Options } from "../../core/declaration.js";

export interface DropdownProps {
  placeholder?: string;
  clearable?: boolean;
  noTriggerUpdate?: boolean;
}

export const dropdownOptions: Options<DropdownProps> = {
  /** The text that shows while nothing is chosen. @default the text of an option without a value */
  placeholder: "text",
  /** Adds a button that clears the choice. @default `false` */
  clearable: "boolean",
  /** Keeps the trigger's own text, instead of showing the choice there. @default `false` */
  noTriggerUpdate: "boolean",
};

export const OUTSIDE_EVENTS = {
  /** @like outsideOptions */
  onFocusOutside: "event",
  /** @like outsideOptions */
  onInteractOutside: "event",
  /** @like outsideOptions */
  onPointerDownOutside: { type: "event", alias: ["data-on-pointerdown-outside"] },
} as const;

/** What the select and the combobox both have in their API. The last three come with `data-src`. */
export const DROPDOWN_COMMANDS = [
  /** @like OPEN_COMMANDS */
  "open",
  /** @like OPEN_COMMANDS */
  "setOpen",
  /** The values of the chosen items. */
  "value",
  /** Chooses these values and no others. */
  "setValue",
  /** Takes one value out of the choice, or without an argument clears it. */
  "clearValue",
  /** Chooses the item with this value. */
  "selectValue",
  /** The labels of the chosen items, as one text. */
  "valueAsString",
  /** The chosen items. */
  "selectedItems",
  /** Whether anything is chosen. */
  "hasSelectedItems",
  /** The value of the highlighted item. */
  "highlightedValue",
  /** The highlighted item. */
  "highlightedItem",
  /** Highlights the item with this value. */
  "setHighlightValue",
  /** Takes the highlight away. */
  "clearHighlightValue",
  /** Moves the focus to the control. */
  "focus",
  /** Whether the control has the focus. */
  "focused",
  /** Whether several items can be chosen. */
  "multiple",
  /** Whether the control is disabled. */
  "disabled",
  /** The items, as a Zag list collection. */
  "collection",
  /**
   * Places the popup again. It takes positioning options by their names as props, such as `sameWidth`. @shared
   * Positioning
   */
  "reposition",
  /** Tells whether an item is chosen, highlighted or disabled. */
  "getItemState",
  /** Whether a request for items is under way. A select has this only if it fetches its items. */
  "loading",
  /** Whether the last request for items failed. Only a host that fetches its items has this. */
  "failed",
  /** Repeats a request that failed. Only a host that fetches its items has this. */
  "retry",
] as const;
