/** Names, JSON Pointers and the data that they lead into. */

/** A number is a position in an array. */
export type Keys = Array<string | number>;

export type Data = Record<string, unknown>;

export const isObject = (value: unknown): value is Data => typeof value === "object" && value !== null;

export const isIndex = (key: string | number): boolean => /^\d+$/.test(`${key}`);

export const isBlank = (value: unknown): boolean =>
  isObject(value) ? Object.values(value).every(isBlank) : value == null || value === "" || value === false;

export const isSame = (a: unknown, b: unknown): boolean => a === b || JSON.stringify(a) === JSON.stringify(b);

export const toPointer = (keys: Keys): string =>
  keys.map((key) => `/${`${key}`.replaceAll("~", "~0").replaceAll("/", "~1")}`).join("");

/** Both `""` and `"/"` are the root. */
export function parsePointer(pointer: string): string[] {
  const keys = pointer.split("/").slice(pointer === "/" ? 2 : 1);
  return pointer.includes("~") ? keys.map((key: string) => key.replaceAll("~1", "/").replaceAll("~0", "~")) : keys;
}

/** Reads `a[b][0]`, `a.b.0`, `a[0].b`, `tags[]` and `/a/b`, without a model's `prefix`. A dot in brackets is text. */
export function parseName(name: string, prefix = ""): string[] {
  if (name[0] === "/") return parsePointer(name);
  const hasPrefix = prefix && name.startsWith(prefix) && /^[[.-]/.test(name.slice(prefix.length));
  const rest = hasPrefix ? name.slice(prefix.length).replace(/^-/, "") : name;
  return [...rest.matchAll(/\[([^\]]+)\]|[^.[\]]+/g)].map(([all, bracketed]) => bracketed ?? all);
}

export const parentOf = (pointer: string): string => pointer.slice(0, pointer.lastIndexOf("/"));

export const isWithin = (pointer: string, outer: string): boolean => `${pointer}/`.startsWith(`${outer}/`);

/** The paths of the objects and arrays that hold some spots. */
export function containersOf(spots: Array<{ path: string }>): Set<string> {
  const containers = new Set([""]);
  for (const { path } of spots)
    for (let up = parentOf(path); !containers.has(up); up = parentOf(up)) containers.add(up);
  return containers;
}

/** Whether a pointer fits a pattern in which `*` stands for any one key. */
export function fits(pointer: string, pattern: string): boolean {
  if (!pattern.includes("*")) return pointer === pattern;
  const keys = pointer.split("/");
  const wanted = pattern.split("/");
  return keys.length === wanted.length && wanted.every((key, index) => key === "*" || key === keys[index]);
}

/** The entry of a table by path, or by a pattern that fits it. */
export const entryFor = <Value>(table: Record<string, Value> | undefined, pointer: string): Value | undefined =>
  table && Object.entries(table).find(([pattern]) => fits(pointer, pattern))?.[1];

export function getAt(data: unknown, keys: Keys): unknown {
  let value = data;
  for (const key of keys) value = isObject(value) && Object.hasOwn(value, key) ? value[key] : undefined;
  return value;
}

/** Sets a value in place, with the objects and arrays on the way to it. A path with `__proto__` does nothing. */
export function putAt(data: Data, keys: Keys, value: unknown): void {
  if (keys.includes("__proto__")) return;
  let target = data;
  keys.forEach((key: string | number, depth: number) => {
    const next = keys[depth + 1];
    if (Array.isArray(target)) {
      // An index that is far out would fill the memory with gaps.
      if (!isIndex(key) || Number(key) > target.length + 10_000) target = {};
      else while (target.length < Number(key)) target.push(next === undefined ? null : {});
    }
    if (next === undefined) target[key] = value;
    else {
      if (!isObject(getAt(target, [key]))) target[key] = typeof next === "number" ? [] : {};
      target = target[key] as Data;
    }
  });
}

/** A copy with only what `keep` accepts. An object that loses all its members goes too. */
export function prune(data: unknown, keep: (pointer: string, value: unknown) => boolean, pointer = ""): unknown {
  if (!isObject(data)) return data;
  const all = Object.entries(data);
  const kept = all.flatMap(([key, value]): Array<[string, unknown]> => {
    const path = pointer + toPointer([key]);
    const copy = key !== "__proto__" && keep(path, value) ? prune(value, keep, path) : undefined;
    return copy === undefined ? [] : [[key, copy]];
  });
  if (Array.isArray(data)) return kept.map(([, value]) => value);
  const isRow = isIndex(pointer.slice(pointer.lastIndexOf("/") + 1));
  return kept.length || !all.length || !pointer || isRow ? Object.fromEntries(kept) : undefined;
}

/** A copy as JSON would carry it. */
export const copyOf = <Value>(value: Value): Value => (isObject(value) ? JSON.parse(JSON.stringify(value)) : value);
