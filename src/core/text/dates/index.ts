/**
 * The one reader of dates and times. It needs no DOM, and each function answers with a `Reading` of ISO 8601 text.
 *
 *     readDate("5. März 2024", { locale: "de" })                        // { value: "2024-03-05" }
 *     readDate("2:30 pm", { locale: "en", kind: "time" })               // { value: "14:30" }
 *     readDate("5/3/202", { locale: "en" })                             // { problem: "year" }
 *     fitIso("2026-04-03 18:45:00+02:00", "datetime-local")             // { value: "2026-04-03T18:45" }
 *
 *     const format = detectFormat("03.04.2026", { locale: "de" }).value // or parseFormat("%d.%m.%Y", "de")
 *     readPrinted("03.04.2026", format)                                 // { value: "2026-04-03" }
 *     writePrinted("2026-12-24", format)                                // "24.12.2026"
 *
 * `fitIso` needs no `Intl` data and few of these files, so import it from `iso.js` where it is all that is needed.
 */
export { detectFormat } from "./detect.js";
export { type PrintedFormat, parseFormat } from "./formats.js";
export { fitIso } from "./iso.js";
export { readPrinted, writePrinted } from "./printed.js";
export { readDate } from "./read.js";
export { readDateList, readDateRange } from "./several.js";
export type { DateContext, DateKind, DateProblem, DateReading } from "./types.js";
