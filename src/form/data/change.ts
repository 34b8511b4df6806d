/** Works out what setting or removing one value does to the data. */
import type { Model } from "../fields/model.js";
import type { List, Row, Spot } from "../fields/types.js";
import {
  type Data,
  getAt,
  isIndex,
  isObject,
  type Keys,
  parentOf,
  parsePointer,
  putAt,
  toPointer,
} from "../values/paths.js";
import { build, entriesOf, isInData, MAX_ROWS } from "./entries.js";

/** The whole data with the change made, and the path under which rows and controls must follow it. */
export function planChange(model: Model, pointer: string, value: unknown, pending?: Row): { data: Data; path: string } {
  const keys: Keys = parsePointer(pointer).map((key: string) => (isIndex(key) && +key < MAX_ROWS ? +key : key));
  const isWritten = (spot: Spot): boolean => isInData(spot) || (!!pending && spot.row?.pending === pending);
  const data = keys.length ? build(entriesOf(model, isWritten)) : value;
  if (!isObject(data) || Array.isArray(data)) throw new TypeError("the data of a form must be an object");
  const last = keys.at(-1);
  const parent = getAt(data, keys.slice(0, -1));
  const isSplice = value === undefined && Array.isArray(parent) && typeof last === "number";
  if (isSplice) parent.splice(last, 1);
  else if (value !== undefined || parent) putAt(data, keys, value);
  let path = isSplice ? parentOf(pointer) : toPointer(keys);
  // A place in a list, or in a row that does not exist yet, is written through that list.
  for (let up = path; up; up = parentOf(up)) {
    const holder = model.spotAt.get(parentOf(up)) as List | undefined;
    if (holder && !holder.rows?.some((row: Row) => row.path === up)) path = holder.path;
  }
  return { data, path };
}
