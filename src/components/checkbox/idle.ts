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
    checked: checkedState,
    defaultChecked: checkedState,
    name: "string",
    form: "string",
    value: "text",
    disabled: "boolean",
    invalid: "boolean",
    readOnly: "boolean",
    required: "boolean",
    selectAll: "string",
    onCheckedChange: "event",
  },
  observe: CONTROL_ATTRIBUTES,
  commands: ["checked", "checkedState", "indeterminate", "disabled", "focused", "setChecked", "toggleChecked"],
  codeFirst: "fetched",
  idle,
};

export default declaration;
