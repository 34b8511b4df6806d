/** Replaces the words of a text by their tags, so that `tue, 5 march 2024 2pm` becomes `W, 5 N 2024 2P`. */
import { type Meaning, type Vocabulary, vocabularyOf } from "./words.js";

/** One way to understand the words of a text. */
export interface Shape {
  text: string;
  /** By tag, the month, weekday, period, era and zone. A date has at most one of each. */
  words: Record<string, Meaning | undefined>;
}

/** A piece of the text: a word with its meanings, or a number or a sign. */
type Token = Meaning[] | string;

/** A word ends only between these. Scripts without capitals may have no spaces, so each of their letters is one. */
const ATOM = /\d+|[\p{Ll}ʻʼ]+|[\p{L}\p{M}]|./gu;
const LONGEST_WORD = 60;
const MOST_SHAPES = 64;
const SIGNS = /^[\d .,٫/:+()[\]'’‘"°॰·،、։፣፡׳״།་-]+$/;

const isLetters = (atom: string): boolean => /[\p{L}\p{M}]/u.test(atom);
const isNumber = (atom: string): boolean => /\d/.test(atom);

/** The known words that begin at an atom, longest first. A word may hold spaces, signs and a number, as "p. m." does. */
function wordsAt(atoms: string[], start: number, vocabulary: Vocabulary): Array<[end: number, meanings: Meaning[]]> {
  const found: Array<[number, Meaning[]]> = [];
  let key = "";
  for (let end = start; end < Math.min(atoms.length, start + LONGEST_WORD); end++) {
    const atom = atoms[end] as string;
    if (!isLetters(atom) && !isNumber(atom)) {
      if (!key || !SIGNS.test(atom)) break;
      continue;
    }
    if (isNumber(atom) && /\d$/.test(key)) break;
    key += atom;
    const meanings = vocabulary.get(key);
    if (meanings) found.unshift([end + 1, meanings]);
  }
  return found;
}

function tokenize(atoms: string[], vocabulary: Vocabulary, start = 0, dead = new Set<number>()): Token[] | undefined {
  const atom = atoms[start];
  if (atom === undefined) return [];
  if (dead.has(start)) return;
  const choices: Array<[number, Token]> = wordsAt(atoms, start, vocabulary);
  if (SIGNS.test(atom)) choices.push([start + 1, atom]);
  for (const [end, token] of choices) {
    const rest = tokenize(atoms, vocabulary, end, dead);
    if (rest) return [token, ...rest];
  }
  dead.add(start);
}

function extend({ text, words }: Shape, token: Token): Shape[] {
  if (typeof token === "string") return [{ text: text + token, words }];
  // In Arabic, one letter is the era after a year, and "pm" after a time.
  const isPeriod = token.some(({ tag }: Meaning) => tag === "P") && !/\d{4} ?$/.test(text);
  return token
    .filter(({ tag }: Meaning) => !words[tag] && !(tag === "E" && isPeriod))
    .map((meaning: Meaning) => ({
      text: text + meaning.tag,
      words: "NWPEZ".includes(meaning.tag) ? { ...words, [meaning.tag]: meaning } : words,
    }));
}

/** Every way to understand folded text. There is none if it has an unknown word or sign. */
export function shapesOf(folded: string, locale: string): Shape[] {
  // The first year of a Japanese era has a name.
  const text = folded.replace("元年", "1年");
  const vocabulary: Vocabulary = isLetters(text) ? vocabularyOf(locale) : new Map();
  const tokens = tokenize(text.match(ATOM) ?? [], vocabulary);
  let shapes: Shape[] = tokens ? [{ text: "", words: {} }] : [];
  for (const token of tokens ?? []) {
    shapes = shapes.flatMap((shape: Shape) => extend(shape, token));
    if (shapes.length > MOST_SHAPES) return [];
  }
  return shapes;
}
