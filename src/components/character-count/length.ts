/** The length of a text, in each of the ways that browsers and servers count it. */

export const UNITS = ["utf-16", "code-point", "grapheme", "byte"] as const;

export type Unit = (typeof UNITS)[number];

let segmenter: Intl.Segmenter | undefined;

const COUNTERS: Record<Unit, (text: string) => number> = {
  "utf-16": (text: string) => text.length,
  "code-point": (text: string) => [...text].length,
  grapheme(text: string): number {
    segmenter ??= new Intl.Segmenter();
    let count = 0;
    for (const _ of segmenter.segment(text)) count++;
    return count;
  },
  byte: (text: string) => new TextEncoder().encode(text).length,
};

/** `isPosted` counts the text as a form sends it, with CR LF for each line break. */
export const lengthOf = (text: string, unit: Unit, isPosted: boolean): number =>
  COUNTERS[unit](isPosted ? text.replace(/\r?\n/g, "\r\n") : text);
