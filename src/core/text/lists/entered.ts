/** Lists that a visitor typed or pasted. */
import type { Reading } from "../reading.js";
import { opensQuote, patternOf, piecesOf, quoted, unquoted } from "./pieces.js";
import { recipientsIn } from "./recipients.js";

/** What parts items, beside the tabs and line breaks that part the cells of a spreadsheet. */
export type Delimiter = string | RegExp | undefined;

const CELL_BREAK = String.raw`[\t\n\r\u2028\u2029]`;
/** What the same key gives on Arabic, Chinese and Japanese keyboards. */
const SPELLINGS = new Map([
  [",", "[,،，、]"],
  [";", "[;؛；]"],
  [" ", String.raw`\s`],
]);
/** Direction marks and the like, which programs put around copied text. */
const UNSEEN = String.raw`[\s\u200b\u200e\u200f\u202a-\u202e\u2066-\u2069]`;
const EDGES = new RegExp(`^${UNSEEN}+|(?<!${UNSEEN})${UNSEEN}+$`, "g");

const trimmed = (text: string): string => text.replace(EDGES, "");

function separatorOf(delimiter: Delimiter): RegExp {
  if (delimiter instanceof RegExp) return new RegExp(`${CELL_BREAK}|${delimiter.source}`, delimiter.flags);
  return new RegExp(delimiter ? `${CELL_BREAK}|${SPELLINGS.get(delimiter) ?? patternOf(delimiter)}` : CELL_BREAK);
}

/**
 * Reads a list. Quotation marks keep separators within an item, and blank items are left out. Where the delimiter is a
 * comma, a semicolon or a space, mail recipients are parted as mail programs part them.
 */
export function readList(text: string, delimiter: Delimiter): Reading<string[], "open-quote"> {
  const whole = trimmed(text);
  const mayBeMail = typeof delimiter === "string" && /^[,; ]+$/.test(delimiter);
  const recipients = mayBeMail ? recipientsIn(whole) : undefined;
  const pieces = recipients ?? piecesOf(whole, separatorOf(delimiter));
  if (!pieces) return { problem: "open-quote" };
  const [lone, other] = pieces.map(trimmed).filter(Boolean);
  if (lone && !other && hasOwnQuotes(lone, delimiter)) return { value: [lone] };
  // A cell may have several lines, and an item has one.
  const items = pieces.map((piece: string) => trimmed(unquoted(trimmed(piece))).replace(/[\t\n\r\u2028\u2029]+/g, " "));
  return { value: items.filter(Boolean) };
}

/** No program quotes a lone item without need, so those marks are the visitor's own. */
function hasOwnQuotes(piece: string, delimiter: Delimiter): boolean {
  const inner = unquoted(piece);
  return (
    inner !== piece && !inner.includes('"') && !opensQuote(inner) && readList(inner, delimiter).value?.[0] === inner
  );
}

/** Whether the last thing typed ends an item. */
export const endsWithSeparator = (text: string, delimiter: Delimiter): boolean =>
  !!text && piecesOf(text, separatorOf(delimiter))?.at(-1) === "";

/** Writes items on one line, from which `readList` reads them again. */
export function respellList(items: string[], delimiter: Delimiter): string {
  const isPlain = (item: string): boolean => readList(item, delimiter).value?.[0] === item;
  const joiner = (typeof delimiter === "string" && delimiter) || "\t";
  const isReadBack = (text: string): boolean => readList(text, delimiter).value?.join("\n") === items.join("\n");
  const text = items.map((item: string) => (isPlain(item) ? item : quoted(item))).join(joiner);
  // A recipient is read whole only among other recipients.
  return isReadBack(text) ? text : items.map(quoted).join(joiner);
}
