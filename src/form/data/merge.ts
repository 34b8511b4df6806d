/** A deep merge into a form's data. */
import { type Data, getAt, isIndex, isObject, type Keys, toPointer } from "../values/paths.js";

/** A list, a date or a file is one value. */
const isRecord = (value: unknown): value is Data => Object.prototype.toString.call(value) === "[object Object]";

/** Changes `data` in place, so that its rows stay the objects that they were. */
export function mergeInto(data: Data, patch: unknown, keys: Keys = []): Data {
  if (!isRecord(patch)) throw new TypeError("the data to merge must be an object");
  for (const [key, value] of Object.entries(patch)) {
    if (value === undefined || key === "__proto__") continue;
    if (Array.isArray(data) && !(isIndex(key) && Number(key) <= data.length))
      throw new RangeError(`${toPointer(keys)} has no row "${key}"; expected an index up to ${data.length}`);
    const present = getAt(data, [key]);
    data[key] = isRecord(value) ? mergeInto(isObject(present) ? present : {}, value, [...keys, key]) : value;
  }
  return data;
}
