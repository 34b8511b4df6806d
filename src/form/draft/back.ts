/**
 * Back, for a form with rows, starting data or drawn fields. A browser restores values by name into the page as the server printed
 * it. That loses added rows and emptied fields, and gives the edit of a row that has moved to another record.
 */
import { backKey, isBackVisit, mayKeep, restoresItself } from "../../core/behaviours/field/history.js";
import { textsOf } from "../fields/reading.js";
import { isEntered } from "../fields/spots.js";
import type { Field } from "../fields/types.js";
import { isDirty, resetControl } from "../markup/controls.js";
import type { Control } from "../markup/dom.js";
import { hasFields } from "../markup/drawn.js";
import type { Steps } from "../page/steps.js";
import { type Capture, captureEdits } from "./capture.js";
import { type Edits, hasEdits, hasShiftedRows, textsInRows } from "./format.js";
import { hashOf } from "./identity.js";
import { isKept } from "./originals.js";
import { readDraft, type Slot, writeDraft } from "./storage.js";

type Served = Pick<Steps, "env" | "model">;
type Restoring = Served & Pick<Steps, "startingData" | "extensions" | "cycle">;

const slotOf = (element: Element, subject: string): Slot => ({
  key: `${backKey()} forms`,
  record: hashOf([subject, [...document.getElementsByClassName("form-js")].indexOf(element)]),
});

const isServed = ({ env, model }: Served): boolean =>
  (model.lists.length > 0 || !!env.options.json || hasFields(env.element)) &&
  !/^off$/i.test(env.element.getAttribute("autocomplete") ?? "");

const keeps = (field: Field): boolean => isKept(field) && field.live.every(mayKeep);

/** Keeps the fields of the form from being remembered a second time, by their place in the page. */
export function claimBack(steps: Served): void {
  if (isServed(steps)) restoresItself.add(steps.env.element);
}

/** Called as the page is left. */
export function keepForBack(steps: Served, subject: string, capture: Omit<Capture, "keeps">): void {
  if (!isServed(steps) || !steps.env.element.isConnected) return;
  const edits = captureEdits({ ...capture, keeps }, steps.model);
  writeDraft(slotOf(steps.env.element, subject), hasEdits(edits) ? edits : undefined);
}

/**
 * The visitor or the server may have moved the rows, so what the browser has restored into them is taken out again.
 * Any other text was typed before the script came, unless it is one that the edits would not show.
 */
function forgetRestoredRows(steps: Restoring, edits: Edits): void {
  const { env, model, startingData, extensions, cycle } = steps;
  const edited = new Set(textsInRows(edits));
  const isShifted = hasShiftedRows(edits);
  const isRestored = (field: Field): boolean =>
    edited.has(`${textsOf(field)}`) || (isShifted && (!!env.options.json || !keeps(field)));
  const restored = [...model.fields.values()].filter((field) => field.row && isEntered(field) && isRestored(field));
  if (isShifted) extensions.rows?.unmark();
  else if (!restored.length) return;
  for (const field of restored) {
    for (const control of field.controls.filter((each: Control) => each.type !== "hidden" && isDirty(each)))
      resetControl(control);
  }
  cycle.scan();
  startingData.apply({ again: true });
}

/** The edits that the form had when the page was left, if the visitor has come back to it. It answers only once. */
export function takeFromBack(steps: Restoring, subject: string): Edits | undefined {
  const slot = slotOf(steps.env.element, subject);
  const edits = isBackVisit() ? readDraft(slot) : undefined;
  if (!edits) return;
  writeDraft(slot);
  forgetRestoredRows(steps, edits);
  return edits;
}
