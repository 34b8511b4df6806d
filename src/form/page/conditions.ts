/** `data-visible-when`. A hidden control is disabled, which keeps it out of every post, and it keeps its value. */
import { isHiddenByCondition, OFF, UNMET } from "../../core/runtime/holds.js";
import { authored } from "../../core/runtime/ledger.js";
import { HOSTS, unfenced } from "../../core/runtime/ownership.js";
import { meetsCondition } from "../data/conditions.js";
import { resolvePath } from "../fields/places.js";
import { readField } from "../fields/reading.js";
import type { Part } from "../fields/types.js";
import type { Form } from "../form.js";
import { controlsIn } from "../markup/controls.js";
import { CONTROLS, setAttribute } from "../markup/dom.js";

function isMet(form: Form, { element, row }: Part): boolean {
  const value = form.valueAt(resolvePath((element.getAttribute("data-visible-when") as string).trim(), row), true);
  return meetsCondition(value, element.getAttribute("data-equals"), element.getAttribute("data-not-equals"));
}

/** Disables the controls in an element that a condition hides, and enables those that it no longer does. */
function switchControls(form: Form, within: HTMLElement, release?: boolean): void {
  for (const control of controlsIn(within)) {
    const isOff = !release && isHiddenByCondition(control);
    if (isOff ? control.hasAttribute("disabled") : !control.hasAttribute(OFF)) continue;
    setAttribute(control, OFF, isOff);
    control.toggleAttribute("disabled", isOff);
    const field = form.fieldOf.get(control);
    if (field && !release) readField(form, field);
  }
}

function setUnmet(element: HTMLElement, isUnmet: boolean): void {
  setAttribute(element, UNMET, isUnmet);
  // An SVG element has no `hidden` property.
  if (!isUnmet) element.removeAttribute("hidden");
  else if (element.getAttribute("hidden") !== "") element.setAttribute("hidden", "");
}

/** Servers print `hidden` against a flash. A component's `hidden`, as on a tab's panel, is not the form's to remove. */
const isPrintedHidden = (element: HTMLElement): boolean =>
  authored(element, "hidden") !== null && !element.matches("[data-part$=content]");

/** Returns whether anything was shown or hidden. */
export function applyConditions(form: Form, rescanned: boolean): boolean {
  let isChanged = false;
  if (rescanned) {
    for (const former of unfenced(form.element, `[${UNMET}]:not([data-visible-when])`)) setUnmet(former, false);
    // Controls may have come into a hidden element, or left one.
    if (form.element.querySelector(`[${OFF}],[${UNMET}]`)) switchControls(form, form.element);
  }
  // A condition may hang on a field that a later one hides. The limit ends a circle of them.
  for (let round = 0, again = true; again && round < 9; round++) {
    again = false;
    for (const condition of form.conditions) {
      const { element } = condition;
      const isUnmet = !isMet(form, condition);
      const isFlipped = isUnmet !== element.hasAttribute(UNMET);
      if (!isFlipped && !(rescanned && !round)) continue;
      if (!element.matches(`[data-scope],${HOSTS},${CONTROLS}`)) setAttribute(element, "data-scope", "form");
      if (isFlipped || isUnmet || isPrintedHidden(element)) setUnmet(element, isUnmet);
      if (isFlipped) switchControls(form, element);
      isChanged ||= isFlipped;
      again = true;
    }
  }
  return isChanged;
}

/** Shows and enables all that conditions hid, for a form that stops. */
export function releaseConditions(form: Form): void {
  for (const { element } of form.conditions) if (element.hasAttribute(UNMET)) setUnmet(element, false);
  switchControls(form, form.element, true);
}
