/** The `hidden-input` parts of a field that shows its value elsewhere: the author's controls, or generated ones. */

import type { AnyTypes, Host, Part, PartProps } from "../../core/declaration.js";
import { element, generated, isFree, isGenerated } from "../../core/runtime/generate.js";
import { authored, isWrittenDisabled } from "../../core/runtime/ledger.js";
import { parseNumber } from "../../core/runtime/options.js";
import type { FieldProps } from "./options.js";

export const NATIVE = "hidden-input";

/** What a generated control takes over from a visible input that the author wrote as if it posted. */
const TAKEN_OVER = ["name", "form", "value", "min", "max", "step", "required", "disabled", "readonly", "dirname"];

/** In `prepare`: makes a part of every unmarked element that matches. Returns all the parts of that name. */
export function claimAll<T extends AnyTypes>(host: Host<T>, selector: string, name: string): HTMLElement[] {
  for (const candidate of host.element.querySelectorAll<HTMLElement>(selector)) {
    if (isFree(host, candidate)) host.claim(candidate, name);
  }
  return host.find(name);
}

/** In `prepare`: adds a control after the others. */
export function addNative<T extends AnyTypes>(host: Host<T>, tag: "input" | "select", model?: Element): HTMLElement {
  const [first] = host.find(NATIVE);
  // Marked parts are listed ahead of adopted ones, so one that follows an adopted control is adopted too.
  const isAdopted = !!first && !authored(first, "data-part");
  const type = tag === "input" && first && authored(first, "type");
  const made = generated(element(tag, { "data-part": !isAdopted && NATIVE, type, multiple: tag === "select" }));
  for (const name of TAKEN_OVER) {
    const value = model ? authored(model, name) : null;
    if (value !== null) made.setAttribute(name, value);
  }
  if (first) afterNatives(host)(made);
  else (host.find("root")[0] ?? host.element).append(made);
  if (isAdopted) host.claim(made, NATIVE);
  return made;
}

/** In `prepare`: adopts the controls that match, and generates inputs until there are enough. */
export function ensureNatives<T extends AnyTypes>(
  host: Host<T>,
  selector: string,
  count = 1,
  models: Element[] = [],
): HTMLElement[] {
  const { length } = claimAll(host, selector, NATIVE);
  for (let index = length; index < count; index++) addNative(host, "input", models[index]);
  return nativesOf(host);
}

/** The controls in document order, read from the DOM now. */
const nativesOf = <T extends AnyTypes>(host: Host<T>): HTMLElement[] =>
  host.find(NATIVE).sort((a, b) => (a.compareDocumentPosition(b) & Node.DOCUMENT_POSITION_FOLLOWING ? -1 : 1));

/** A `PartRecipe.place` that puts a generated part after the controls, where a morph cannot mistake it for one. */
export function afterNatives<T extends AnyTypes>(host: Host<T>): (made: HTMLElement) => void {
  return (made: HTMLElement): void => {
    const last = nativesOf(host).at(-1) as HTMLElement;
    const label = last.closest("label");
    (label && !label.contains(host.element) ? label : last).after(made);
  };
}

/** An attribute of a control as the author wrote it. `at` counts from the end when it is negative. */
export function nativeAttribute<T extends AnyTypes>(host: Host<T>, name: string, at = 0): string | undefined {
  const native = host.parts(NATIVE).at(at)?.element;
  return (native && authored(native, name)?.trim()) || undefined;
}

export const nativeNumber = <T extends AnyTypes>(host: Host<T>, name: string, at = 0): number | undefined =>
  parseNumber(nativeAttribute(host, name, at) ?? "");

/** The props of a control. What the host's options do not say stays as the author wrote it. */
export function nativeProps<T extends AnyTypes>(_: T["api"], part: Part<T>, host: Host<T>): PartProps {
  const { name, form, disabled, readOnly, required } = host.options as FieldProps;
  const first = host.first(NATIVE) ?? part.element;
  const own = (attribute: string): string | undefined =>
    authored(part.element, attribute) ?? authored(first, attribute) ?? undefined;
  // One end of a range may be disabled alone.
  const isDisabled = isWrittenDisabled(isGenerated(part.element) ? first : part.element);
  const isRemainder = part.element !== first && part.element.matches("select");
  return {
    name: name ?? own("name"),
    form: form ?? own("form"),
    disabled: disabled ?? (isDisabled || undefined),
    readOnly: part.element.matches("input") ? readOnly : undefined,
    required: isRemainder ? undefined : required,
  };
}
