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
    /** @like openOptions */
    open: "boolean",
    /** @like openOptions */
    defaultOpen: "boolean",
    /** The value of the highlighted item. This applies at the start, and whenever you change it. @default none */
    highlightedValue: "string",
    /** The value of the item that is highlighted at the start. @default none */
    defaultHighlightedValue: "string",
    /** @like openOptions */
    triggerValue: "string",
    /** @like openOptions */
    defaultTriggerValue: "string",
    /** Names the menu for screen readers. @default the trigger's name */
    "aria-label": "text",
    /** Closes the menu when the visitor picks an item. */
    closeOnSelect: "boolean",
    /** With `false`, the content has the role `dialog` instead of `menu`, so that it can hold other controls. */
    composite: "boolean",
    /** Makes the arrow keys go on from the last item to the first, and back. */
    loopFocus: "boolean",
    /** Highlights the item that starts with the letters that the visitor types. */
    typeahead: { type: "boolean", alias: ["data-typehead"] },
    /** The key of a JSON script that holds the items. @default none */
    json: "string",
    /** The ids of submenus that are written beside this menu. @default none */
    children: "list",
    /** The id of another menu, whose host also gets this menu's selections. @default none */
    parent: "string",
    /** How many items show before the content scrolls. @default no limit */
    maxVisibleItems: "number",
    /**
     * Where the arrow stands on the menu's edge. It is generated if you wrote none.
     * @default at the middle of the trigger
     */
    arrowPosition: ["start", "center", "end", "left", "right", "top", "bottom"],
    /** Lets a letter on the closed trigger open the menu at the first item that starts with it. @default `false` */
    triggerTypeahead: "boolean",
    positioning,
    ...popupOptions,
    /** Has no effect. A `context-trigger` part opens the menu at the pointer. @default none */
    anchorPoint: "script",
    /** An item that is a link is about to be followed. Prevent this event to navigate yourself. */
    navigate: { type: "event", alias: ["data-navigate"] },
    /**
     * The visitor has picked an item, in this menu or in one of its submenus. `modifiers` is missing
     * for a link or button at the top of a menu bar from JSON.
     */
    onSelect: "event",
    /** @like openOptions */
    onOpenChange: "event",
    /** Another item is highlighted, or none. */
    onHighlightChange: "event",
    /** @like openOptions */
    onTriggerValueChange: "event",
    /** A checkbox or radio item has changed. `values` lists the items of its group that are now checked. */
    onCheckedChange: "event",
    /** An inline group has expanded or collapsed. */
    onGroupOpenChange: "event",
    /** @like dismissOptions */
    onEscapeKeyDown: "event",
    /** @like outsideOptions */
    onFocusOutside: "event",
    /** @like outsideOptions */
    onInteractOutside: "event",
    /** @like outsideOptions */
    onPointerDownOutside: "event",
    /** @like dismissOptions */
    onRequestDismiss: "event",
  },
  commands: [
    /** @like OPEN_COMMANDS */
    "open",
    /** @like OPEN_COMMANDS */
    "setOpen",
    /** The value of the highlighted item. */
    "highlightedValue",
    /** Highlights the item with this value. */
    "setHighlightedValue",
    /** @like OPEN_COMMANDS */
    "triggerValue",
    /** @like OPEN_COMMANDS */
    "setTriggerValue",
    /** Links the menu to the machine of its parent. Partwise does this itself for submenus in the markup. */
    "setParent",
    /** Links the menu to the machine of a submenu. Partwise does this itself for submenus in the markup. */
    "setChild",
    /** @like DROPDOWN_COMMANDS */
    "reposition",
    /** Tells whether an item is highlighted or disabled. */
    "getItemState",
    /** Tells whether a checkbox or radio item is checked, highlighted or disabled. */
    "getOptionItemState",
    /** Calls `onSelect` when the item with this element id is picked, and returns the function that stops it. */
    "addItemListener",
  ],
  idle,
};

export default declaration;
