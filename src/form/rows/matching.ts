/** Which of the rows that an array has goes with which value. */
import { origins } from "../data/entries.js";
import type { List, Row } from "../fields/types.js";
import { isObject } from "../values/paths.js";

/**
 * An object that came out of the data keeps its row, and any other value takes the row at its index if that is free.
 * A gap asks for a new row. `places` is a version 1 draft's: the `origin` of each value's row.
 */
export function rowsForValues(list: List, values: unknown[], places?: unknown[]): Array<Row | undefined> {
  const byOrigin = new Map<unknown, Row>(list.rows.map((row: Row) => [row.origin ?? -1, row]));
  const taken = new Set<Row | undefined>([undefined]);
  const take = (row: Row | undefined): Row | undefined =>
    row?.list === list && !taken.has(row) && taken.add(row) ? row : undefined;
  const known = values.map((value, index) =>
    take(Array.isArray(places) ? byOrigin.get(places[index]) : isObject(value) ? origins.get(value) : undefined),
  );
  return known.map(
    (row, index) => row ?? (places && list.rows[index]?.origin !== undefined ? undefined : take(list.rows[index])),
  );
}
