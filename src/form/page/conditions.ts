/** `data-visible-when`. A hidden control is disabled, which keeps it out of every post, and it keeps its value. */
import { isHiddenByCondition, OFF, UNMET } from "../../core/runtime/holds.js";
import { authored } from "../../core/runtime/ledger.js";
import { HOSTS, unfenced } from "../../core/runtime/ownership.js";
import { meetsCondition } from "../data/conditions.js";
import { build, entriesOf, isInData } from "../data/entries.js";
import type { Store } from "../data/store.js";
import type { Model } from "../fields/model.js";
import { resolvePath } from "../fields/places.js";
import type { FieldReader } from "../fields/reading.js";
import type { Part, Spot } from "../fields/types.js";
import { controlsIn } from "../markup/controls.js";
import { CONTROLS, setAttribute } from "../markup/dom.js";
import { choiceFor } from "../markup/drawn.js";
import type { Environment } from "../markup/environment.js";
import type { Condition } from "../markup/options.js";
import type { Schemas } from "../markup/schemas.js";
import { type Data, getAt, type Keys, toPointer } from "../values/paths.js";

/** On an element that has been shown or hidden since the start. */
const SWITCHED = "data-partwise-switched";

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
  /** The elements that have been judged. Only a later change may be animated. */
  readonly #judged = new WeakSet<Element>();
  /** The data of the fields that show, until one of them is switched. */
  #shownData?: Data;

  constructor(
    private readonly env: Pick<Environment, "element" | "options" | "guard" | "report">,
    private readonly schemas: Pick<Schemas, "test">,
    private readonly model: Pick<Model, "conditions" | "fieldOf" | "fields" | "lists" | "extras">,
    private readonly reader: Pick<FieldReader, "read">,
    private readonly store: Pick<Store, "valueAt">,
  ) {}

  /** Returns whether anything was shown or hidden. */
  apply(rescanned: boolean): boolean {
    let isChanged = false;
    this.#shownData = undefined;
    if (rescanned) {
      for (const former of unfenced(this.env.element, `[${UNMET}]:not([data-visible-when])`)) setUnmet(former, false);
      // Controls may have come into a hidden element, or left one.
      if (this.env.element.querySelector(`[${OFF}],[${UNMET}]`)) this.#switchControls(this.env.element);
    }
    // A condition may hang on a field that a later one hides. The limit ends a circle of them.
    for (let round = 0, again = true; again && round < 9; round++) {
      again = false;
      for (const condition of this.model.conditions) {
        const { element } = condition;
        const isUnmet = !this.#isMet(condition);
        const isFlipped = isUnmet !== element.hasAttribute(UNMET);
        if (isFlipped && this.#judged.has(element)) setAttribute(element, SWITCHED, true);
        this.#judged.add(element);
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
    this.#switchControls(this.env.element, true);
  }

  #isMet({ element, row }: Part): boolean {
    const source = (element.getAttribute("data-visible-when") as string).trim();
    const keys = resolvePath(source, row);
    const test = element.getAttribute("data-satisfies")?.trim();
    if (test) return this.#satisfies(test, keys, element);
    const value = source === ":choice" ? choiceFor(element) : this.store.valueAt(keys, true);
    return meetsCondition(value, element.getAttribute("data-equals"), element.getAttribute("data-not-equals"));
  }

  /** A test that cannot be run hides nothing, so that the visitor can get through. */
  #satisfies(test: string, keys: Keys, element: Element): boolean {
    const { env, model } = this;
    const isShown = (spot: Spot): boolean => isInData(spot) && !isHiddenByCondition(spot.element);
    this.#shownData ??= build(entriesOf(model, isShown));
    const data = this.#shownData;
    const path = toPointer(keys);
    const value = getAt(data, keys);
    if (test[0] === "{") {
      const { check, loading } = this.schemas.test(test);
      // A group whose fields are all blank is not in the data, and a blank field satisfies nothing.
      const subject = value === undefined && !model.fields.has(path) ? {} : value;
      return check ? subject !== undefined && !env.guard(() => check(subject))?.length : !loading;
    }
    const condition = getAt(env.options.conditions, [test]) as Condition | undefined;
    if (!condition)
      env.report(`data-satisfies is "${test}"; expected a JSON Schema, or one of the form's conditions`, element);
    return env.guard(() => !condition || !!condition(value, { data, path })) ?? true;
  }

  /** Disables the controls in an element that a condition hides, and enables those that it no longer does. */
  #switchControls(within: HTMLElement, release?: boolean): void {
    this.#shownData = undefined;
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
