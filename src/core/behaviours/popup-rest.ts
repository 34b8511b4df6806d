/** A closed popup without a machine. It needs hidden content, and triggers that say what they open. */
import type { ParkedHost, Types } from "../declaration.js";
import { overwrite } from "../runtime/ledger.js";

type Popup = Types<{ open?: boolean; defaultOpen?: boolean }, object, object>;

type Attributes = Record<string, string>;

export const HIDDEN: Attributes = { hidden: "" };
export const CLOSED: Attributes = { ...HIDDEN, "data-state": "closed" };

/**
 * No option is read from these attributes, and any snapshot may keep them, so they skip the ledger. A morph is seen by
 * the loss of `data-scope`, and by the ledger's where the server prints that one itself.
 */
export function markClosed(element: HTMLElement, scope: string, attributes: Attributes): void {
  if (element.hasAttribute("data-scope")) overwrite(element, Object.entries(attributes));
  else {
    element.setAttribute("data-scope", scope);
    for (const name in attributes) element.setAttribute(name, attributes[name] as string);
  }
}

/** Enter in a field would take a button without a type for the form's submit button. A machine gives it this one. */
export function restButtons(buttons: HTMLElement[]): void {
  for (const button of buttons) {
    if ((button as HTMLButtonElement).form && !button.hasAttribute("type")) overwrite(button, [["type", "button"]]);
  }
}

/** For `park`. Returns false when the popup is open or has no content. */
export function restContent<T extends Popup>(host: ParkedHost<T>, attributes: Attributes = HIDDEN): boolean {
  const content = host.find("content")[0];
  if (!content || host.options.open || host.options.defaultOpen) return false;
  markClosed(content, host.kind, attributes);
  return true;
}

/** Returns the triggers. They get no `aria-controls`, which says nothing while its target is hidden. */
export function restTriggers<T extends Popup>(host: ParkedHost<T>, role: string): HTMLElement[] {
  const triggers = host.find("trigger");
  for (let index = 0; index < triggers.length; index++) {
    const trigger = triggers[index] as HTMLElement;
    markClosed(trigger, host.kind, { "data-state": "closed", "aria-haspopup": role, "aria-expanded": "false" });
    // Enter in a field would take it for the form's submit button.
    if ((trigger as HTMLButtonElement).form) overwrite(trigger, [["type", "button"]]);
  }
  return triggers;
}
