/** Lists as a server prints them in a text input, and expects them back. Only the delimiter itself parts items. */
import { opensQuote, patternOf, piecesOf, quoted, unquoted } from "./pieces.js";

const split = (text: string, delimiter: string): string[] | undefined =>
  piecesOf(text, new RegExp(patternOf(delimiter)))?.filter(Boolean);

/** Quotation marks that protect nothing may be the server's data, and so stay part of the item. */
function itemOf(piece: string, delimiter: string): string {
  const inner = unquoted(piece);
  return inner.includes(delimiter) || opensQuote(inner) ? inner : piece;
}

export function readPrintedList(text: string, delimiter: string): string[] {
  const items = split(text, delimiter)?.map((piece: string) => itemOf(piece, delimiter));
  return items ?? text.split(delimiter).flatMap((piece: string) => piece.trim() || []);
}

/** Joins items. One that would not be read back whole is quoted, as in CSV. */
export function writePrintedList(items: string[], delimiter: string): string {
  const plain = items.join(delimiter);
  if (JSON.stringify(readPrintedList(plain, delimiter)) === JSON.stringify(items)) return plain;
  const isPlain = (item: string): boolean => split(item, delimiter)?.[0] === item && itemOf(item, delimiter) === item;
  return items.map((item: string) => (isPlain(item) ? item : quoted(item))).join(delimiter);
}
