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
    open: "boolean",
    defaultOpen: "boolean",
    keys: keysOption,
    "aria-label": "text",
    placeholder: "text",
    src: "string",
    searchParam: "string",
    minLength: wholeNumber(0),
    debounce: wholeNumber(0),
    ...fetchOptions,
    closeOnInteractOutside: "boolean",
    finalFocusEl: elementOption,
    onOpenChange: "event",
    onSelect: "event",
    onInputValueChange: "event",
    ...outsideOptions,
    ...layerOptions,
  },
  observe: ["hidden", "disabled", "aria-disabled"],
  commands: [
    "open",
    "setOpen",
    "modal",
    "triggerValue",
    "setTriggerValue",
    "inputValue",
    "setInputValue",
    "highlightedValue",
  ],
  idle,
};

export default declaration;
