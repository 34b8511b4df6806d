/** Gathers what the visitor has edited. */
import { LABELS } from "../../core/behaviours/field/history.js";
import { REFUSED } from "../../core/behaviours/field/validity.js";
import { textsOf } from "../fields/reading.js";
import type { Field, List, Owner, Row } from "../fields/types.js";
import type { Control } from "../markup/dom.js";
import { type Edits, hasEdits, type ListEdits, type RowEdits } from "./format.js";
import type { Originals } from "./originals.js";
import { type Owners, pathIn } from "./owners.js";

export interface Capture {
  owners: Owners;
  originals: Originals;
  /** What an earlier draft holds that has not been put back. */
  waiting: Map<Owner, Edits>;
  /** Whether a field may be stored. */
  keeps(field: Field): boolean;
}

function captureList(capture: Capture, list: List, isInNewRow: boolean): ListEdits | undefined {
  const marks = capture.originals.rowsOf(list);
  const present = new Set(list.rows);
  const kept = list.rows.map(
    (row: Row): RowEdits => ({ ...marks.get(row), ...captureEdits(capture, row, isInNewRow || !marks.has(row)) }),
  );
  const removed = [...marks].flatMap(([row, mark]) => (present.has(row) ? [] : { ...mark, removed: true }));
  const placeAt = (index: number): number => kept[index]?.place ?? Infinity;
  const reordered = kept.some((_, index: number) => placeAt(index) > placeAt(index + 1)) || undefined;
  const isChanged = removed.length || reordered || kept.some((row) => row.place === undefined || hasEdits(row));
  return isChanged ? { rows: [...kept, ...removed], reordered } : undefined;
}

/** All that a row holds is the visitor's when they have added it. */
export function captureEdits(capture: Capture, owner: Owner, isNew = false): Edits {
  const { owners, originals } = capture;
  const waiting = capture.waiting.get(owner);
  const fields = { ...waiting?.fields };
  const files = { ...waiting?.files };
  const refused = { ...waiting?.refused };
  const labels = { ...waiting?.labels };
  const lists = { ...waiting?.lists };
  const readOnly = [...(waiting?.readOnly ?? [])].filter((path: string) => path in fields);
  for (const field of owners.fieldsOf(owner)) {
    const note = field.host?.getAttribute(REFUSED);
    if (!(isNew || note || originals.isEdited(owner, field)) || !capture.keeps(field)) continue;
    const path = pathIn(owner, field);
    if (note) refused[path] = note;
    const named = field.host?.getAttribute(LABELS);
    if (named) labels[path] = named;
    const texts = textsOf(field);
    if (!(field.element as Control).files) fields[path] = texts;
    else if (texts.length) files[path] = texts;
    if (field.isBarred) readOnly.push(path);
  }
  for (const list of owners.listsOf(owner)) {
    const edits = !list.element.closest("[data-no-draft]") && captureList(capture, list, isNew);
    if (edits) lists[pathIn(owner, list)] = edits;
  }
  const members = Object.entries({ fields, refused, labels, readOnly, files, lists });
  return Object.fromEntries(members.filter(([, each]) => Object.keys(each).length));
}
