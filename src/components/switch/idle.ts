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
    /** Turns the switch on or off. This applies at the start, and whenever you change it. @default none */
    checked,
    /** Starts the switch on. @default the native input's */
    defaultChecked: checked,
    ...fieldOptions,
    /** What the switch posts while it is on. @default the native input's, else `on` */
    value: "text",
    /** Names a switch that has no `label` part. @default none */
    label: "text",
    /** The switch has been turned on or off. */
    onCheckedChange: { type: "event", alias: ["data-on-open-change"] },
  },
  observe: CONTROL_ATTRIBUTES,
  commands: [
    /** Whether the switch is on. */
    "checked",
    /** Turns the switch on or off. */
    "setChecked",
    /** Turns the switch on, or off if it is on. */
    "toggleChecked",
    /** Whether the switch is disabled. */
    "disabled",
    /** Whether the switch has the focus. */
    "focused",
  ],
  codeFirst: "fetched",
  idle,
};

export default declaration;
