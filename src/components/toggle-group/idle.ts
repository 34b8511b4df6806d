import type { IdleDeclaration, IdleHost, PartDeclaration } from "../../core/declaration.js";
import { adoptButtons, dropPressed, printedValue, readItem } from "./items.js";
import { rootProps, tabStopOf } from "./roles.js";
import type { ToggleGroup } from "./types.js";

export const parts: Record<string, PartDeclaration<ToggleGroup>> = {
  root: { anonymous: true },
  item: {
    options: { value: "text", disabled: "boolean" },
    read: readItem,
    idKey: "item",
  },
  "hidden-input": { anonymous: true },
  error: {},
};

function idle(host: IdleHost<ToggleGroup>): boolean {
  const { name, multiple, rovingFocus = true, orientation = "horizontal", ...options } = host.options;
  // With a name, it posts through a control that only a running host keeps.
  if (name) return false;
  adoptButtons(host);
  host.scan(parts);
  const value = options.value ?? options.defaultValue ?? printedValue(host);
  const shared = { "data-orientation": orientation, "data-disabled": options.disabled };
  host.draw("root", host.first("root"), { ...shared, ...rootProps(host) });
  const stop = tabStopOf(host, value);
  for (const { element, item } of host.parts("item")) {
    const isOn = value.includes(item.value);
    const disabled = !!(item.disabled || options.disabled);
    host.draw("item", element, {
      ...shared,
      ...(multiple ? { "aria-pressed": isOn } : { role: "radio", "aria-checked": isOn }),
      type: "button",
      tabIndex: rovingFocus ? (element === stop ? 0 : -1) : undefined,
      disabled,
      "data-disabled": disabled,
      "data-state": isOn ? "on" : "off",
    });
  }
  dropPressed(host);
  return true;
}

const declaration: IdleDeclaration<ToggleGroup> = {
  options: {
    value: "list",
    defaultValue: "list",
    multiple: "boolean",
    deselectable: "boolean",
    loopFocus: "boolean",
    rovingFocus: { type: "boolean", alias: ["data-rowing-focus"] },
    orientation: ["horizontal", "vertical"],
    disabled: "boolean",
    name: "string",
    form: "string",
    required: "boolean",
    onValueChange: "event",
  },
  commands: ["value", "setValue", "getItemState"],
  idle,
};

export default declaration;
