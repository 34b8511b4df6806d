/** An idle checkbox, switch or radio button. Its native input works by itself. */
import type { AnyTypes, Host, IdleHost, PartProps } from "../../declaration.js";
import { idOf } from "../../runtime/ids.js";
import { authored, overwrite } from "../../runtime/ledger.js";
import { covered } from "../covered.js";
import { drawAll, rootOf } from "../draw.js";
import { fitInput, isCovered } from "./checkable.js";
import { inDisabledFieldset } from "./fieldset.js";
import { waitsOn } from "./idle.js";

interface Flags {
  name?: string;
  form?: string;
  disabled?: boolean;
  required?: boolean;
  invalid?: boolean;
  readOnly?: boolean;
}

/** A field's options, with what its inputs and its fieldset add to them. */
export function flagsOf<T extends AnyTypes>(host: Host<T>, inputs: Element[]): Flags {
  const options = host.options as Flags;
  const has = (name: string) => (input: Element) => authored(input, name) !== null;
  return {
    name: options.name ?? (inputs[0] && authored(inputs[0], "name")) ?? undefined,
    form: options.form,
    disabled: inDisabledFieldset(host.element) || (options.disabled ?? inputs.every(has("disabled"))),
    required: options.required ?? inputs.some(has("required")),
    invalid: options.invalid,
    readOnly: options.readOnly ?? inputs.every(has("readonly")),
  };
}

/** `declared` is whether the host's options tick it, where they say. */
export function drawInput<T extends AnyTypes>(
  host: IdleHost<T>,
  name: string,
  input: HTMLInputElement,
  control: Element | undefined,
  { declared, invalid, readOnly, ...props }: PartProps & Flags & { declared?: boolean },
): void {
  const all = {
    ...props,
    ...(isCovered(control) && covered(input)),
    dir: undefined,
    "aria-invalid": invalid || undefined,
  };
  fitInput(all, input, control);
  host.draw(name, input, all);
  if (declared !== undefined) overwrite(input, [["checked", declared ? "" : null]]);
}

type Box = Flags & { checked?: unknown; defaultChecked?: unknown; value?: unknown };

/** Draws a checkbox or a switch whose input and control exist. Returns the state for its further parts. */
export function drawBox<T extends AnyTypes>(host: IdleHost<T>, props?: PartProps): PartProps | undefined {
  const { checked, defaultChecked, value } = host.options as Box;
  const declared = (checked ?? defaultChecked) as boolean | "indeterminate" | undefined;
  const input = host.find("hidden-input")[0] as HTMLInputElement;
  const control = host.find("control")[0] as HTMLElement;
  const [label] = host.find("label");
  const flags = flagsOf(host, [input]);
  if (declared === "indeterminate" || flags.readOnly) return;
  const id = label && idOf(label, `${host.kind}:${host.id}:label`);
  const own = { type: "checkbox", value, declared, "aria-labelledby": id };
  drawInput(host, "hidden-input", input, control, { ...flags, ...own, ...props });
  const state = {
    "data-state": input.checked ? "checked" : "unchecked",
    "data-disabled": flags.disabled,
    "data-required": flags.required,
    "data-invalid": flags.invalid,
  };
  host.draw("root", rootOf(host), state);
  host.draw("label", label, { ...state, id });
  drawAll(host, "control", { ...state, "aria-hidden": true });
  return state;
}

/** Whether a box may be idle. One that holds a control of another sort runs, to report that. */
export const mayWait = <T extends AnyTypes>(host: IdleHost<T>): boolean =>
  !host.element.querySelector("select,textarea,input:not([type=checkbox i],[type=hidden i],[data-part])") &&
  waitsOn(host, host.find("hidden-input") as HTMLInputElement[]);
