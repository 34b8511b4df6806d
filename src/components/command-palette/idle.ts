import { drawAll } from "../../core/behaviours/draw.js";
import { wholeNumber } from "../../core/behaviours/numbers.js";
import type { IdleDeclaration, IdleHost } from "../../core/declaration.js";
import { inheritLocale } from "../../core/runtime/options.js";
import { fetchOptions } from "../../families/collection/types.js";
import { idleLayer } from "../../families/overlay/idle.js";
import { elementOption, layerOptions, outsideOptions } from "../../families/overlay/options.js";
import { keysOption } from "../../families/shortcuts/keys.js";
import { ariaKeys, kbdProps } from "../../families/shortcuts/labels.js";
import { keysOf, listenForShortcut } from "./shortcut.js";
import type { Palette } from "./types.js";

const CLOSED_TRIGGER = { type: "button", "data-state": "closed", "aria-haspopup": "dialog", "aria-expanded": false };

function idle(host: IdleHost<Palette>): boolean {
  if (!host.find("list").length || !idleLayer(host)) return false;
  inheritLocale(host);
  listenForShortcut(host);
  const keys = keysOf(host);
  drawAll(host, "trigger", { ...CLOSED_TRIGGER, "aria-keyshortcuts": ariaKeys(keys) });
  drawAll(host, "kbd", kbdProps(host, keys));
  return true;
}

const declaration: IdleDeclaration<Palette> = {
  options: {
    /** @like openOptions */
    open: "boolean",
    /** @like openOptions */
    defaultOpen: "boolean",
    /** The keyboard shortcut that opens the palette. @default `mod+k` */
    keys: keysOption,
    /** Names the palette for screen readers. @default a message in the page's language */
    "aria-label": "text",
    /** The text that shows while the input is empty. @default the input's, else a message in the page's language */
    placeholder: "text",
    /** A URL that is asked for further items as the visitor types. @default none */
    src: "string",
    /** The query parameter that carries the typed text. @default `q` */
    searchParam: "string",
    /** The fewest characters for which the server is asked. @default `1` */
    minLength: wholeNumber(0),
    /** The milliseconds between the last keystroke and the request. @default `200` */
    debounce: wholeNumber(0),
    ...fetchOptions,
    /** @like dismissOptions */
    closeOnInteractOutside: "boolean",
    /** @like dismissOptions */
    finalFocusEl: elementOption,
    /** @like openOptions */
    onOpenChange: "event",
    /** The visitor has chosen an item. */
    onSelect: "event",
    /** The text in the input has changed. */
    onInputValueChange: "event",
    ...outsideOptions,
    ...layerOptions,
  },
  observe: ["hidden", "disabled", "aria-disabled"],
  commands: [
    /** @like OPEN_COMMANDS */
    "open",
    /** @like OPEN_COMMANDS */
    "setOpen",
    /** Whether the palette is modal, which it always is. */
    "modal",
    /** @like OPEN_COMMANDS */
    "triggerValue",
    /** @like OPEN_COMMANDS */
    "setTriggerValue",
    /** The text in the input. */
    "inputValue",
    /** Sets the text in the input, and filters by it. */
    "setInputValue",
    /** The value of the highlighted item. */
    "highlightedValue",
  ],
  idle,
};

export default declaration;
