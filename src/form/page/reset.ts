/** What a form does before and after the browser resets its controls. */
import { conceal } from "../fields/spots.js";
import { printedValues } from "../fields/writing.js";
import type { Form } from "../form.js";

export function followReset(form: Form): void {
  const onReset = (event: Event): void => {
    if (event.defaultPrevented || event.target !== form.element) return;
    // The rows come back first, so that the browser resets their controls too.
    for (const extension of form.extensions) extension.reset?.();
    for (const { controls } of form.fields.values()) {
      for (const control of controls)
        if (printedValues.has(control)) control.value = printedValues.get(control) as string;
    }
    form.afterReset(event);
  };
  form.element.getRootNode().addEventListener("reset", onReset, { signal: form.signal });
}

export function startAfresh(form: Form): void {
  form.extras = [];
  form.unplaced = [];
  for (const field of form.allFields) field.started = field.unfit = undefined;
  form.scan();
  form.spots.forEach(conceal);
  // A component in a row that the reset brought back did not hear of it, and the browser has emptied its input.
  for (const { row, host } of form.allFields) for (const instance of form.instancesOf(row && host)) instance?.refresh();
  form.errors.set([]);
  form.errors.isSummarising = false;
  form.given.applyData({ again: true });
  form.commit();
  for (const extension of form.extensions) extension.cleared?.();
}
