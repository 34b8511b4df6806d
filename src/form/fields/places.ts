/** Where in the data a path from the markup leads. */
import type { Schemas } from "../markup/schemas.js";
import { isIndex, type Keys, parseName, parsePointer, toPointer } from "../values/paths.js";
import type { Row } from "./types.js";

/** A path as an attribute gives it. In a row, `./x` starts at the row, and so does the row's own path with any index. */
export function resolvePath(text: string, row?: Row): Keys {
  const base = row?.keys ?? [];
  if (text.startsWith("../")) return resolvePath(text.replace(/^\.\.\/(?=\.\.)|^\./, ""), row?.list.row);
  if (text[0] !== "/") return [...base, ...(text[0] === "." ? parsePointer(text.slice(1)) : parseName(text))];
  const keys = parsePointer(text);
  const isOwn =
    keys.length >= base.length && base.every((key, depth) => typeof key === "number" || key === keys[depth]);
  return isOwn ? [...base, ...keys.slice(base.length)] : resolvePath(text, row?.list.row);
}

/** Outside rows, an index only gives order, unless the schema says that it is the key of an object. */
export function closeGaps<Place extends { keys: Keys; path: string }>(
  all: Place[],
  schemas: Pick<Schemas, "typesAt">,
): Place[] {
  const isLoose = (key: string | number, depth: number): boolean =>
    depth > 0 && typeof key === "string" && isIndex(key);
  const siblings = new Map<string, Set<string>>();
  for (const { keys } of all) {
    keys.forEach((key, depth) => {
      const parent = isLoose(key, depth) && toPointer(keys.slice(0, depth));
      if (parent) siblings.set(parent, (siblings.get(parent) ?? new Set<string>()).add(key as string));
    });
  }
  if (!siblings.size) return all;
  const positions = new Map<string, number>();
  for (const [parent, keys] of siblings) {
    if (schemas.typesAt(parsePointer(parent)).includes("object")) continue;
    const sorted = [...keys].sort((a, b) => a.length - b.length || (a < b ? -1 : 1));
    for (const [position, key] of sorted.entries()) positions.set(`${parent}/${key}`, position);
  }
  return all.map((place: Place) => {
    const keys = place.keys.map((key, depth) => positions.get(toPointer(place.keys.slice(0, depth + 1))) ?? key);
    return { ...place, keys, path: toPointer(keys) };
  });
}
