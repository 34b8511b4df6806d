/** The options that the combobox shares with the site search. */
import { popupOptions, positioning } from "../../core/behaviours/popup-options.js";
import type { Options } from "../../core/declaration.js";
import { OUTSIDE_EVENTS } from "../../families/collection/dropdown-options.js";
import type { BaseProps } from "./types.js";

export const baseOptions: Options<BaseProps> = {
  /** The values of the chosen items. This applies at the start, and whenever you change it. @default none */
  value: "list",
  /** The values that are chosen at the start. @default the native control's */
  defaultValue: "list",
  /** @like openOptions */
  open: "boolean",
  /** @like openOptions */
  defaultOpen: "boolean",
  /** The text in the input. This applies at the start, and whenever you change it. @default none */
  inputValue: "text",
  /** The text in the input at the start. @default the label of the choice */
  defaultInputValue: "text",
  /** The value of the highlighted item. This applies at the start, and whenever you change it. @default none */
  highlightedValue: "string",
  /** The value of the item that is highlighted at the start. @default none */
  defaultHighlightedValue: "string",
  /** The text that shows while the input is empty. @default the input's, else the text of an option without a value */
  placeholder: "text",
  /** Names the input where no label does. @default none */
  "aria-label": "text",
  /** Lets the visitor choose several items, which show as tags. @default the native select's */
  multiple: "boolean",
  /** Takes text that matches no item as the value. @default `false` */
  allowCustomValue: "boolean",
  /** Lets Enter submit the form even while the list is open. @default `false` */
  alwaysSubmitOnEnter: "boolean",
  /** Moves the focus to the input when the component starts. @default `false` */
  autoFocus: "boolean",
  /** Closes the list when the visitor picks an item. @default `true`, or `false` with several choices */
  closeOnSelect: "boolean",
  /** With `false`, the content is a dialog that holds the list, and can hold other controls too. @default `true` */
  composite: "boolean",
  /** Keeps the list off the stack of layers, so that a press outside does not dismiss it. @default `false` */
  disableLayer: "boolean",
  /** Marks the list as busy, for a page that fetches the items itself. @default `false` */
  loading: "boolean",
  /**
   * Makes the arrow keys go on from the last item to the first, and back.
   * @default `true`, or `false` with `data-src`
   */
  loopFocus: "boolean",
  /** Opens the list when the visitor types. @default `true` */
  openOnChange: { type: "boolean" },
  /** Opens the list when the visitor clicks the input. @default `true` if the input is generated */
  openOnClick: "boolean",
  /** Opens the list when the visitor presses Up or Down. @default `true` */
  openOnKeyPress: { type: "boolean", alias: ["data-open-on-keypress"] },
  /**
   * With `autohighlight`, typing highlights the first match. With `autocomplete`, the arrow keys write the highlighted
   * label into the input.
   * @default `none`
   */
  inputBehavior: ["none", "autohighlight", "autocomplete"],
  /**
   * What a choice does to the input: it writes its label there, clears the text, or leaves the text alone.
   * @default `replace`, or `clear` with several choices
   */
  selectionBehavior: ["replace", "clear", "preserve"],
  /** @like fieldOptions */
  name: "string",
  /** @like fieldOptions */
  form: "string",
  /** @like fieldOptions */
  disabled: "boolean",
  /** @like fieldOptions */
  invalid: "boolean",
  /** @like fieldOptions */
  readOnly: "boolean",
  /** @like fieldOptions */
  required: "boolean",
  /** The milliseconds between the last keystroke and the search. @default `200` */
  debounce: "number",
  /** The fewest characters that start a search. @default `0` */
  minLength: "number",
  positioning,
  ...popupOptions,
  /** Supplies the items from a script, as a Zag list collection. @default the items in the markup */
  collection: "script",
  /** Scrolls an item into view, for a page that does its own scrolling. @default none */
  scrollToIndexFn: "script",
  /** Replaces the labels that this host writes for the visitor. @default messages in the page's language */
  translations: "script",
  /** An item that is a link is about to be followed. Prevent this event to navigate yourself. */
  navigate: { type: "event", alias: ["data-navigate"] },
  /** The choice has changed. */
  onValueChange: "event",
  /** The text in the input has changed. */
  onInputValueChange: "event",
  /** @like openOptions */
  onOpenChange: "event",
  /** Another item is highlighted, or none. */
  onHighlightChange: "event",
  /** The visitor has picked the item whose value is `itemValue`. */
  onSelect: "event",
  ...OUTSIDE_EVENTS,
};
