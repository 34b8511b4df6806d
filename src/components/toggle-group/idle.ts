import type { IdleDeclaration, IdleHost, PartDeclaration } from "../../core/declaration.js";
import { adoptButtons, dropPressed, printedValue, readItem } from "./items.js";
import { rootProps, tabStopOf } from "./roles.js";
import type { ToggleGroup } from "./types.js";

export const parts: Record<string, PartDeclaration<ToggleGroup>> = {
  root: { anonymous: true },
  item: {
    options: {
      /** The value that the item stands for. @default its `value`, else its text */
      value: "text",
      /** Keeps the visitor from pressing this item. @default the button's `disabled` */
      disabled: "boolean",
    },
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
    /** The values of the pressed items. This applies at the start, and whenever you change it. @default none */
    value: "list",
    /** The values of the items that start pressed. @default those with `aria-pressed="true"` */
    defaultValue: "list",
    /** Lets several items be pressed at once. @default `false` */
    multiple: "boolean",
    /** Lets the visitor release the only pressed item. With `data-multiple`, they always can. */
    deselectable: "boolean",
    /** Makes the arrow keys go on from the last item to the first, and back. */
    loopFocus: "boolean",
    /** Makes the group one tab stop, in which the arrow keys move. With `false`, each item is a tab stop. */
    rovingFocus: { type: "boolean", alias: ["data-rowing-focus"] },
    /** The direction in which the items lie, which decides the arrow keys that move between them. */
    orientation: ["horizontal", "vertical"],
    /** Disables every item. @default `false` */
    disabled: "boolean",
    /** Makes the group a field, which posts one entry under this name for each pressed item. @default none */
    name: "string",
    /** The id of the form that the group posts in, where it stands outside that form. @default none */
    form: "string",
    /** Stops the form from being sent while no item is pressed. @default `false` */
    required: "boolean",
    /** An item has been pressed or released. */
    onValueChange: "event",
  },
  commands: [
    /** The values of the pressed items. */
    "value",
    /** Presses these items and releases the others. */
    "setValue",
    /** Tells whether an item is pressed, focused or disabled. */
    "getItemState",
  ],
  idle,
};

export default declaration;
