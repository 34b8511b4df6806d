/** Builds the data from the fields and rows, and writes data to them. The controls are the only store of a value. */
import { isEntered } from "../fields/spots.js";
import type { Entry, List, Owner, Row, Spot } from "../fields/types.js";
import { writeField } from "../fields/writing.js";
import type { Form } from "../form.js";
import {
  copyOf,
  type Data,
  getAt,
  isIndex,
  isObject,
  isWithin,
  type Keys,
  parentOf,
  parsePointer,
  putAt,
  toPointer,
} from "../values/paths.js";
import { build, entriesOf, isInData, MAX_ROWS } from "./entries.js";

export interface WriteOptions {
  /** Leaves alone what the data does not mention, and what the visitor has entered. */
  gentle?: boolean;
  /** The data is the server's. */
  isStarting?: boolean;
  /** The row of a push container that is written to. */
  pending?: Row;
  /** The data is the visitor's, out of a draft. */
  isDraft?: boolean;
  /** A version 1 draft's: by the path of an array, the `origin` of each row. */
  origins?: Record<string, unknown[]>;
}

/** Keeps the data that no control holds with the row that it is in, or with the form. */
function keepExtras(form: Form, data: Data, isDraft: boolean): void {
  const rows = new Map(
    form.lists.flatMap((list: List) => (list.isMirror ? [] : list.rows)).map((row) => [row.path, row]),
  );
  if (!isDraft) for (const owner of [form, ...rows.values()]) owner.extras = [];
  const visit = (value: unknown, keys: Keys, outer: Owner, start: number): void => {
    const path = toPointer(keys);
    const row = rows.get(path);
    const [owner, depth] = row ? [row, keys.length] : [outer, start];
    if (form.fields.has(path) || value === undefined) return;
    if (!row && !form.containers.has(path) && (form.spotAt.get(path) as List | undefined)?.isMirror !== false) {
      if (isDraft) form.unplaced.push({ keys, value });
      else owner.extras.push({ keys: keys.slice(depth), value: copyOf(value) });
    } else if (isObject(value)) {
      const isArray = Array.isArray(value);
      for (const key of Object.keys(value)) visit(value[key], [...keys, isArray ? Number(key) : key], owner, depth);
    }
  };
  visit(data, [], form, 0);
}

/** Makes the rows and controls at and under `path` agree with `data`, which is the whole form's. */
export function write(form: Form, data: Data, path: string, options: WriteOptions = {}): void {
  const { gentle } = options;
  const isDue = (spot: Spot): boolean => isWithin(spot.path, path) && spot.row?.pending === options.pending;
  const filled = new Set<List>();
  let failure: unknown;
  // Each round makes the rows that the next level of arrays is in.
  for (let depth = 0; depth < 64; depth++) {
    const due = form.lists.filter((list: List) => !list.isMirror && isDue(list) && !filled.has(list));
    const outermost = due.filter((list: List) => !due.includes(list.row?.list as List));
    if (!outermost.length) break;
    for (const list of outermost) {
      const values = getAt(data, list.keys);
      filled.add(list);
      try {
        if (Array.isArray(values) || !gentle) form.rows?.fill(list, Array.isArray(values) ? values : [], options);
      } catch (error) {
        // One array of the starting data must not cost the other fields their values.
        if (!options.isStarting) throw error;
        failure ??= error;
      }
    }
    form.scan();
  }
  for (const field of form.fields.values()) {
    if (!isDue(field)) continue;
    const value = getAt(data, field.keys);
    const isSpared = value === undefined ? gentle || !isInData(field) : gentle && isEntered(field);
    if (isSpared) continue;
    const held = writeField(form, field, value, options.isStarting);
    if (gentle && !options.isDraft) field.started = held ?? null;
  }
  if (failure) throw failure;
  keepExtras(form, data, !!options.origins);
}

/** Writes one value. `undefined` removes it, and closes the gap in an array. */
export function writeAt(form: Form, pointer: string, value: unknown, options?: WriteOptions): void {
  const field = form.fields.get(pointer);
  const isInArray = typeof field?.keys.at(-1) === "number";
  if (field && !field.row?.pending && !options && (value !== undefined || !isInArray)) {
    writeField(form, field, value);
    return;
  }
  const keys: Keys = parsePointer(pointer).map((key: string) => (isIndex(key) && +key < MAX_ROWS ? +key : key));
  const isWritten = (spot: Spot): boolean =>
    isInData(spot) || (!!options?.pending && spot.row?.pending === options.pending);
  const data = keys.length ? build(entriesOf(form, isWritten)) : value;
  if (!isObject(data) || Array.isArray(data)) throw new TypeError("the data of a form must be an object");
  const last = keys.at(-1);
  const parent = getAt(data, keys.slice(0, -1));
  const isSplice = value === undefined && Array.isArray(parent) && typeof last === "number";
  if (isSplice) parent.splice(last, 1);
  else if (value !== undefined || parent) putAt(data, keys, value);
  let path = isSplice ? parentOf(pointer) : toPointer(keys);
  // A place in a list, or in a row that does not exist yet, is written through that list.
  for (let up = path; up; up = parentOf(up)) {
    const holder = form.spotAt.get(parentOf(up)) as List | undefined;
    if (holder && !holder.rows?.some((row: Row) => row.path === up)) path = holder.path;
  }
  write(form, data, path, options);
}

/** Hands data that had no control to the controls that have arrived for it, as those of a component do. */
export function placeExtras(form: Form): void {
  const hasPlace = ({ keys }: Entry): boolean => {
    const path = toPointer(keys);
    return form.containers.has(path) || (form.spotAt.has(path) && !(form.spotAt.get(path) as List).isMirror);
  };
  const inRows = form.lists.flatMap(({ rows }: List) =>
    rows.flatMap((row: Row) => row.extras.map(({ keys, value }) => ({ keys: [...row.keys, ...keys], value }))),
  );
  const drafted = form.unplaced.filter(hasPlace);
  form.unplaced = form.unplaced.filter((entry: Entry) => !drafted.includes(entry));
  const due = [...form.extras, ...inRows].filter(hasPlace);
  for (const entry of [...due, ...drafted]) {
    const isDraft = drafted.includes(entry);
    writeAt(form, toPointer(entry.keys), entry.value, { gentle: true, isDraft, isStarting: !isDraft });
  }
}
