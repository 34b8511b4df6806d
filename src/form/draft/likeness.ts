/** Compares a draft with the page as the server prints it now. */
import type { Row } from "../fields/types.js";
import { isSame } from "../values/paths.js";
import type { Edits, ListEdits, RowEdits, RowMark } from "./format.js";

/** Finds the server's row for each of the draft's, from the surest sign to the weakest. */
export function matchRows(
  marks: Map<Row, RowMark>,
  drafted: RowEdits[],
  wasSent: boolean,
  showsAll: (row: Row, edits: Edits) => boolean,
): Map<RowEdits, Row> {
  const isAsLong = marks.size === drafted.filter(({ place }: RowEdits) => place !== undefined).length;
  const sent = wasSent ? drafted.filter(({ removed }: RowEdits) => !removed) : [];
  const isAlike = (edits: RowEdits, mark: RowMark): boolean => edits.id === mark.id && edits.values === mark.values;
  const signs: Array<(edits: RowEdits, mark: RowMark, row: Row) => boolean> = [
    (edits, mark) => edits.place === mark.place && isAlike(edits, mark),
    isAlike,
    // A form that came back with errors has the added rows printed in it.
    (edits, _, row) => edits.place === undefined && showsAll(row, edits),
    // The server may have tidied their texts, and a component may not have made its control yet.
    (edits, mark) => sent[mark.place as number] === edits && !edits.id && !mark.id,
    (edits, mark) => isAsLong && edits.place === mark.place && !edits.id && !mark.id && !edits.removed,
  ];
  const free = new Map(marks);
  const matches = new Map<RowEdits, Row>();
  for (const isMatch of signs) {
    for (const edits of drafted.filter((each: RowEdits) => !matches.has(each))) {
      for (const [row, mark] of free) {
        if (!isMatch(edits, mark, row)) continue;
        matches.set(edits, row);
        free.delete(row);
        break;
      }
    }
  }
  return matches;
}

/** Whether the page shows what a draft holds, lacks some of it, or has no field for it. Texts in rows count anywhere. */
export function compare(draft: Edits, textsAt: Map<string, string[]>): "shown" | "lacking" | "elsewhere" {
  const shown = new Set([...textsAt.values()].flat());
  const lacksInRows = ({ lists = {} }: Edits): boolean =>
    Object.values(lists)
      .flatMap(({ rows }: ListEdits) => rows)
      .some((row) => lacksInRows(row) || Object.values(row.fields ?? {}).some((texts) => texts.some(isLacking)));
  const isLacking = (text: string): boolean => !!text && !shown.has(text);
  const differs = ([path, texts]: [string, string[]]): boolean =>
    textsAt.has(path) && !isSame(textsAt.get(path), texts);
  const fields = Object.entries(draft.fields ?? {});
  if (fields.some(differs) || lacksInRows(draft)) return "lacking";
  return fields.every(([path]) => textsAt.has(path)) ? "shown" : "elsewhere";
}
