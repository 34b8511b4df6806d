/**
 * Follows the group separators and labels that the field wrote through the visitor's edits. They are no part of what the
 * visitor says: `1,200` less its last digit is 120, whereas a typed `1,20` is 1.2.
 */

export type Range = [start: number, end: number];

export interface Decoration {
  start: number;
  text: string;
  isGroupMark: boolean;
}

export interface DecoratedText {
  text: string;
  decorations: Decoration[];
}

const DECORATING = ["group", "currency", "unit", "percentSign", "literal"];

export function decorated(parts: Intl.NumberFormatPart[]): DecoratedText {
  const decorations: Decoration[] = [];
  let text = "";
  for (const { type, value } of parts) {
    // In accounts, brackets are the minus sign.
    if (DECORATING.includes(type) && (type !== "literal" || !/[()]/.test(value)))
      decorations.push({ start: text.length, text: value, isGroupMark: type === "group" });
    text += value;
  }
  return { text, decorations };
}

/** The text after one edit, with the decorations that the edit left whole. `replaced` is what was selected before it. */
export function afterEdit(before: DecoratedText, text: string, replaced?: Range): DecoratedText {
  const old = before.text;
  const [from, to] = replaced ?? [old.length, 0];
  const shorter = Math.min(old.length, text.length);
  let head = 0;
  while (head < Math.min(from, shorter) && old[head] === text[head]) head++;
  let tail = 0;
  while (tail < Math.min(old.length - to, shorter - head) && old.at(-1 - tail) === text.at(-1 - tail)) tail++;
  const decorations = before.decorations.flatMap((each: Decoration) => {
    if (each.start + each.text.length <= head) return each;
    return each.start >= old.length - tail ? { ...each, start: each.start + text.length - old.length } : [];
  });
  return { text, decorations };
}

const without = (text: string, decorations: Decoration[]): string =>
  decorations.reduceRight(
    (rest: string, each: Decoration) => rest.slice(0, each.start) + rest.slice(each.start + each.text.length),
    text,
  );

/** The texts that the visitor may mean, the likeliest first. */
export function meantTexts({ text, decorations }: DecoratedText): string[] {
  const marks = decorations.filter(({ isGroupMark }: Decoration) => isGroupMark);
  const bare = without(text, decorations);
  // Letters that the visitor added may change the label, as from `m` to `mm`.
  const own = /[\p{L}\p{S}]/u.test(bare) ? without(text, marks) : bare;
  // A visitor who adds separators of their own carries on the field's grouping.
  const isRegrouped = marks.some((mark: Decoration) => own.includes(mark.text.replace(/\s/, " ")));
  return isRegrouped ? [own, text] : [own];
}
