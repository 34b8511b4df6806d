/** Sorts fields and arrays by the row that they are in, so that a draft follows a row to wherever it stands. */
import type { Model } from "../fields/model.js";
import type { Field, List, Owner, Spot } from "../fields/types.js";
import { isWithin } from "../values/paths.js";

export const pathIn = (owner: Owner, spot: Spot): string =>
  ((spot as Field).choicePath ?? spot.path).slice(owner.path?.length);

function byOwner<Each extends Spot>(root: Owner, spots: Iterable<Each>): Map<Owner, Each[]> {
  const groups = new Map<Owner, Each[]>();
  for (const spot of spots) {
    let { row } = spot;
    if (row?.pending) continue;
    // A radio button that picks one of the rows stands in a row, and is the form's.
    while (row && !isWithin(spot.path, row.path)) row = row.list.row;
    const group = groups.get(row ?? root) ?? [];
    groups.set(row ?? root, group);
    group.push(spot);
  }
  return groups;
}

export interface Owners {
  /** The form as a whole. */
  root: Owner;
  fieldsOf(owner: Owner): Field[];
  listsOf(owner: Owner): List[];
}

/** It holds until the next scan. */
export function ownersIn(model: Model): Owners {
  const fields = byOwner(model, [...model.fields.values(), ...model.choosers]);
  const lists = byOwner(
    model,
    model.lists.filter((list: List) => !list.isMirror),
  );
  return { root: model, fieldsOf: (owner) => fields.get(owner) ?? [], listsOf: (owner) => lists.get(owner) ?? [] };
}
