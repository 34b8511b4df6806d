/** The index of a row, as names and ids spell it. A stem is what comes before the index. */
import type { Row } from "../fields/types.js";
import { type Keys, parseName } from "../values/paths.js";

/** Django and Rails print the other two for the index in an empty row. */
export const INDEX = /{index}|__prefix__|NEW_RECORD/g;
export const PLACEHOLDER = /{index}|{itemNo}|{parentIndex}|__prefix__|NEW_RECORD/;

/** In an inner row, an index is this row's when another follows it, or when it stands where this row's do. */
export function claim(text: string, depth: number, stems: string[], index: string): string {
  if (!depth) return text.replace(INDEX, index);
  const pieces = text.split(INDEX);
  const isOurs =
    pieces.length > 2 || (pieces.length > 1 && stems.includes(pieces[0] as string) && !text.includes("{parentIndex}"));
  const rest =
    isOurs && (pieces.length > depth + 1 || stems.includes(pieces[0] as string))
      ? text.replace(new RegExp(INDEX.source), index)
      : text;
  return depth === 1 ? rest.replaceAll("{parentIndex}", index) : rest;
}

/** Takes a name apart into the row's index and what follows it. */
export function splitName(name: string, stems: string[]): [index: string, rest: string] | undefined {
  for (const stem of stems) {
    const pattern = stem.endsWith("[") ? /^([^\]]+)](.*)/ : /^(\d+|{index}|__prefix__)[-_]*(.*)/;
    const [, index, rest] = (name.startsWith(stem) && name.slice(stem.length).match(pattern)) || [];
    if (index) return [index, rest as string];
  }
}

/** Gives a name or an id of the row at `from` the index `to`. */
export function reindex(token: string, stems: string[], from: string, to: string): string {
  const stem = stems.find(
    (each) => token.startsWith(each + from) && !/\d/.test(token.charAt(each.length + from.length)),
  );
  return stem === undefined ? token : stem + to + token.slice(stem.length + from.length);
}

/** The keys that a name stands for inside a row, if it belongs to one. */
export function keysOf(name: string, row: Row): Keys | undefined {
  const { list } = row;
  const [, rest] = splitName(name, list.stems) ?? [];
  if (rest !== undefined) return [...row.keys, ...parseName(rest)];
  if (list.stems.length && row.pending !== row) return list.row && keysOf(name, list.row);
  // Names without an index, such as `tags[]` and `rows[][title]`.
  const keys = parseName(name.includes("[]") && !list.stems.length ? name.slice(name.indexOf("[]")) : name);
  return keys.at(-1) === list.keys.at(-1) ? row.keys : [...row.keys, ...keys];
}
