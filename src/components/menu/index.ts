import * as zag from "@zag-js/menu";
import { popup } from "../../core/behaviours/popup.js";
import type { LazyModule, PartDeclaration, PartProps } from "../../core/declaration.js";
import { component } from "../../core/runtime/component.js";
import { authored } from "../../core/runtime/ledger.js";
import borrowsTrigger from "../../families/overlay/borrowed-trigger.js";
import { checkOpener, FROM_JSON } from "./check.js";
import { links } from "./family.js";
import idle from "./idle.js";
import { inMenubar } from "./in-menubar.js";
import { EMPTY, ITEM_PARTS, items } from "./items.js";
import { machine } from "./machine.js";
import { opening } from "./opening.js";
import { scrolling } from "./scrolling.js";
import type { Menu, MenuHost, MenuItem, MenuPart } from "./types.js";

const OPTION_TYPES = ["checkbox", "radio"];

const item: PartDeclaration<Menu> = {
  options: {
    /**
     * What `menu:select` reports for this item, and what an item with a name posts.
     * @default its `id`, else generated
     */
    value: "text",
    /** The text by which typing finds the item. @default that of its `item-text`, else its own text */
    valueText: { type: "text", alias: ["data-valuetext"] },
    /** Keeps the visitor from picking this item. @default `false` */
    disabled: "boolean",
    /** Whether picking this item closes the menu. @default the menu's */
    closeOnSelect: "boolean",
    /** Marks the item as the current one, for the theme and for screen readers. @default `false` */
    selected: "boolean",
    /** Makes the item a checkbox or a radio item. @default its group's */
    type: OPTION_TYPES,
    /** The name under which a checked item posts its value. @default its group's */
    name: "string",
    /** Starts a checkbox or radio item checked. @default `false` */
    checked: { type: "boolean", alias: ["data-default-checked"] },
  },
  read(values: MenuItem, element: HTMLElement): void {
    if (values.value === "") values.value = EMPTY;
    // Typeahead must not see an icon's text.
    values.valueText ??= element.querySelector("[data-part=item-text]")?.textContent.trim();
  },
  props: (api: zag.Api, part: MenuPart) => api.getItemProps(part.item),
  current: (api: zag.Api) => api.highlightedValue,
};

/** Zag tells triggers apart by value, which a lone one needs only if the author gave it. */
const triggerItem = ({ name, element, item }: MenuPart, host: MenuHost): Partial<MenuItem> =>
  !links.has(host.element) && (host.parts(name).length > 1 || authored(element, "data-value")) ? item : {};

const fixed = (props: PartProps): PartDeclaration<Menu> => ({ props: () => props });

const loadSubmenus = (): Promise<LazyModule<Menu>> => import("./submenus.js");

/**
 * @option positioning.placement @default `bottom-start`, or `right-start` for a submenu
 * @option positioning.gutter @default `8`, or `0` for a submenu
 */
export default component<Menu>({
  ...idle,
  machine,
  connect: zag.connect,
  parts: {
    trigger: {
      options: {
        /**
         * Tells this trigger from the others that share the menu. `menu:select` reports it as `triggerValue`.
         * @default none
         */
        value: "text",
        /** Keeps this trigger from opening the menu. @default `false` */
        disabled: "boolean",
      },
      props: (api, part, host) => api.getTriggerProps(triggerItem(part, host)),
    },
    "context-trigger": {
      options: {
        /**
         * Tells this area from the others that share the menu. `menu:select` reports it as `triggerValue`.
         * @default none
         */
        value: "text",
      },
      props: (api, part, host) => api.getContextTriggerProps(triggerItem(part, host)),
    },
    indicator: {},
    positioner: { state: (api) => api.getPositionerProps().style as object },
    arrow: {},
    "arrow-tip": {},
    content: { required: true, presence: true },
    item,
    "option-item": item,
    "item-text": { of: ITEM_PARTS, props: (api, part) => (part.parent ? api.getItemTextProps(part.item) : {}) },
    "item-indicator": { of: ITEM_PARTS },
    "item-icon": { of: ITEM_PARTS, ...fixed({ "aria-hidden": true }) },
    "item-shortcut": { of: ITEM_PARTS },
    "item-action": { of: ITEM_PARTS, ...fixed({ tabIndex: -1 }) },
    "item-wrapper": fixed({ role: "none" }),
    "trigger-item": {
      options: {
        /** The id of the submenu that this item opens. @default the menu inside the item or right after it */
        child: "string",
        /** Keeps this item from opening its submenu. @default `false` */
        disabled: "boolean",
      },
      ...fixed({}),
    },
    "item-group": {
      options: {
        /** Ties the group to a label that stands outside it. @default none */
        id: "text",
        /** Makes the group's items checkbox or radio items. @default none */
        type: OPTION_TYPES,
        /** The name under which the group's checked items post their values. @default none */
        name: "string",
        /** The values of the items that start checked. @default none */
        defaultValue: { type: "list", alias: ["data-value"] },
      },
      read: (group: MenuItem) => void Object.assign(group, { value: group.id }),
      props: (api, { item }) => api.getItemGroupProps({ id: item.value }),
    },
    "item-group-label": {
      of: ["item-group"],
      options: {
        /** The `data-id` of the group that this label names. @default the group around it */
        id: { type: "text", alias: ["data-htmlfor", "data-html-for"] },
      },
      props: (api, { item, parent }) => api.getItemGroupLabelProps({ htmlFor: parent ? item.value : `${item.id}` }),
    },
    header: fixed({ role: "presentation" }),
    separator: {},
    "inline-group": {
      options: {
        /** Names the group in `menu:group-open-change`. @default its `id`, else generated */
        value: "text",
        /** Keeps the visitor from expanding or collapsing the group. @default `false` */
        disabled: "boolean",
        /** Starts the group expanded. @default `false` */
        open: { type: "boolean", alias: ["data-default-open"] },
      },
      ...fixed({ role: "none" }),
    },
    "inline-trigger": { of: ["inline-group"], required: true },
    "inline-content": { of: ["inline-group"], required: true, presence: true },
  },
  use: [
    items,
    borrowsTrigger,
    popup,
    opening,
    inMenubar,
    scrolling,
    (host: MenuHost) => ({ started: () => checkOpener(host) }),
  ],
  lazy: [
    { when: FROM_JSON, load: () => import("./json.js") },
    { when: "template", load: () => import("./template.js") },
    { when: `[data-type],[data-part=option-item],${FROM_JSON}`, load: () => import("./option-items.js") },
    { when: "[data-part=inline-group]", load: () => import("./inline-groups.js") },
    { when: "[data-max-visible-items]", load: () => import("./max-height.js") },
    { when: "[data-part=context-trigger]", load: () => import("./context-menu.js") },
    {
      when: ".dialog-js,.drawer-js,.bottom-sheet-js",
      load: () => import("../../families/overlay/holds-layer.js"),
    },
    { when: `[data-children],[data-part=trigger-item],.menu-js .menu-js,template,${FROM_JSON}`, load: loadSubmenus },
    { when: (element: HTMLElement) => links.has(element), load: loadSubmenus },
    { when: "[data-trigger-typeahead]", load: () => import("./trigger-typeahead.js") },
    { when: "[data-arrow-position]", load: () => import("./arrow-position.js") },
  ],
});
