/** The one reader for short codes, such as a PIN or the code from a text message. */
import { halfWidth, withoutInvisibles } from "./characters.js";
import { asciiDigits } from "./digits.js";
import type { Reading } from "./reading.js";

export interface CodeShape {
  length: number;
  /** Whether a code, or a part of one, has only characters that the field takes. */
  accepts(text: string): boolean;
}

export type CodeProblem = "empty" | "too-long" | "wrong-character" | "ambiguous";

/** No message with a code is this long, and the limit keeps reading quick whatever is pasted. */
const LONGEST_MESSAGE = 5000;
/** Spaces and dashes. A Japanese keyboard gives `ー` for the hyphen. */
const SEPARATOR = /[\s\p{Pd}−ー]/gu;
/** Letters and digits, joined by hyphens. Marks between digits make one word of a time, a date or an amount. */
const WORD = /[a-z\d]+(?:(?:-|(?<=\d)[.,:/](?=\d))[a-z\d]+)*/gi;

const simplified = (text: string): string => asciiDigits(halfWidth(text));

/** The characters of a code that may be printed in groups, as `123 456` or `123-456`, and in any script's digits. */
export function charactersOf(text: string, { length, accepts }: CodeShape): string[] {
  const characters = [...withoutInvisibles(text).trim()].map((each) => (accepts(each) ? each : simplified(each)));
  const bare = [...characters.join("").replace(SEPARATOR, "")];
  // In some codes a dash is a character like any other.
  return bare.length !== length && characters.length <= length && characters.every(accepts) ? characters : bare;
}

/** The runs of words that pass a test and have only a space between them, each without its separators. */
function runsIn(message: string, isPart: (word: string) => boolean): string[] {
  const runs: string[] = [];
  let end = Number.NaN;
  for (const { 0: word, index } of message.matchAll(WORD)) {
    // Some senders put their initial first, as in `G-123456`.
    const spellings = [word, word.replace(/^[A-Z]+-/, "")].map((each: string) => each.replaceAll("-", ""));
    const part = spellings.find(isPart);
    if (!part) continue;
    runs.push((index === end + 1 && message[end] === " " ? runs.pop() : "") + part);
    end = index + word.length;
  }
  return runs;
}

/** What looks like a code in a message has a digit, or else is in capitals. */
function codesIn(text: string, { length, accepts }: CodeShape): string[] {
  // Full-width punctuation has no space after it, and is no mark within a number.
  const message = simplified(withoutInvisibles(text).replace(/[，：．]/g, "$& "))
    .replace(/\p{Zs}/gu, " ")
    .replace(/[\p{Pd}−]/gu, "-");
  for (const look of [/\d/, /\d|^[A-Z]+$/]) {
    const runs = runsIn(message, (word: string) => look.test(word) && accepts(word));
    const codes = new Set(runs.filter((run: string) => run.length === length));
    if (codes.size) return [...codes];
  }
  return [];
}

/** Reads a code or a part of one. From a longer text it takes the one whole code that the text has. */
export function readCode(text: string, shape: CodeShape): Reading<string, CodeProblem> {
  if (text.length > LONGEST_MESSAGE) return { problem: "too-long" };
  const characters = charactersOf(text, shape);
  const code = characters.join("");
  if (!code) return { problem: "empty" };
  const isAccepted = shape.accepts(code);
  if (isAccepted && characters.length <= shape.length) return { value: code };
  const [found, ...others] = codesIn(text, shape);
  if (!found) return { problem: isAccepted ? "too-long" : "wrong-character" };
  return others.length ? { problem: "ambiguous", candidates: [found, ...others] } : { value: found };
}
