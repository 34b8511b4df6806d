/** The stored format of drafts, which docs/forms/drafts.md describes. */
import type { Entry } from "../fields/types.js";
import { type Data, isObject } from "../values/paths.js";

const VERSION = 2;
/** The most records that one form keeps drafts for. */
const MAX_RECORDS = 50;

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

/** Where one draft is kept. */
export interface Slot {
  key: string;
  record: string;
}

/** Storage may be blocked, and what it holds damaged. The form works without a draft. */
export function readStored(key: string): Data {
  try {
    const stored: unknown = JSON.parse(sessionStorage.getItem(key) ?? "{}");
    return isObject(stored) ? stored : {};
  } catch {
    return {};
  }
}

function draftsAt(key: string): Data {
  const { version, drafts } = readStored(key);
  return version === VERSION && isObject(drafts) ? drafts : {};
}

const isText = (value: unknown): boolean => typeof value === "string";

const isTexts = (value: unknown): boolean => Array.isArray(value) && value.every(isText);

const isTableOf = (test: (value: unknown) => boolean, table: unknown = {}): boolean =>
  isObject(table) && Object.values(table).every(test);

const isListEdits = (list: unknown): boolean => isObject(list) && Array.isArray(list.rows) && list.rows.every(isEdits);

const isEntry = (entry: unknown): boolean => isObject(entry) && Array.isArray(entry.keys);

const isEdits = (edits: unknown): edits is Edits =>
  isObject(edits) &&
  Array.isArray(edits.unplaced ?? []) &&
  isTableOf(isEntry, edits.unplaced) &&
  isTexts(edits.readOnly ?? []) &&
  isTableOf(isTexts, edits.fields) &&
  isTableOf(isText, edits.refused) &&
  isTableOf(isText, edits.labels) &&
  isTableOf(isTexts, edits.files) &&
  isTableOf(isListEdits, edits.lists);

export function readDraft({ key, record }: Slot): Draft | undefined {
  const draft = draftsAt(key)[record];
  return isEdits(draft) ? draft : undefined;
}

/** Without a draft, it removes the record's. */
export function writeDraft({ key, record }: Slot, draft?: Draft): void {
  const others = Object.entries(draftsAt(key)).filter(([each]) => each !== record);
  const store = (entries: Array<[string, unknown]>): boolean => {
    const drafts = Object.fromEntries(entries.slice(-MAX_RECORDS));
    try {
      if (entries.length) sessionStorage.setItem(key, JSON.stringify({ version: VERSION, drafts }));
      else sessionStorage.removeItem(key);
      return true;
    } catch {
      return false;
    }
  };
  // If the new draft does not fit, an older one must not come back in its place.
  if (!draft || !store([...others, [record, draft]])) store(others);
}
