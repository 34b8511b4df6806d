/** What a native control is, and whether it still holds what the server printed. */
import { isTag, matches } from "../../core/runtime/dom.js";
import { HOSTS } from "../../core/runtime/ownership.js";
import { isCustom } from "./custom.js";
import { all, CONTROLS, type Control } from "./dom.js";

export const DATE_INPUT = /^(date|datetime-local|time|month|week)$/;

/** Rails' and Django's controls that mark a row for deletion. */
export const DESTROY = /(_destroy|\bDELETE)]?$/;

const COMPONENT = `${HOSTS}:not(.form-js)`;
/** A host that is idle or waits for its code may have marked nothing yet, so its control is known by its place. */
const UNMARKED_PART = `[data-partwise-made]:not([data-part=removal-input]),:is(${COMPONENT},${COMPONENT}>:is(label,[data-part=root]))>:not([type=hidden])`;

export const isControl = (candidate: Element): boolean => matches(candidate, CONTROLS) || isCustom(candidate);

export const isCheckable = ({ type }: Control): boolean => type === "checkbox" || type === "radio";

export const controlsIn = (root: HTMLElement): Control[] =>
  [root, ...all(root, `${CONTROLS},[name]:not(form)`)].filter(isControl) as Control[];

export const optionsOf = (control: Control): HTMLOptionElement[] | undefined =>
  isTag(control, "select") ? [...control.options] : undefined;

/** A custom element need not tell its labels. */
export function labelsOf(control: HTMLElement): HTMLElement[] {
  const { labels } = control as Control;
  if (labels || !isCustom(control)) return [...(labels ?? [])];
  const candidates = all<HTMLLabelElement>(control.getRootNode() as Document, "label");
  return candidates.filter((label: HTMLLabelElement) => label.control === control);
}

/** The component that a control belongs to. */
export function hostOf(control: Control): HTMLElement | null {
  const scope = control.getAttribute("data-scope");
  return (scope ? scope !== "form" : control.matches(UNMARKED_PART)) ? control.closest(COMPONENT) : null;
}

/** Without the hidden inputs that servers print before a checkbox or a multiple select. */
export function withoutCompanions(controls: Control[]): Control[] {
  const shown = controls.filter(({ type }: Control) => type !== "hidden");
  return shown.length ? shown : controls;
}

/** The text that a reset would leave. Some types of input tidy what the server printed, or fill in for it. */
function resetTextOf(control: Control): string {
  const copy = control.cloneNode() as Control;
  copy.value = control.defaultValue;
  return copy.value;
}

/** Whether a control holds something other than what the server printed. */
export function isDirty(control: Control): boolean {
  if (isCustom(control)) return false;
  if (isCheckable(control)) return control.checked !== control.defaultChecked;
  const options = optionsOf(control);
  if (!options)
    return control.value !== control.defaultValue && (!!control.files || control.value !== resetTextOf(control));
  const implied =
    !control.multiple && !options.some((each) => each.defaultSelected) && options.find((each) => !each.disabled);
  return options.some((each) => each.selected !== (each.defaultSelected || each === implied));
}

export function resetControl(control: Control): void {
  const options = optionsOf(control);
  if (isCheckable(control)) control.checked = control.defaultChecked;
  else if (!options) control.value = control.files ? "" : control.defaultValue;
  else {
    control.value = (options.find((each) => each.defaultSelected) ?? options[0])?.value ?? "";
    if (control.multiple) for (const option of options) option.selected = option.defaultSelected;
  }
}
