/** Reads a pattern such as `(999) 999-9999`, and fits a text to it without dropping any of the text. */
import { isSignificant } from "../../families/formatted/plain-text.js";
import type { Fit } from "./types.js";

/** A place for one of the visitor's characters, or a fixed character. */
export type Token = RegExp | string;

export const DIGIT = /\d/;
const LETTER = /\p{L}/u;
const PLACES: Record<string, RegExp> = { 9: DIGIT, a: LETTER, "*": /[\p{L}\d]/u };

export const isFixed = (token?: Token): token is string => typeof token === "string";

/** The alternatives of a mask. Returns nothing if one of them has no place to fill. */
export function parsePatterns(mask: string): Token[][] | undefined {
  const patterns: Token[][] = [[]];
  for (const [piece, escaped] of mask.matchAll(/\\(.)|./gs)) {
    if (piece === "|") patterns.push([]);
    else patterns.at(-1)?.push(escaped ?? PLACES[piece] ?? piece);
  }
  return patterns.some((pattern: Token[]) => pattern.every(isFixed)) ? undefined : patterns;
}

export const exampleOf = (pattern: Token[]): string =>
  pattern
    .map((token: Token) => (isFixed(token) ? token : token === DIGIT ? "0" : token === LETTER ? "A" : "X"))
    .join("");

/** The fixed characters from a place in a pattern up to the next place to fill. */
function fixedRun(pattern: Token[], start: number): string[] {
  const end = pattern.findIndex((token: Token, index: number) => index >= start && !isFixed(token));
  return pattern.slice(start, end < 0 ? undefined : end) as string[];
}

/**
 * Fixed characters may be typed or left out, and spaces may stand anywhere. Other punctuation is taken only where the
 * pattern has a separator, since `12.345` is not `123.45`.
 */
export function fitPattern(pattern: Token[], given: string): Fit | undefined {
  const slots: number[] = [];
  let text = "";
  for (const character of given.split("")) {
    const run = fixedRun(pattern, text.length);
    const typed = run.findIndex((fixed: string) => fixed.toLowerCase() === character.toLowerCase());
    const isNext = typed >= 0 && !(isSignificant(character) && run.slice(0, typed).some(isSignificant));
    const place = pattern[text.length + run.length] as RegExp | undefined;
    if (character === " " && !text) continue;
    if (isNext) text += run.slice(0, typed + 1).join("");
    else if (place?.test(character)) {
      // A prefix that was begun must be finished: `+47` is not `+1 47`.
      if (text && !slots.length && run.some(isSignificant)) return;
      text += run.join("");
      slots.push(text.length);
      text += character;
    } else if (isSignificant(character)) return;
    else if (character !== " ") {
      if (!standsForSeparator(character, slots.length ? run[0] : undefined, text)) return;
      if (slots.at(-1) === text.length - 1) text += run[0];
    }
  }
  const rest = fixedRun(pattern, text.length);
  const isComplete = text.length + rest.length === pattern.length;
  return { text: isComplete ? text + rest.join("") : text, slots, isComplete };
}

/** Whether a mark is one that people write between groups, and stands at the end of a group. */
function standsForSeparator(mark: string, next: string | undefined, text: string): boolean {
  const isAtGap = next === undefined ? text.endsWith(" ") : !isSignificant(next);
  return isAtGap && /[-./,:]/.test(mark);
}

/** The first alternative that a text completes, or else the first that it starts. */
export function fitPatterns(patterns: Token[][], text: string): Fit | undefined {
  const fits = patterns.flatMap((pattern: Token[]) => fitPattern(pattern, text) ?? []);
  return fits.find(({ isComplete }: Fit) => isComplete) ?? fits[0];
}

export const filledIn = ({ text, slots }: Fit): string => slots.map((slot: number) => text[slot]).join("");
