/** Sorts fields and arrays by the row that they are in, so that a draft follows a row to wherever it stands. */
import type { Field, List, Row, Spot } from "../fields/types.js";
import type { Form } from "../form.js";
import { isWithin } from "../values/paths.js";

export const pathIn = (owner: Form | Row, { path }: Spot): string =>
  "path" in owner ? path.slice(owner.path.length) : path;

function byOwner<Each extends Spot>(form: Form, spots: Iterable<Each>): Map<Form | Row, Each[]> {
  const groups = new Map<Form | Row, Each[]>();
  for (const spot of spots) {
    let { row } = spot;
    if (row?.pending) continue;
    // A radio button that picks one of the rows stands in a row, and is the form's.
    while (row && !isWithin(spot.path, row.path)) row = row.list.row;
    const group = groups.get(row ?? form) ?? [];
    groups.set(row ?? form, group);
    group.push(spot);
  }
  return groups;
}

export interface Owners {
  fieldsOf(owner: Form | Row): Field[];
  listsOf(owner: Form | Row): List[];
}

/** It holds until the next scan. */
export function ownersIn(form: Form): Owners {
  const fields = byOwner(form, form.fields.values());
  const lists = byOwner(
    form,
    form.lists.filter((list: List) => !list.isMirror),
  );
  return { fieldsOf: (owner) => fields.get(owner) ?? [], listsOf: (owner) => lists.get(owner) ?? [] };
}
