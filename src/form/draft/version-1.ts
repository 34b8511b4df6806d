/** Opens a draft of version 1, which held all of a form's data and named no record. */
import type { List } from "../fields/types.js";
import type { Control } from "../markup/dom.js";
import type { Steps } from "../page/steps.js";
import { type Data, getAt, isObject, putAt } from "../values/paths.js";
import type { Edits } from "./format.js";
import { isKept } from "./originals.js";

const isRecord = (value: unknown): value is Data => isObject(value) && !Array.isArray(value);

/** What has no control yet goes to the model's `unplaced`. */
function writeData({ model, dataWriter }: Pick<Steps, "model" | "dataWriter">, data: unknown, rows: unknown): void {
  if (!isRecord(data)) return;
  for (const field of model.fields.values()) {
    const isSpared = !isKept(field) || field.disabled || (field.element as Control).files;
    if (isSpared && getAt(data, field.keys) !== undefined) putAt(data, field.keys, undefined);
  }
  dataWriter.write(data, "", {
    gentle: true,
    isDraft: true,
    origins: (isRecord(rows) ? rows : {}) as Record<string, unknown[]>,
  });
}

/** `rows` says, by array, where each row stood when the page had loaded. Returns the files to ask for again. */
export function openVersion1(steps: Pick<Steps, "model" | "dataWriter">, { data, rows, files }: Data): Edits {
  for (const list of steps.model.lists.filter((each: List) => !each.isMirror)) {
    for (const [index, row] of list.rows.entries()) row.origin = index;
  }
  writeData(steps, data, rows);
  const named = Object.entries(isRecord(files) ? files : {}).filter(([, names]) => names);
  return { files: Object.fromEntries(named.map(([path, names]) => [path, [names].flat().map(String)])) };
}
