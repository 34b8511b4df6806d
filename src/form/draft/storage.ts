/** Keeps drafts in `sessionStorage`. */
import { type Data, isObject } from "../values/paths.js";
import { type Draft, isEdits } from "./format.js";

const VERSION = 2;
/** The most records that one form keeps drafts for. */
const MAX_RECORDS = 50;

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
