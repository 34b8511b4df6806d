import { type Sheet, sheet } from "../core/behaviours/overlay/sheet.js";
import { component } from "../core/runtime/component.js";

export default component<Sheet>(sheet("end"));
