import type { Behaviour } from "../../core/declaration.js";
import { halfFilled } from "../../families/entry/half-filled.js";
import { draftsOf } from "./drafts.js";
import { placeholderOf } from "./notation.js";
import { lettersOf } from "./numeric.js";
import { type DateHost, type DatePicker, notationOf } from "./types.js";
import { SEPARATOR } from "./verdict.js";

export const halfDates: Behaviour<DatePicker> = halfFilled((host: DateHost, index: number): void => {
  const { selectionMode, valueAsString } = host.api;
  const blanks = placeholderOf(notationOf(host), lettersOf(host));
  if (selectionMode === "multiple") draftsOf(host).fill(0, [...valueAsString, blanks].join(`${SEPARATOR} `));
  else draftsOf(host).fill(index, blanks);
});
