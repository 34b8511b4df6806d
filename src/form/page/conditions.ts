/** `data-visible-when`. A hidden control is disabled, which keeps it out of every post, and it keeps its value. */
import { isHiddenByCondition, OFF, UNMET } from "../../core/runtime/holds.js";
import { authored } from "../../core/runtime/ledger.js";
import { HOSTS, unfenced } from "../../core/runtime/ownership.js";
import { meetsCondition } from "../data/conditions.js";
import type { Store } from "../data/store.js";
import type { Model } from "../fields/model.js";
import { resolvePath } from "../fields/places.js";
import type { FieldReader } from "../fields/reading.js";
import type { Part } from "../fields/types.js";
import { controlsIn } from "../markup/controls.js";
import { CONTROLS, setAttribute } from "../markup/dom.js";

function setUnmet(element: HTMLElement, isUnmet: boolean): void {
  setAttribute(element, UNMET, isUnmet);
  // An SVG element has no `hidden` property.
  if (!isUnmet) element.removeAttribute("hidden");
  else if (element.getAttribute("hidden") !== "") element.setAttribute("hidden", "");
}

/** Servers print `hidden` against a flash. A component's `hidden`, as on a tab's panel, is not the form's to remove. */
const isPrintedHidden = (element: HTMLElement): boolean =>
  authored(element, "hidden") !== null && !element.matches("[data-part$=content]");

export class Conditions {
  /** `element` is the form's. */
  constructor(
    private readonly element: HTMLElement,
    private readonly model: Pick<Model, "conditions" | "fieldOf">,
    private readonly reader: Pick<FieldReader, "read">,
    private readonly store: Pick<Store, "valueAt">,
  ) {}

  /** Returns whether anything was shown or hidden. */
  apply(rescanned: boolean): boolean {
    let isChanged = false;
    if (rescanned) {
      for (const former of unfenced(this.element, `[${UNMET}]:not([data-visible-when])`)) setUnmet(former, false);
      // Controls may have come into a hidden element, or left one.
      if (this.element.querySelector(`[${OFF}],[${UNMET}]`)) this.#switchControls(this.element);
    }
    // A condition may hang on a field that a later one hides. The limit ends a circle of them.
    for (let round = 0, again = true; again && round < 9; round++) {
      again = false;
      for (const condition of this.model.conditions) {
        const { element } = condition;
        const isUnmet = !this.#isMet(condition);
        const isFlipped = isUnmet !== element.hasAttribute(UNMET);
        if (!isFlipped && !(rescanned && !round)) continue;
        if (!element.matches(`[data-scope],${HOSTS},${CONTROLS}`)) setAttribute(element, "data-scope", "form");
        if (isFlipped || isUnmet || isPrintedHidden(element)) setUnmet(element, isUnmet);
        if (isFlipped) this.#switchControls(element);
        isChanged ||= isFlipped;
        again = true;
      }
    }
    return isChanged;
  }

  /** Shows and enables all that conditions hid, for a form that stops. */
  release(): void {
    for (const { element } of this.model.conditions) if (element.hasAttribute(UNMET)) setUnmet(element, false);
    this.#switchControls(this.element, true);
  }

  #isMet({ element, row }: Part): boolean {
    const value = this.store.valueAt(
      resolvePath((element.getAttribute("data-visible-when") as string).trim(), row),
      true,
    );
    return meetsCondition(value, element.getAttribute("data-equals"), element.getAttribute("data-not-equals"));
  }

  /** Disables the controls in an element that a condition hides, and enables those that it no longer does. */
  #switchControls(within: HTMLElement, release?: boolean): void {
    for (const control of controlsIn(within)) {
      const isOff = !release && isHiddenByCondition(control);
      if (isOff ? control.hasAttribute("disabled") : !control.hasAttribute(OFF)) continue;
      setAttribute(control, OFF, isOff);
      control.toggleAttribute("disabled", isOff);
      const field = this.model.fieldOf.get(control);
      if (field && !release) this.reader.read(field);
    }
  }
}
