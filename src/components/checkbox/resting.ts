import { visuallyHiddenStyle } from "@zag-js/dom-query";
import { onAssignment } from "../../core/behaviours/field/assignment.js";
import { inDisabledFieldset } from "../../core/behaviours/field/controls.js";
import { MEMO } from "../../core/behaviours/field/field.js";
import type { Hooks, Host } from "../../core/declaration.js";
import { authored, overwrite } from "../../core/runtime/ledger.js";
import { kebab } from "../../core/runtime/names.js";
import type { Checkbox } from "./types.js";

type Change = [name: string, value: string | null];

const HIDDEN = Object.entries(visuallyHiddenStyle).map(([name, value]): Change => [`:${kebab(name)}`, value]);

/** Whether each resting checkbox was last shown as checked. */
const shown = new WeakMap<Element, boolean>();

/** By host, the function that stops following assignments. */
const followers = new WeakMap<Element, () => void>();

/** A checkbox can rest when its native input says all there is to say, because that input works by itself. */
export function restCheckbox(host: Host<Checkbox>): boolean {
  const { element, options } = host;
  const input = element.querySelector<HTMLInputElement>("input[type=checkbox]");
  const hasOptions = Object.keys(options).some((name: string) => !name.startsWith("on"));
  if (!input || hasOptions || input.indeterminate || element.hasAttribute(MEMO) || !authored(input, "type"))
    return false;
  const { checked } = input;
  // A snapshot would lose what the visitor entered, unless the bridge notes it.
  if (checked !== input.defaultChecked) return false;
  shown.set(element, checked);
  const state: Change[] = [
    ["data-state", checked ? "checked" : "unchecked"],
    ["data-disabled", input.disabled || inDisabledFieldset(element) ? "" : null],
    ["data-required", input.required ? "" : null],
  ];
  const mark = (parts: HTMLElement[], changes: Change[]): void => {
    for (const part of parts) overwrite(part, [["data-scope", host.kind], ...changes]);
  };
  const controls = host.find("control");
  mark([host.find("root")[0] ?? element, ...host.find("label")], state);
  if (!controls.length) return true;
  // The drawn control must follow a script that sets the input, as the input's own box does.
  if (!followers.has(element))
    followers.set(
      element,
      onAssignment(input, () => host.refresh()),
    );
  mark(controls, [...state, ["aria-hidden", "true"]]);
  mark(host.find("indicator"), [...state, ["hidden", checked ? null : ""]]);
  mark(host.find("hidden-input"), HIDDEN);
  return true;
}

/** A script's click or `change` wakes a host after the input has changed, so the machine saw no change to report. */
export function reportChangeAtRest(host: Host<Checkbox>): Hooks<Checkbox> {
  return {
    started(): void {
      const { checked } = host.api;
      if (shown.get(host.element) === !checked) queueMicrotask(() => host.emit("checked-change", { checked }));
      shown.delete(host.element);
      followers.get(host.element)?.();
      followers.delete(host.element);
    },
  };
}
