/** Finds the known name that an unknown one was meant to be. */

/** The edits that turn one word into another, where swapping two letters counts as one. */
function distance(a: string, b: string): number {
  const rows: number[][] = [];
  const at = (i: number, j: number): number => (i && j ? (rows[i]?.[j] as number) : i + j);
  for (let i = 1; i <= a.length; i++) {
    const row: number[] = [];
    rows[i] = row;
    for (let j = 1; j <= b.length; j++) {
      const isSwap = i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1];
      const replaced = at(i - 1, j - 1) + Number(a[i - 1] !== b[j - 1]);
      row[j] = Math.min(at(i - 1, j) + 1, at(i, j - 1) + 1, replaced, isSwap ? at(i - 2, j - 2) + 1 : replaced);
    }
  }
  return at(a.length, b.length);
}

/** A name without its letter case, its separators and `data-`. */
export const plain = (name: string): string => name.toLowerCase().replace(/^data-|[-_.\s]/g, "");

const digitsOf = (word: string): string => word.replace(/\D/g, "");

/** Short words, words that start differently and numbered ones are too often names of their own: `node`, `row-2`. */
function allowedEdits(a: string, b: string): number {
  const length = Math.max(a.length, b.length);
  if (length < 4 || digitsOf(a) !== digitsOf(b) || Math.abs(a.length - b.length) > 2) return -1;
  if (a[0] !== b[0]) return length < 8 ? -1 : 1;
  return length < 8 ? 1 : 2;
}

/** The known name that an unknown one is close to. Others are left alone, since pages have names of their own. */
export function nearest(name: string, known: Iterable<string>): string | undefined {
  const word = plain(name);
  let best: string | undefined;
  let fewest = Number.POSITIVE_INFINITY;
  for (const each of known) {
    if (each === name) return;
    const other = plain(each);
    const allowed = other === word ? 0 : allowedEdits(word, other);
    const edits = allowed > 0 ? distance(word, other) : 0;
    if (edits <= allowed && edits < fewest) [best, fewest] = [each, edits];
  }
  return best;
}

const MOST_LISTED = 8;

/** Names for a message: `a, b or c`. */
export function listed(names: string[], last = "or"): string {
  if (names.length > MOST_LISTED) return `${names.slice(0, MOST_LISTED).join(", ")} ${last} others`;
  return names.join(", ").replace(/, (?!.*, )/, ` ${last} `);
}
