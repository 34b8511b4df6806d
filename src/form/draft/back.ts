/**
 * Back, for a form with rows or starting data. A browser restores values by name into the page as the server printed
 * it. That loses added rows and emptied fields, and gives the edit of a row that has moved to another record.
 */
import { backKey, isBackVisit, mayKeep, restoresItself } from "../../core/behaviours/field/history.js";
import { isEntered } from "../data.js";
import { isDirty, resetControl } from "../dom.js";
import type { Form } from "../form.js";
import type { Control, Field } from "../types.js";
import { type Capture, captureEdits, hasEdits } from "./capture.js";
import { hashOf } from "./identity.js";
import { isKept } from "./originals.js";
import { type Edits, type ListEdits, type RowEdits, readDraft, type Slot, writeDraft } from "./storage.js";

const slotOf = ({ element }: Form, subject: string): Slot => ({
  key: `${backKey()} forms`,
  record: hashOf([subject, [...document.getElementsByClassName("form-js")].indexOf(element)]),
});

const isServed = ({ element, lists, options }: Form): boolean =>
  (lists.length > 0 || !!options.json) && !/^off$/i.test(element.getAttribute("autocomplete") ?? "");

/** Keeps the fields of the form from being remembered a second time, by their place in the page. */
export function claimBack(form: Form): void {
  if (isServed(form)) restoresItself.add(form.element);
}

/** Called as the page is left. */
export function keepForBack(form: Form, subject: string, capture: Omit<Capture, "keeps">): void {
  if (!isServed(form) || !form.element.isConnected) return;
  const keeps = (field: Field): boolean => isKept(field) && field.live.every(mayKeep);
  const edits = captureEdits({ ...capture, keeps }, form);
  writeDraft(slotOf(form, subject), hasEdits(edits) ? edits : undefined);
}

const hasShiftedRows = ({ lists = {} }: Edits): boolean =>
  Object.values(lists).some(({ rows }: ListEdits) =>
    rows.some((row: RowEdits, index: number) => row.removed || row.place !== index || hasShiftedRows(row)),
  );

function forgetRestoredRows(form: Form): void {
  for (const field of form.fields.values()) {
    if (!field.row || !isEntered(field)) continue;
    for (const control of field.controls.filter((each: Control) => each.type !== "hidden" && isDirty(each)))
      resetControl(control);
  }
  form.scan();
  form.given.applyData(true);
}

/** The edits that the form had when the page was left, if the visitor has come back to it. It answers only once. */
export function takeFromBack(form: Form, subject: string): Edits | undefined {
  const slot = slotOf(form, subject);
  const edits = isBackVisit() ? readDraft(slot) : undefined;
  if (!edits) return;
  writeDraft(slot);
  if (hasShiftedRows(edits)) forgetRestoredRows(form);
  return edits;
}
