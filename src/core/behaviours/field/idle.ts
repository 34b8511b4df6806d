/** A field is idle while its native controls hold what the server printed. They post for it. */

import type { AnyTypes, IdleHost } from "../../declaration.js";
import { authored } from "../../runtime/ledger.js";
import { onAssignment } from "./assignment.js";
import { joinRoot } from "./form-events.js";
import { isRecalling } from "./history.js";
import { MEMO, REFUSED } from "./validity.js";

export type Native = HTMLInputElement | HTMLSelectElement;

/** What a field reads of its controls. */
export const CONTROL_ATTRIBUTES = ["name", "form", "value", "checked", "selected", "disabled", "required", "readonly"];

/** The hosts that have been idle with the server's value. */
export const idleFields = new WeakSet<object>();

/** Whether a control holds what a reset would give it. Then a snapshot has nothing to lose. */
function holdsDefault(native: Native): boolean {
  if (native.localName !== "select") {
    const { type, checked, defaultChecked, value, defaultValue, indeterminate } = native as HTMLInputElement;
    return /checkbox|radio/.test(type) ? checked === defaultChecked && !indeterminate : value === defaultValue;
  }
  const select = native as HTMLSelectElement;
  // Only a drop-down chooses an option by itself.
  if (select.multiple || select.size > 1)
    return [...select.options].every((option) => option.selected === option.defaultSelected);
  const printed = select.querySelector("[selected]") ?? select.querySelector("option:not([disabled])");
  return printed === select.item(select.selectedIndex);
}

/** Returns whether a field may be idle, and if so starts it as soon as one of its controls changes. */
export function waitsOn<T extends AnyTypes>(host: IdleHost<T>, natives: Native[]): boolean {
  const { element, kind, signal } = host;
  const needsMachine = (native: Native): boolean =>
    !holdsDefault(native) ||
    native.autofocus ||
    authored(native, "readonly") !== null ||
    authored(native, "aria-invalid") === "true";
  if (element.hasAttribute(MEMO) || element.hasAttribute(REFUSED) || natives.some(needsMachine) || isRecalling())
    return false;
  const follow = (): void => {
    if (!natives.every(holdsDefault)) host.refresh();
  };
  const undo = natives.map((native: Native) => onAssignment(native, follow));
  undo.push(
    joinRoot(element.getRootNode(), {
      control: () => natives[0] as HTMLInputElement,
      pull: follow,
      reset: follow,
      remembered: () => ({ host: element, kind, controls: natives }),
    }),
  );
  signal.addEventListener("abort", () => {
    for (const step of undo) step();
  });
  idleFields.add(host);
  return true;
}
