import { drawAll } from "../../core/behaviours/draw.js";
import { positioning } from "../../core/behaviours/popup-options.js";
import type { IdleDeclaration, IdleHost, PartProps } from "../../core/declaration.js";
import { currentProps, parts } from "./parts.js";
import { ensureStructure } from "./structure.js";
import type { Navigation, NavigationPart } from "./types.js";

const OUT_OF_SIGHT = ["content", "viewport", "indicator", "item-indicator"];
const HELPERS = ["positioner", "trigger-proxy", "viewport-proxy"];

function idle(host: IdleHost<Navigation>): boolean {
  const { value, defaultValue, orientation = "horizontal", translations } = host.options;
  if (value || defaultValue) return false;
  ensureStructure(host);
  host.scan(parts);
  const laidOut = { "data-orientation": orientation };
  const closed = { ...laidOut, "data-state": "closed" };
  const stateOf = ({ item }: NavigationPart): PartProps => ({
    ...closed,
    "data-value": item.value,
    "data-disabled": item.disabled || undefined,
  });
  host.draw("root", host.first("root"), { ...laidOut, "aria-label": translations?.rootLabel });
  host.draw("list", host.first("list"), { ...laidOut, style: { position: "relative" } });
  for (const part of host.parts("item")) host.draw("item", part.element, stateOf(part));
  for (const part of host.parts("trigger")) {
    const button = { type: "button", disabled: !!part.item.disabled, "aria-expanded": false };
    host.draw("trigger", part.element, { ...stateOf(part), ...button });
  }
  for (const { element } of host.parts("link")) host.draw("link", element, currentProps(element));
  drawAll(host, "viewport-positioner", laidOut);
  drawAll(host, "arrow", { ...laidOut, "aria-hidden": true });
  for (const name of OUT_OF_SIGHT) drawAll(host, name, { ...closed, hidden: true });
  for (const name of HELPERS) drawAll(host, name, { hidden: true });
  return true;
}

const declaration: IdleDeclaration<Navigation> = {
  options: {
    /**
     * The value of the item whose panel is open. This applies at the start, and whenever you change it.
     * @default none
     */
    value: "string",
    /** The value of the item whose panel starts open. */
    defaultValue: "string",
    /** The direction in which the items lie. */
    orientation: ["horizontal", "vertical"],
    /** The milliseconds that the pointer must stay on a trigger before its panel opens. */
    openDelay: "number",
    /** The milliseconds that a panel stays after the pointer has left. */
    closeDelay: "number",
    /** Keeps a click from opening a panel. @default `false` */
    disableClickTrigger: "boolean",
    /** Keeps hovering from opening a panel. @default `false` */
    disableHoverTrigger: "boolean",
    /** Keeps a panel open when the pointer leaves it. @default `false` */
    disablePointerLeaveClose: "boolean",
    /** Leaves each panel where it is in the page, for your own CSS to place. @default `false` */
    inline: "boolean",
    positioning,
    translations: {
      group: {
        /** Names the navigation for screen readers. @default none */
        rootLabel: "text",
      },
    },
    /** Another panel has opened. The value is empty when all are closed. */
    onValueChange: "event",
    /** @like popupOptions */
    onBeforeClose: "event",
  },
  observe: ["data-current", "data-close-on-click", "disabled"],
  commands: [
    /** Whether any panel is open. */
    "open",
    /** The value of the item whose panel is open. */
    "value",
    /** Opens the panel of an item. An empty text closes them all. */
    "setValue",
    /** The direction in which the items lie. */
    "orientation",
    /** Whether the menu has a `viewport` part. */
    "isViewportRendered",
    /** Gives the `viewport` element. */
    "getViewportNode",
    /** Tells whether an item's panel is open and whether the item is disabled, with the ids of its parts. */
    "getItemState",
    /** Places the viewport again. */
    "reposition",
  ],
  idle,
};

export default declaration;
