/** The one reader for lists: what a visitor enters, and what a server prints in a text input. */
export { endsWithSeparator, readList, respellList } from "./entered.js";
export { readPrintedList, writePrintedList } from "./printed.js";
export { addressOf } from "./recipients.js";
