import * as zag from "@zag-js/toggle-group";
import { focusedItem, keysClick } from "../../core/behaviours/key-click.js";
import { component } from "../../core/runtime/component.js";
import idle, { parts } from "./idle.js";
import { items } from "./items.js";
import { roving } from "./roving.js";
import type { ToggleGroup } from "./types.js";

export default component<ToggleGroup>({
  ...idle,
  machine: zag.machine,
  connect: zag.connect,
  parts,
  use: [items, roving, keysClick(["item"], focusedItem)],
  lazy: [{ when: "[data-name]", load: () => import("./posting.js") }],
});
