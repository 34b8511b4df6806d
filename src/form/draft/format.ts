/** The stored format of drafts, which docs/forms/drafts.md describes. */
import type { Entry } from "../fields/types.js";
import { isObject } from "../values/paths.js";

/** What was edited in a form or a row. Paths start there. */
export interface Edits {
  /** The texts of each field, as it would post them. */
  fields?: Record<string, string[]>;
  /** For those whose component refused what was typed, that text as the host noted it. */
  refused?: Record<string, string>;
  /** For those whose component searches on a server, the labels of their values as the host noted them. */
  labels?: Record<string, string>;
  /** Those that were read-only, and so filled in by a script. */
  readOnly?: string[];
  /** The names of the files that were chosen. */
  files?: Record<string, string[]>;
  lists?: Record<string, ListEdits>;
}

export interface ListEdits {
  rows: RowEdits[];
  reordered?: boolean;
}

/** What tells a row of the server's when the page is printed again. A row that was added has none of it. */
export interface RowMark {
  place?: number;
  /** A hash of its id. */
  id?: string;
  /** A hash of the values that it came with. */
  values?: string;
}

export interface RowEdits extends Edits, RowMark {
  removed?: boolean;
}

export interface Draft extends Edits {
  /** The form was sent, and nothing has told whether it arrived. */
  sent?: boolean;
  /** The form was sent, and the server answered with an error. */
  failed?: boolean;
  /** What a version 1 draft held for controls that have not come yet. */
  unplaced?: Entry[];
}

const isText = (value: unknown): boolean => typeof value === "string";

const isTexts = (value: unknown): boolean => Array.isArray(value) && value.every(isText);

const isTableOf = (test: (value: unknown) => boolean, table: unknown = {}): boolean =>
  isObject(table) && Object.values(table).every(test);

const isListEdits = (list: unknown): boolean => isObject(list) && Array.isArray(list.rows) && list.rows.every(isEdits);

const isEntry = (entry: unknown): boolean => isObject(entry) && Array.isArray(entry.keys);

export const isEdits = (edits: unknown): edits is Edits =>
  isObject(edits) &&
  Array.isArray(edits.unplaced ?? []) &&
  isTableOf(isEntry, edits.unplaced) &&
  isTexts(edits.readOnly ?? []) &&
  isTableOf(isTexts, edits.fields) &&
  isTableOf(isText, edits.refused) &&
  isTableOf(isText, edits.labels) &&
  isTableOf(isTexts, edits.files) &&
  isTableOf(isListEdits, edits.lists);

export const hasEdits = ({ fields, files, lists }: Edits): boolean => !!(fields || files || lists);

export const hasShiftedRows = ({ lists = {} }: Edits): boolean =>
  Object.values(lists).some(({ rows }: ListEdits) =>
    rows.some((row: RowEdits, index: number) => row.removed || row.place !== index || hasShiftedRows(row)),
  );

export const textsInRows = ({ lists = {} }: Edits): string[] =>
  Object.values(lists)
    .flatMap(({ rows }: ListEdits) => rows)
    .flatMap((row: RowEdits) => [...Object.values(row.fields ?? {}).map(String), ...textsInRows(row)]);
