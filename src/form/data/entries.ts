/** Builds the data from the fields and rows. The controls are the only store of a value. */
import type { Model } from "../fields/model.js";
import type { Entry, Field, Row, Spot } from "../fields/types.js";
import { parseEmptyValue } from "../values/empty-value.js";
import { copyOf, type Data, putAt } from "../values/paths.js";

/** The most rows that one array takes. */
export const MAX_ROWS = 2000;

/** The row that an object in the data came from, so that a filtered or sorted array takes its rows along. */
export const origins = new WeakMap<object, Row>();

export const isInData = (spot: Spot): boolean =>
  !spot.row?.pending && !(spot as Field).ignored && !(spot as Field).disabled;

/** A snapshot, which is cheap beside building the data. */
export function entriesOf(
  model: Pick<Model, "extras" | "lists" | "fields">,
  include: (spot: Spot) => unknown = isInData,
): Entry[] {
  const entries = [...model.extras];
  for (const list of model.lists) {
    if (list.isMirror || !include(list)) continue;
    entries.push({ keys: list.keys, value: list.rows.length ? [] : parseEmptyValue(list.options.emptyValue ?? "[]") });
    for (const row of list.rows) {
      entries.push({ keys: row.keys, value: row.isPlain ? null : {}, row });
      for (const { keys, value } of row.extras) entries.push({ keys: [...row.keys, ...keys], value });
    }
  }
  for (const field of model.fields.values()) if (include(field)) entries.push(field.entry);
  return entries;
}

export function build(entries: Entry[]): Data {
  const data: Data = {};
  for (const { keys, value, row } of entries) {
    const copy = row ? value && {} : copyOf(value);
    if (row && copy) origins.set(copy, row);
    if (copy !== undefined) putAt(data, keys, copy);
  }
  return data;
}
