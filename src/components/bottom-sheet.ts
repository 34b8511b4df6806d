import { component } from "../core/runtime/component.js";
import { type Sheet, sheet } from "../families/overlay/sheet.js";

export default component<Sheet>(sheet("bottom"));
