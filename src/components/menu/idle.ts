import { drawAll } from "../../core/behaviours/draw.js";
import { popupOptions, positioning } from "../../core/behaviours/popup-options.js";
import type { IdleDeclaration, IdleHost } from "../../core/declaration.js";
import { firstUnfenced } from "../../core/runtime/ownership.js";
import { drawClosed, drawTriggers } from "../../families/overlay/idle.js";
import { checkOpener, checkSubmenus } from "./check.js";
import type { Menu } from "./types.js";

/** What only a running menu can build or post, and a trigger that only it can disable. */
const ACTIVE = "[data-json],[data-name],[data-part=trigger][data-disabled]";
/** A parent starts its submenu as it opens, which leaves no time to fetch the code for these. */
const WITH_OWN_CODE =
  "template,[data-type],[data-part=option-item],[data-part=inline-group],[data-max-visible-items],[class*='-js']";

const has = (menu: Element, selector: string): boolean => menu.matches(selector) || !!firstUnfenced(menu, selector);

function idle(host: IdleHost<Menu>): boolean {
  const { element, options } = host;
  if (has(element, ACTIVE) || !drawClosed(host)) return false;
  checkSubmenus(host);
  const triggers = drawTriggers(host, options.composite === false ? "dialog" : "menu");
  drawAll(host, "context-trigger", { "data-state": "closed", style: { userSelect: "none" } });
  // Any other element is made focusable by the machine.
  if (triggers.length) return triggers.every((trigger: HTMLElement) => trigger.localName === "button");
  checkOpener(host);
  return !element.id || !(options.maxVisibleItems || options.arrowPosition || firstUnfenced(element, WITH_OWN_CODE));
}

const declaration: IdleDeclaration<Menu> = {
  options: {
    open: "boolean",
    defaultOpen: "boolean",
    highlightedValue: "string",
    defaultHighlightedValue: "string",
    triggerValue: "string",
    defaultTriggerValue: "string",
    "aria-label": "text",
    closeOnSelect: "boolean",
    composite: "boolean",
    loopFocus: "boolean",
    typeahead: { type: "boolean", alias: ["data-typehead"] },
    json: "string",
    children: "list",
    parent: "string",
    maxVisibleItems: "number",
    arrowPosition: ["start", "center", "end", "left", "right", "top", "bottom"],
    triggerTypeahead: "boolean",
    positioning,
    ...popupOptions,
    anchorPoint: "script",
    navigate: { type: "event", alias: ["data-navigate"] },
    onSelect: "event",
    onOpenChange: "event",
    onHighlightChange: "event",
    onTriggerValueChange: "event",
    onCheckedChange: "event",
    onGroupOpenChange: "event",
    onEscapeKeyDown: "event",
    onFocusOutside: "event",
    onInteractOutside: "event",
    onPointerDownOutside: "event",
    onRequestDismiss: "event",
  },
  commands: [
    "open",
    "setOpen",
    "highlightedValue",
    "setHighlightedValue",
    "triggerValue",
    "setTriggerValue",
    "setParent",
    "setChild",
    "reposition",
    "getItemState",
    "getOptionItemState",
    "addItemListener",
  ],
  idle,
};

export default declaration;
