import type * as zag from "@zag-js/checkbox";
import { drawAll, rootOf } from "../../core/behaviours/draw.js";
import { ensureCheckable } from "../../core/behaviours/field/checkable.js";
import { CONTROL_ATTRIBUTES } from "../../core/behaviours/field/idle.js";
import { drawBox, mayWait } from "../../core/behaviours/field/idle-checkable.js";
import type { Host, IdleDeclaration, IdleHost, OptionDetails } from "../../core/declaration.js";
import { isGenerated } from "../../core/runtime/generate.js";
import { parseBoolean } from "../../core/runtime/options.js";
import type { Checkbox } from "./types.js";

const checkedState: OptionDetails<zag.CheckedState> = {
  type: "boolean",
  parse: (text: string) => (/^indeterminate$/i.test(text) ? "indeterminate" : parseBoolean(text, "checked")),
  expected: "true, false or indeterminate",
};

export function ensureParts(host: Host<Checkbox>): void {
  const control = ensureCheckable(host, "checkbox", { input: "hidden-input", control: "control" }, rootOf(host));
  if (isGenerated(control)) host.ensure("indicator", { within: control, tag: "span" });
}

function idle(host: IdleHost<Checkbox>): boolean {
  if (host.options.selectAll) return false;
  ensureParts(host);
  const state = drawBox(host);
  if (state) drawAll(host, "indicator", { ...state, hidden: state["data-state"] !== "checked" });
  return !!state && mayWait(host);
}

const declaration: IdleDeclaration<Checkbox> = {
  options: {
    /** Ticks or unticks the box. This applies at the start, and whenever you change it. @default none */
    checked: checkedState,
    /** The state of the box at the start. @default the native input's */
    defaultChecked: checkedState,
    /** @like fieldOptions */
    name: "string",
    /** @like fieldOptions */
    form: "string",
    /** What the box posts while it is ticked. @default the native input's, else `on` */
    value: "text",
    /** @like fieldOptions */
    disabled: "boolean",
    /** @like fieldOptions */
    invalid: "boolean",
    /** @like fieldOptions */
    readOnly: "boolean",
    /** @like fieldOptions */
    required: "boolean",
    /** The name of a set of checkboxes, which this one then ticks and unticks together. @default none */
    selectAll: "string",
    /** The state of the box has changed. */
    onCheckedChange: "event",
  },
  observe: CONTROL_ATTRIBUTES,
  commands: [
    /** Whether the box is ticked. */
    "checked",
    /** The state of the box, which may be `indeterminate`. */
    "checkedState",
    /** Whether the box is neither ticked nor unticked. */
    "indeterminate",
    /** Whether the box is disabled. */
    "disabled",
    /** Whether the box has the focus. */
    "focused",
    /** Sets the state of the box. */
    "setChecked",
    /** Ticks the box, or unticks it if it is ticked. */
    "toggleChecked",
  ],
  codeFirst: "fetched",
  idle,
};

export default declaration;
