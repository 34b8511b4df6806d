/** Opens a draft of version 1, which held all of a form's data and named no record. */
import { write } from "../data/writer.js";
import type { List } from "../fields/types.js";
import type { Form } from "../form.js";
import type { Control } from "../markup/dom.js";
import { type Data, getAt, isObject, putAt } from "../values/paths.js";
import type { Edits } from "./format.js";
import { isKept } from "./originals.js";

const isRecord = (value: unknown): value is Data => isObject(value) && !Array.isArray(value);

/** What has no control yet goes to the form's `unplaced`. */
function writeData(form: Form, data: unknown, rows: unknown): void {
  if (!isRecord(data)) return;
  for (const field of form.fields.values()) {
    const isSpared = !isKept(field) || field.disabled || (field.element as Control).files;
    if (isSpared && getAt(data, field.keys) !== undefined) putAt(data, field.keys, undefined);
  }
  write(form, data, "", {
    gentle: true,
    isDraft: true,
    origins: (isRecord(rows) ? rows : {}) as Record<string, unknown[]>,
  });
}

/** `rows` says, by array, where each row stood when the page had loaded. Returns the files to ask for again. */
export function openVersion1(form: Form, { data, rows, files }: Data): Edits {
  for (const list of form.lists.filter((each: List) => !each.isMirror)) {
    for (const [index, row] of list.rows.entries()) row.origin = index;
  }
  writeData(form, data, rows);
  const named = Object.entries(isRecord(files) ? files : {}).filter(([, names]) => names);
  return { files: Object.fromEntries(named.map(([path, names]) => [path, [names].flat().map(String)])) };
}
