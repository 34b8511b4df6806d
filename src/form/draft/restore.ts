/** Puts a draft's edits into the page as the server prints it now. */
import { LABELS } from "../../core/behaviours/field/history.js";
import { editedTexts } from "../../core/behaviours/field/length.js";
import { REFUSED } from "../../core/behaviours/field/validity.js";
import { textsOf } from "../fields/reading.js";
import { isEntered } from "../fields/spots.js";
import type { Field, List, Row } from "../fields/types.js";
import type { FieldWriter } from "../fields/writing.js";
import { isCheckable, optionsOf } from "../markup/controls.js";
import type { Control } from "../markup/dom.js";
import type { Steps } from "../page/steps.js";
import { isSame } from "../values/paths.js";
import type { Capture } from "./capture.js";
import type { Edits, ListEdits, RowEdits } from "./format.js";
import { matchRows } from "./likeness.js";
import { isKept, type Originals } from "./originals.js";
import { type Owners, ownersIn, pathIn } from "./owners.js";

const showsAll = (owners: Owners, row: Row, { fields = {} }: Edits): boolean =>
  Object.entries(fields).every(([path, texts]) =>
    owners.fieldsOf(row).some((field: Field) => pathIn(row, field) === path && isSame(textsOf(field), texts)),
  );

/** Rows that the server has added since stay, and those that it has removed stay away. */
function restoreList(
  { extensions }: Pick<Steps, "extensions">,
  capture: Omit<Capture, "keeps">,
  list: List,
  { rows: drafted, reordered }: ListEdits,
  wasSent: boolean,
): void {
  const matches = matchRows(capture.originals.rowsOf(list), drafted, wasSent, (row, edits) =>
    showsAll(capture.owners, row, edits),
  );
  const editsOf = new Map([...matches].map(([edits, row]) => [row, edits]));
  const isAdded = (edits: RowEdits): boolean => !matches.has(edits) && edits.place === undefined && !!list.template;
  const known = list.rows.filter((row: Row) => !editsOf.get(row)?.removed);
  const wanted: Array<Row | RowEdits> = reordered
    ? [
        ...drafted.filter((each) => !each.removed).flatMap((each) => matches.get(each) ?? (isAdded(each) ? each : [])),
        ...known.filter((row: Row) => !editsOf.has(row)),
      ]
    : [...known, ...drafted.filter(isAdded)];
  const rows = extensions.rows?.set(
    list,
    wanted.map((each: Row | RowEdits) => ("element" in each ? each : undefined)),
  );
  for (const [index, row] of rows?.entries() ?? []) {
    const edits = row === wanted[index] ? editsOf.get(row) : (wanted[index] as RowEdits);
    if (edits) capture.waiting.set(row, edits);
  }
}

export function restoreField(fieldWriter: Pick<FieldWriter, "show">, field: Field, texts: string[]): void {
  const before = textsOf(field);
  const isShown = fieldWriter.show(field, texts);
  const control = field.element as Control;
  const isChoice = isCheckable(control) || !!optionsOf(control);
  // A choice that is no longer on offer must not blank the server's.
  if (isShown && isChoice && texts.some(Boolean) && !textsOf(field).some(Boolean)) fieldWriter.show(field, before);
  for (const each of field.live) editedTexts.set(each, each.value);
}

/** Takes an entry out of a table. */
function take<Value>(table: Record<string, Value> | undefined, path: string): Value | undefined {
  const value = table?.[path];
  delete table?.[path];
  return value;
}

/**
 * Restores the waiting edits whose rows and controls are there, and returns those fields. What the visitor has entered
 * on this page stays, unless `overwrite` is set. With `wasSent`, the page may be the server's answer to these edits.
 */
export function restoreEdits(
  steps: Pick<Steps, "env" | "model" | "fieldWriter" | "extensions" | "cycle">,
  originals: Originals,
  waiting: Capture["waiting"],
  { overwrite = false, wasSent = false }: { overwrite?: boolean; wasSent?: boolean },
): Field[] {
  const { env, model, fieldWriter, cycle } = steps;
  let owners = ownersIn(model);
  // Each round makes the rows that the next level of arrays is in.
  for (;;) {
    let isDue = false;
    originals.observe(owners, model);
    for (const [owner, { lists }] of [...waiting]) {
      for (const list of owners.listsOf(owner)) {
        const edits = take(lists, pathIn(owner, list));
        if (edits) env.guard(() => restoreList(steps, { owners, originals, waiting }, list, edits, wasSent));
        isDue ||= !!edits;
      }
    }
    if (!isDue) break;
    cycle.scan();
    owners = ownersIn(model);
  }
  return [...waiting].flatMap(([owner, { fields, refused, labels, readOnly }]) =>
    owners.fieldsOf(owner).filter((field: Field) => {
      const path = pathIn(owner, field);
      const texts = !field.disabled && take(fields, path);
      const note = texts && take(refused, path);
      const named = texts && take(labels, path);
      const isLocked = field.isBarred && !readOnly?.includes(path);
      if (!texts || isLocked || !isKept(field) || (field.element as Control).files) return false;
      if (named) field.host?.setAttribute(LABELS, named);
      // The browser may have restored the same texts already.
      if (!overwrite && isEntered(field) && !(note && isSame(textsOf(field), texts))) return false;
      restoreField(fieldWriter, field, texts);
      if (note) field.host?.setAttribute(REFUSED, note);
      return true;
    }),
  );
}
