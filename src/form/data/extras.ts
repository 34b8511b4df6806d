/** Data that no control holds. It stays in the data, and goes to a control that arrives for it. */
import type { Model } from "../fields/model.js";
import type { Entry, List, Owner, Row } from "../fields/types.js";
import { copyOf, type Data, isObject, type Keys, toPointer } from "../values/paths.js";

/** Keeps the data that no control holds with the row that it is in, or with the form. */
export function keepExtras(model: Model, data: Data, isDraft: boolean): void {
  const rows = new Map(
    model.lists.flatMap((list: List) => (list.isMirror ? [] : list.rows)).map((row) => [row.path, row]),
  );
  if (!isDraft) for (const owner of [model, ...rows.values()]) owner.extras = [];
  const visit = (value: unknown, keys: Keys, outer: Owner, start: number): void => {
    const path = toPointer(keys);
    const row = rows.get(path);
    const [owner, depth] = row ? [row, keys.length] : [outer, start];
    if (model.fields.has(path) || value === undefined) return;
    if (!row && !model.containers.has(path) && (model.spotAt.get(path) as List | undefined)?.isMirror !== false) {
      if (isDraft) model.unplaced.push({ keys, value });
      else owner.extras.push({ keys: keys.slice(depth), value: copyOf(value) });
    } else if (isObject(value)) {
      const isArray = Array.isArray(value);
      for (const key of Object.keys(value)) visit(value[key], [...keys, isArray ? Number(key) : key], owner, depth);
    }
  };
  visit(data, [], model, 0);
}

/** The extras that a control has arrived for, and the same of a draft. Those leave `unplaced`. */
export function takePlaceable(model: Model): { given: Entry[]; drafted: Entry[] } {
  const hasPlace = ({ keys }: Entry): boolean => {
    const path = toPointer(keys);
    return model.containers.has(path) || (model.spotAt.has(path) && !(model.spotAt.get(path) as List).isMirror);
  };
  const inRows = model.lists.flatMap(({ rows }: List) =>
    rows.flatMap((row: Row) => row.extras.map(({ keys, value }) => ({ keys: [...row.keys, ...keys], value }))),
  );
  const drafted = model.unplaced.filter(hasPlace);
  model.unplaced = model.unplaced.filter((entry: Entry) => !drafted.includes(entry));
  return { given: [...model.extras, ...inRows].filter(hasPlace), drafted };
}
