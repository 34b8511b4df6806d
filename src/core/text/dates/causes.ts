import type { DateProblem } from "./types.js";

/** The messages under `date-picker.` for the causes that say more than that the date is not valid. */
export const CAUSE_KEYS: Partial<Record<DateProblem, string>> = {
  incomplete: "incomplete",
  order: "order",
  ambiguous: "ambiguous",
  year: "unlikely-year",
  weekday: "wrong-weekday",
  time: "impossible-time",
  zone: "other-zone",
  serial: "serial",
  reversed: "reversed",
};
