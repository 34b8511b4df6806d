const WEEKDAYS = ["sun", "mon", "tue", "wed", "thu", "fri", "sat"];

/** Sunday is 0 or 7. What is no weekday gives -1. */
export const weekdayNumber = (entry: string): number =>
  /^[0-7]$/.test(entry) ? Number(entry) % 7 : WEEKDAYS.indexOf(entry.slice(0, 3).toLowerCase());
