/** What stands in the data for a blank field, a group that is turned off, or an array without rows. */

/** `data-empty-value` is JSON or a word, and `undefined` leaves the value out. */
export function parseEmptyValue(text: string | null | undefined): unknown {
  if (text == null) return;
  try {
    return JSON.parse(text);
  } catch {
    return text.trim() === "undefined" ? undefined : text === "None" ? null : text;
  }
}
