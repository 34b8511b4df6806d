/** Splits text at separators that stand outside quotation marks. */

/** The marks that can close each opening one. Phones turn straight quotation marks into the language's own. */
const CLOSERS: Record<string, string> = { '"': '"', "“": '”"', "„": '“”"', "”": '”"', "«": "»" };

export const opensQuote = (text: string): boolean => text.charAt(0) in CLOSERS;

/** Where the quotation that opens at an index closes, or -1. Within it, `""` is a quotation mark. */
function closingIndex(text: string, opening: number): number {
  const closers = CLOSERS[text.charAt(opening)] ?? "";
  for (let index = opening + 1; index < text.length; index++) {
    if (text.startsWith('""', index) && text[opening] === '"') index++;
    else if (closers.includes(text.charAt(index))) return index;
  }
  return -1;
}

export const patternOf = (literal: string): string => literal.replace(/[\\^$.*+?()[\]{}|/]/g, "\\$&");

/**
 * The trimmed pieces with their quotation marks, blank ones included, or nothing if a quotation is left open. Only a
 * mark at the start of a piece opens one, so `5" disk` is plain text.
 */
export function piecesOf(text: string, separator: RegExp): string[] | undefined {
  const search = new RegExp(separator.source, `${separator.flags.replace(/[gy]/g, "")}g`);
  const matchFrom = (index: number): RegExpExecArray | null => {
    search.lastIndex = index;
    let match = search.exec(text);
    // A page's own pattern may match nothing at all. The step is a whole character, or Unicode mode would go back.
    while (match && !match[0]) {
      search.lastIndex += (text.codePointAt(match.index) ?? 0) > 0xffff ? 2 : 1;
      match = search.exec(text);
    }
    return match;
  };
  const pieces: string[] = [];
  for (let start = 0; ; ) {
    let match = matchFrom(start);
    const head = text.slice(start, match?.index).trimStart();
    if (opensQuote(head)) {
      const closing = closingIndex(text, (match?.index ?? text.length) - head.length);
      if (closing < 0) return undefined;
      match = matchFrom(closing + 1);
    }
    pieces.push(text.slice(start, match?.index).trim());
    if (!match) return pieces;
    start = match.index + match[0].length;
  }
}

/** What a piece says, if all of it is one quotation. `"Weird Al" Yankovic` keeps its marks. */
export function unquoted(piece: string): string {
  const isQuoted = opensQuote(piece) && closingIndex(piece, 0) === piece.length - 1;
  return isQuoted ? piece.slice(1, -1).replaceAll('""', '"') : piece;
}

export const quoted = (item: string): string => `"${item.replace(/"/g, '""')}"`;
