/** Puts a draft's edits into the page as the server prints it now. */
import { LABELS } from "../../core/behaviours/field/history.js";
import { editedTexts, REFUSED } from "../../core/behaviours/field/validity.js";
import { isEntered } from "../data/writer.js";
import { textsOf } from "../fields/reading.js";
import type { Control, Field, List, Row } from "../fields/types.js";
import { showTexts } from "../fields/writing.js";
import type { Form } from "../form.js";
import { isCheckable, optionsOf } from "../markup/dom.js";
import { isSame } from "../values/paths.js";
import type { Capture } from "./capture.js";
import { isKept, type Originals } from "./originals.js";
import { type Owners, ownersIn, pathIn } from "./owners.js";
import type { Edits, ListEdits, RowEdits, RowMark } from "./storage.js";

const showsAll = (owners: Owners, row: Row, { fields = {} }: Edits): boolean =>
  Object.entries(fields).every(([path, texts]) =>
    owners.fieldsOf(row).some((field: Field) => pathIn(row, field) === path && isSame(textsOf(field), texts)),
  );

/** Finds the server's row for each of the draft's, from the surest sign to the weakest. */
function matchRows(
  owners: Owners,
  marks: Map<Row, RowMark>,
  drafted: RowEdits[],
  wasSent: boolean,
): Map<RowEdits, Row> {
  const isAsLong = marks.size === drafted.filter(({ place }: RowEdits) => place !== undefined).length;
  const sent = wasSent ? drafted.filter(({ removed }: RowEdits) => !removed) : [];
  const isAlike = (edits: RowEdits, mark: RowMark): boolean => edits.id === mark.id && edits.values === mark.values;
  const signs: Array<(edits: RowEdits, mark: RowMark, row: Row) => boolean> = [
    (edits, mark) => edits.place === mark.place && isAlike(edits, mark),
    isAlike,
    // A form that came back with errors has the added rows printed in it.
    (edits, _, row) => edits.place === undefined && showsAll(owners, row, edits),
    // The server may have tidied their texts, and a component may not have made its control yet.
    (edits, mark) => sent[mark.place as number] === edits && !edits.id && !mark.id,
    (edits, mark) => isAsLong && edits.place === mark.place && !edits.id && !mark.id && !edits.removed,
  ];
  const free = new Map(marks);
  const matches = new Map<RowEdits, Row>();
  for (const isMatch of signs) {
    for (const edits of drafted.filter((each: RowEdits) => !matches.has(each))) {
      for (const [row, mark] of free) {
        if (!isMatch(edits, mark, row)) continue;
        matches.set(edits, row);
        free.delete(row);
        break;
      }
    }
  }
  return matches;
}

/** Rows that the server has added since stay, and those that it has removed stay away. */
function restoreList(
  form: Form,
  capture: Omit<Capture, "keeps">,
  list: List,
  { rows: drafted, reordered }: ListEdits,
  wasSent: boolean,
): void {
  const matches = matchRows(capture.owners, capture.originals.rowsOf(list), drafted, wasSent);
  const editsOf = new Map([...matches].map(([edits, row]) => [row, edits]));
  const isAdded = (edits: RowEdits): boolean => !matches.has(edits) && edits.place === undefined && !!list.template;
  const known = list.rows.filter((row: Row) => !editsOf.get(row)?.removed);
  const wanted: Array<Row | RowEdits> = reordered
    ? [
        ...drafted.filter((each) => !each.removed).flatMap((each) => matches.get(each) ?? (isAdded(each) ? each : [])),
        ...known.filter((row: Row) => !editsOf.has(row)),
      ]
    : [...known, ...drafted.filter(isAdded)];
  const rows = form.rows?.set(
    list,
    wanted.map((each: Row | RowEdits) => ("element" in each ? each : undefined)),
  );
  for (const [index, row] of rows?.entries() ?? []) {
    const edits = row === wanted[index] ? editsOf.get(row) : (wanted[index] as RowEdits);
    if (edits) capture.waiting.set(row, edits);
  }
}

export function restoreField(form: Form, field: Field, texts: string[]): void {
  const before = textsOf(field);
  const isShown = showTexts(form, field, texts);
  const control = field.element as Control;
  const isChoice = isCheckable(control) || !!optionsOf(control);
  // A choice that is no longer on offer must not blank the server's.
  if (isShown && isChoice && texts.some(Boolean) && !textsOf(field).some(Boolean)) showTexts(form, field, before);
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
  form: Form,
  originals: Originals,
  waiting: Capture["waiting"],
  { overwrite = false, wasSent = false }: { overwrite?: boolean; wasSent?: boolean },
): Field[] {
  let owners = ownersIn(form);
  // Each round makes the rows that the next level of arrays is in.
  for (;;) {
    let isDue = false;
    originals.observe(owners, form);
    for (const [owner, { lists }] of [...waiting]) {
      for (const list of owners.listsOf(owner)) {
        const edits = take(lists, pathIn(owner, list));
        if (edits) form.guard(() => restoreList(form, { owners, originals, waiting }, list, edits, wasSent));
        isDue ||= !!edits;
      }
    }
    if (!isDue) break;
    form.scan();
    owners = ownersIn(form);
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
      restoreField(form, field, texts);
      if (note) field.host?.setAttribute(REFUSED, note);
      return true;
    }),
  );
}

/** Whether the page shows what a draft holds, lacks some of it, or has no field for it. Texts in rows count anywhere. */
export function compare(form: Form, draft: Edits): "shown" | "lacking" | "elsewhere" {
  const shown = new Set([...form.fields.values()].flatMap(textsOf));
  const lacksInRows = ({ lists = {} }: Edits): boolean =>
    Object.values(lists)
      .flatMap(({ rows }: ListEdits) => rows)
      .some((row) => lacksInRows(row) || Object.values(row.fields ?? {}).some((texts) => texts.some(isLacking)));
  const isLacking = (text: string): boolean => !!text && !shown.has(text);
  const differs = ([path, texts]: [string, string[]]): boolean => {
    const field = form.fields.get(path);
    return !!field && !isSame(textsOf(field), texts);
  };
  const fields = Object.entries(draft.fields ?? {});
  if (fields.some(differs) || lacksInRows(draft)) return "lacking";
  return fields.every(([path]) => form.fields.has(path)) ? "shown" : "elsewhere";
}
