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
    value: "string",
    defaultValue: "string",
    orientation: ["horizontal", "vertical"],
    openDelay: "number",
    closeDelay: "number",
    disableClickTrigger: "boolean",
    disableHoverTrigger: "boolean",
    disablePointerLeaveClose: "boolean",
    inline: "boolean",
    positioning,
    translations: { group: { rootLabel: "text" } },
    onValueChange: "event",
    onBeforeClose: "event",
  },
  observe: ["data-current", "data-close-on-click", "disabled"],
  commands: [
    "open",
    "value",
    "setValue",
    "orientation",
    "isViewportRendered",
    "getViewportNode",
    "getItemState",
    "reposition",
  ],
  idle,
};

export default declaration;
