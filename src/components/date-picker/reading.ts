/** Between a picker and the shared reader: what the reader is told, and which text it is sure to read back. */
import { type DateContext, type DateKind, readDate } from "../../core/text/dates/index.js";
import type { DateField } from "../../core/text/dates/types.js";
import { writeIso } from "./iso.js";
import { DATE_STYLES, piecesOf } from "./notation.js";
import { textOf } from "./numeric.js";
import type { Notation, Precision, WallDate } from "./types.js";

const KINDS: Record<Precision, DateKind> = { year: "year", month: "month", day: "date", minute: "datetime" };
const FIELDS: Record<string, DateField> = { y: "year", M: "month", d: "day" };

/** The order of a pattern's fields. One that it lacks goes first, as the day does in `5 March 2024`. */
function orderOf(pattern: string): DateField[] {
  const order = [...new Set(pattern.match(/[yMd]/g))].map((letter: string) => FIELDS[letter] as DateField);
  return [...Object.values(FIELDS).filter((field: DateField) => !order.includes(field)), ...order];
}

export function contextOf({ locale, precision, style, today, min, max, birthday }: Notation): DateContext {
  return {
    locale,
    kind: KINDS[precision],
    today: writeIso(today, "day"),
    min: min && writeIso(min, "day"),
    max: max && writeIso(max, "day"),
    birthday,
    order: style && !DATE_STYLES.includes(style) ? orderOf(style) : undefined,
  };
}

/**
 * The text that an input shows. Where the wanted style would read back as another date, as a two-digit year can, it
 * gives way to the numeric one, and that to ISO.
 */
export function displayDate(date: WallDate, notation: Notation): string {
  const { precision, style, locale } = notation;
  const iso = writeIso(date, precision);
  const text = textOf(piecesOf(date, notation));
  const isPlain =
    !style && !locale.includes("-u-") && notation.calendar.identifier === "gregory" && /^(19|20)/.test(iso);
  if (isPlain) return text;
  const { value } = readDate(text, contextOf(notation));
  if (value === iso) return text;
  // The numbers of a pattern may stand in another order than the locale's, in which they would be misread.
  if (style?.includes("yy") && !style.includes("yyyy"))
    return displayDate(date, { ...notation, style: style.replace("yy", "yyyy") });
  return style && DATE_STYLES.includes(style) ? displayDate(date, { ...notation, style: undefined }) : iso;
}
