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
    value: "text",
    valueText: { type: "text", alias: ["data-valuetext"] },
    disabled: "boolean",
    closeOnSelect: "boolean",
    selected: "boolean",
    type: OPTION_TYPES,
    name: "string",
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

export default component<Menu>({
  ...idle,
  machine,
  connect: zag.connect,
  parts: {
    trigger: {
      options: { value: "text", disabled: "boolean" },
      props: (api, part, host) => api.getTriggerProps(triggerItem(part, host)),
    },
    "context-trigger": {
      options: { value: "text" },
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
    "trigger-item": { options: { child: "string", disabled: "boolean" }, ...fixed({}) },
    "item-group": {
      options: {
        id: "text",
        type: OPTION_TYPES,
        name: "string",
        defaultValue: { type: "list", alias: ["data-value"] },
      },
      read: (group: MenuItem) => void Object.assign(group, { value: group.id }),
      props: (api, { item }) => api.getItemGroupProps({ id: item.value }),
    },
    "item-group-label": {
      of: ["item-group"],
      options: { id: { type: "text", alias: ["data-htmlfor", "data-html-for"] } },
      props: (api, { item, parent }) => api.getItemGroupLabelProps({ htmlFor: parent ? item.value : `${item.id}` }),
    },
    header: fixed({ role: "presentation" }),
    separator: {},
    "inline-group": {
      options: { value: "text", disabled: "boolean", open: { type: "boolean", alias: ["data-default-open"] } },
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
