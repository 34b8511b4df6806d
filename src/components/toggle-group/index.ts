import * as zag from "@zag-js/toggle-group";
import { component } from "../../core/runtime/component.js";
import { items, readItem } from "./items.js";
import type { ToggleGroup } from "./types.js";

export default component<ToggleGroup>({
  machine: zag.machine,
  connect: zag.connect,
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
  parts: {
    root: { anonymous: true },
    item: {
      options: { value: "text", disabled: "boolean" },
      read: readItem,
      idKey: "item",
    },
    "hidden-input": { anonymous: true },
    error: {},
  },
  use: [items],
  lazy: [{ when: "[data-name]", load: () => import("./posting.js") }],
});
