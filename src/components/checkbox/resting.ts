import { visuallyHiddenStyle } from "@zag-js/dom-query";
import { inDisabledFieldset } from "../../core/behaviours/field/controls.js";
import { MEMO } from "../../core/behaviours/field/field.js";
import type { Hooks, Host, PartProps } from "../../core/declaration.js";
import { authored } from "../../core/runtime/ledger.js";
import { kebab } from "../../core/runtime/names.js";
import type { Checkbox } from "./types.js";

const HIDDEN = Object.fromEntries(
  Object.entries(visuallyHiddenStyle).map(([name, value]) => [`:${kebab(name)}`, value]),
);

/** Whether each resting checkbox was last shown as checked. */
const shown = new WeakMap<Element, boolean>();

/** A checkbox can rest when its native input says all there is to say, because that input works by itself. */
export function restingCheckbox(host: Host<Checkbox>): Record<string, PartProps> | undefined {
  const { element, options } = host;
  const input = element.querySelector<HTMLInputElement>("input[type=checkbox]");
  const hasOptions = Object.keys(options).some((name: string) => !name.startsWith("on"));
  if (!input || hasOptions || input.indeterminate || element.hasAttribute(MEMO) || !authored(input, "type")) return;
  const { checked } = input;
  // A snapshot would lose what the visitor entered, unless the bridge notes it.
  if (checked !== input.defaultChecked) return;
  shown.set(element, checked);
  const state = {
    "data-state": checked ? "checked" : "unchecked",
    "data-disabled": input.disabled || inDisabledFieldset(element),
    "data-required": input.required,
  };
  if (!element.querySelector("[data-part=control]")) return { root: state, label: state };
  return {
    root: state,
    label: state,
    control: { ...state, "aria-hidden": true },
    indicator: { ...state, hidden: !checked },
    "hidden-input": HIDDEN,
  };
}

/** A script's click or `change` wakes a host after the input has changed, so the machine saw no change to report. */
export function reportChangeAtRest(host: Host<Checkbox>): Hooks<Checkbox> {
  return {
    started(): void {
      const { checked } = host.api;
      if (shown.get(host.element) === !checked) queueMicrotask(() => host.emit("checked-change", { checked }));
      shown.delete(host.element);
    },
  };
}
