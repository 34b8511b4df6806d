/** An idle field whose native control is out of sight, and what its running host takes over from it. */

import type { AnyTypes, Hooks, Host, IdleHost, PartProps } from "../../declaration.js";
import { activeElementOf } from "../../runtime/focus.js";
import { authored, overwrite } from "../../runtime/ledger.js";
import { covered } from "../covered.js";
import { onAssignment, setUnwatched } from "./assignment.js";
import { CONTROL_ATTRIBUTES, type Native } from "./idle.js";
import { keepInside } from "./inner-events.js";
import { labelsOf } from "./labels.js";
import { shownTexts, showText } from "./shown-text.js";
import { REFUSED } from "./validity.js";

/** What a visible part takes from the native control. */
export const MIRRORED = ["aria-label", "aria-labelledby", "aria-describedby", "aria-invalid", "aria-required"];

export const STAND_IN_ATTRIBUTES = [...CONTROL_ATTRIBUTES, ...MIRRORED, REFUSED];

/** The ids of the labels that point at a native control. */
export function labelIds(
  native: HTMLInputElement,
  hostId: string,
  labels: Iterable<HTMLLabelElement> = native.labels ?? [],
): string {
  /** The ends of a range share their host's id, where they have none of their own. */
  function freeId(index: number): string {
    const id = `${native.id || hostId}:label:${index}`;
    return (native.getRootNode() as Document).getElementById?.(id) ? freeId(index + 1) : id;
  }
  const ids = [...labels].map((label: HTMLLabelElement, index: number) => {
    if (!label.id) overwrite(label, [["id", freeId(index)]]);
    return label.id;
  });
  return ids.join(" ");
}

/** By host, the control that has stopped a submit. Only a running host can say why. */
const refusals = new WeakMap<object, Native>();
/** By host, the inputs that text can come into before the host runs. */
const textInputs = new WeakMap<object, Set<HTMLInputElement>>();

/** Puts the native control out of sight. Returns the name and description of the part that stands in for it. */
export function drawCovered<T extends AnyTypes>(
  host: IdleHost<T>,
  name: string,
  native: Native,
  props?: PartProps,
): PartProps {
  // Unmarked, it is styled as before, so that its options need no new style.
  const unmarked = { "data-scope": undefined, "data-part": undefined, dir: undefined };
  host.draw(name, native, { ...unmarked, ...props, ...covered(native), tabIndex: -1, "aria-hidden": true });
  host.listen(native, "invalid", () => {
    refusals.set(host, native);
    host.wake();
  });
  const labels = labelIds(native as HTMLInputElement, host.id, labelsOf(native));
  return {
    "aria-label": authored(native, "aria-label"),
    "aria-labelledby": authored(native, "aria-labelledby") || labels || undefined,
    "aria-describedby": authored(native, "aria-describedby"),
    "aria-required": native.required || authored(native, "aria-required") === "true" || undefined,
  };
}

const isEdited = (input: HTMLInputElement): boolean => input.value !== (shownTexts.get(input) ?? "");

/** Shows a value as text. Other text that comes into the input is kept for the running host to read. */
export function drawTextInput<T extends AnyTypes>(
  host: IdleHost<T>,
  input: HTMLInputElement,
  text: string,
  props: PartProps,
): void {
  const start = (): void => host.page.whenRunning(host.element, host.kind, () => undefined);
  if (!isEdited(input)) showText(input, text);
  textInputs.set(host, (textInputs.get(host) ?? new Set<HTMLInputElement>()).add(input));
  // An input that belongs to no form is not emptied by a reset.
  host.draw("input", input, { type: "text", autoComplete: "off", spellCheck: false, ...props, form: "" });
  host.signal.addEventListener("abort", onAssignment(input, start));
  for (const type of ["input", "change"]) host.listen(input, type, keepInside);
}

type Text = Pick<HTMLInputElement, "value" | "selectionStart" | "selectionEnd">;

function retype(input: HTMLInputElement, { value, selectionStart, selectionEnd }: Text): void {
  setUnwatched(input, "value", value);
  input.setSelectionRange(selectionStart, selectionEnd);
  input.dispatchEvent(new InputEvent("input", { bubbles: true, inputType: "insertText", data: value }));
}

/** Notes what happened while a host was idle, and tells the machine, which did not see it, at its first render. */
export function takeOverFromIdle<T extends AnyTypes>(host: Host<T>): Hooks<T> {
  const edits = [...(textInputs.get(host) ?? [])].filter(isEdited).map((input: HTMLInputElement) => {
    const { value, selectionStart, selectionEnd } = input;
    return { input, value, selectionStart, selectionEnd };
  });
  return {
    started: () => queueMicrotask(() => refusals.get(host)?.checkValidity()),
    rendered(): void {
      for (const { input, ...text } of edits.splice(0)) {
        // Without the focus, it is text that was filled in whole, and its writer may send the form next.
        if (activeElementOf(input) === input) queueMicrotask(() => retype(input, text));
        else input.value = text.value;
      }
    },
  };
}
