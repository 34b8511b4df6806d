/** What a form does before and after the browser resets its controls. */
import { conceal } from "../fields/spots.js";
import { printedValues } from "../fields/writing.js";
import type { Steps } from "./steps.js";

/** `onReset` is called before the browser resets the controls. */
export function followReset(
  { env, model, extensions }: Pick<Steps, "env" | "model" | "extensions">,
  onReset: (event: Event) => void,
): void {
  const listener = (event: Event): void => {
    if (event.defaultPrevented || event.target !== env.element) return;
    // The rows come back first, so that the browser resets their controls too.
    for (const extension of extensions.all) extension.reset?.();
    for (const { controls } of model.fields.values()) {
      for (const control of controls)
        if (printedValues.has(control)) control.value = printedValues.get(control) as string;
    }
    onReset(event);
  };
  env.element.getRootNode().addEventListener("reset", listener, { signal: env.signal });
}

export function startAfresh(
  steps: Pick<Steps, "env" | "model" | "startingData" | "errors" | "unsaved" | "extensions" | "cycle">,
): void {
  const { env, model, startingData, errors, unsaved, extensions, cycle } = steps;
  unsaved.reset();
  model.extras = [];
  model.unplaced = [];
  for (const field of model.allFields) field.started = field.unfit = undefined;
  cycle.scan();
  model.spots.forEach(conceal);
  // A component in a row that the reset brought back did not hear of it, and the browser has emptied its input.
  for (const { row, host } of model.allFields) for (const instance of env.instancesOf(row && host)) instance?.refresh();
  errors.setFromServer([]);
  errors.isSummarising = false;
  startingData.apply({ again: true });
  cycle.commit();
  for (const extension of extensions.all) extension.cleared?.();
}
