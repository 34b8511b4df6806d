import type * as zag from "@zag-js/switch";
import { drawAll, rootOf } from "../../core/behaviours/draw.js";
import { ensureCheckable } from "../../core/behaviours/field/checkable.js";
import { CONTROL_ATTRIBUTES } from "../../core/behaviours/field/idle.js";
import { drawBox, mayWait } from "../../core/behaviours/field/idle-checkable.js";
import type { Host, IdleDeclaration, IdleHost, OptionDetails, Types } from "../../core/declaration.js";
import { parseBoolean } from "../../core/runtime/options.js";
import { fieldOptions } from "../../families/entry/options.js";

export type Switch = Types<zag.Props, zag.Api, object, zag.Service>;

/** Corex's docs allow `indeterminate`, which for a switch is off. */
const checked: OptionDetails<boolean> = {
  type: "boolean",
  parse: (text: string) => (/^indeterminate$/i.test(text) ? false : parseBoolean(text, "checked")),
  expected: "true or false",
};

export function ensureParts(host: Host<Switch>): void {
  const within = ensureCheckable(host, "checkbox", { input: "hidden-input", control: "control" }, rootOf(host));
  if (!within.firstElementChild) host.ensure("thumb", { within, tag: "span" });
}

function idle(host: IdleHost<Switch>): boolean {
  ensureParts(host);
  const state = drawBox(host, { role: "switch", "aria-label": host.find("label")[0] ? undefined : host.options.label });
  if (state) drawAll(host, "thumb", { ...state, "aria-hidden": true });
  return !!state && mayWait(host);
}

const declaration: IdleDeclaration<Switch> = {
  options: {
    checked,
    defaultChecked: checked,
    ...fieldOptions,
    value: "text",
    label: "text",
    onCheckedChange: { type: "event", alias: ["data-on-open-change"] },
  },
  observe: CONTROL_ATTRIBUTES,
  commands: ["checked", "setChecked", "toggleChecked", "disabled", "focused"],
  codeFirst: "fetched",
  idle,
};

export default declaration;
