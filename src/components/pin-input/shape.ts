/** What a code looks like in this field, and how it lies in the boxes. */
import { type CodeShape, charactersOf } from "../../core/text/codes.js";
import type { PinHost } from "./types.js";

const CHARACTERS = { numeric: /^\d+$/, alphabetic: /^[a-z]+$/i, alphanumeric: /^[a-z\d]+$/i };

/** A pattern may describe each character, or the whole code. */
function matches(pattern: string, text: string): boolean {
  const forEach = new RegExp(pattern);
  return [...text].every((character: string) => forEach.test(character)) || new RegExp(`^(?:${pattern})$`).test(text);
}

export function shapeOf(host: PinHost): CodeShape {
  const { pattern, type = "numeric" } = host.options;
  return {
    length: host.parts("input").length,
    accepts: (text: string) => (pattern ? matches(pattern, text) : CHARACTERS[type].test(text)),
  };
}

/** What is too long for the boxes stays in the last one, so that it is not cut short unseen. */
export const fitted = (characters: string[], count: number): string[] =>
  characters.length > count ? [...characters.slice(0, count - 1), characters.slice(count - 1).join("")] : characters;

export function boxesFor(code: string, host: PinHost): string[] {
  const shape = shapeOf(host);
  return fitted(charactersOf(code, shape), shape.length);
}
