import type * as zag from "@zag-js/editable";
import { covered } from "../../core/behaviours/covered.js";
import { drawAll } from "../../core/behaviours/draw.js";
import { CONTROL_ATTRIBUTES } from "../../core/behaviours/field/idle.js";
import type { IdleDeclaration, IdleHost } from "../../core/declaration.js";
import { translate } from "../../core/messages/translate.js";
import { authored } from "../../core/runtime/ledger.js";
import { plainControl } from "../../families/entry/idle.js";
import { fieldOptions } from "../../families/entry/options.js";
import { descriptionsOf, type Editable, ensurePreview, ICONS, INPUT } from "./parts.js";

function parsePlaceholder(text: string): zag.Props["placeholder"] {
  try {
    const { edit, preview } = JSON.parse(text);
    return typeof edit === "string" && typeof preview === "string" ? { edit, preview } : text;
  } catch {
    return text;
  }
}

function idle(host: IdleHost<Editable>): boolean {
  const input = plainControl(host, INPUT, ["activationMode", "placeholder"]);
  if (!input) return false;
  const { placeholder = authored(input, "placeholder") ?? "" } = host.options;
  const isEmpty = !input.value.trim();
  const text = isEmpty ? (typeof placeholder === "string" ? placeholder : placeholder.preview) : input.value;
  const preview = ensurePreview(host, input);
  const descriptions = descriptionsOf(host, input, input.value);
  host.draw("root", host.element);
  host.draw("input", input, {
    ...covered(input),
    hidden: false,
    tabIndex: -1,
    "aria-hidden": true,
  });
  host.draw("preview", preview, {
    children: text,
    role: "button",
    tabIndex: 0,
    "aria-label": text ? undefined : translate(host, "editable.edit"),
    "aria-description": descriptions.preview,
    "data-placeholder-shown": isEmpty,
  });
  for (const action of Object.keys(ICONS)) {
    const names = {
      "aria-label": translate(host, `editable.${action}`),
      "aria-description": descriptions[`${action}-trigger`],
    };
    drawAll(host, `${action}-trigger`, { type: "button", hidden: action !== "edit", ...names });
  }
  return true;
}

const declaration: IdleDeclaration<Editable> = {
  options: {
    value: "text",
    defaultValue: "text",
    edit: "boolean",
    defaultEdit: "boolean",
    ...fieldOptions,
    activationMode: ["focus", "dblclick", "click", "none"],
    submitMode: ["enter", "blur", "both", "none"],
    selectOnFocus: "boolean",
    autoResize: "boolean",
    maxLength: "number",
    placeholder: { type: "text", parse: parsePlaceholder },
    finalFocusEl: "script",
    translations: "script",
    onValueChange: "event",
    onValueCommit: "event",
    onValueRevert: "event",
    onEditChange: "event",
    onFocusOutside: "event",
    onInteractOutside: "event",
    onPointerDownOutside: "event",
  },
  observe: CONTROL_ATTRIBUTES,
  commands: ["value", "valueText", "empty", "setValue", "clearValue", "editing", "edit", "setEdit", "submit", "cancel"],
  codeFirst: "run",
  idle,
};

export default declaration;
