/** What stands in the data for an array without rows. */
import type { List } from "../fields/types.js";

/** `data-empty-value` is JSON or a word, and `undefined` leaves the array out. */
export function emptyValueOf({ options: { emptyValue = "[]" } }: List): unknown {
  try {
    return JSON.parse(emptyValue);
  } catch {
    return emptyValue === "undefined" ? undefined : emptyValue === "None" ? null : emptyValue;
  }
}
