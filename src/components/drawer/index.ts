import { component } from "../../core/runtime/component.js";
import type { Sheet } from "../../families/overlay/idle-sheet.js";
import { sheet } from "../../families/overlay/sheet.js";

/** @option edge @default `end` */
export default component<Sheet>(sheet("end"));
