/** What an edit makes of a text and its caret. It needs no DOM. */
import { isSignificant } from "./plain-text.js";
import type { Arranged, Format } from "./types.js";

export interface TextState {
  value: string;
  selection: readonly [from: number, to: number];
}

const withCaret = (value: string, caret: number): TextState => ({ value, selection: [caret, caret] });

/** The caret stands before the last `count` of the visitor's characters: next to them, or to the one before. */
function caretIn({ text, slots }: Arranged, count: number, staysAhead: boolean): number {
  if (!count) return text.length;
  const previous = slots.at(-count - 1);
  return staysAhead || previous === undefined ? (slots.at(-count) ?? 0) : previous + 1;
}

/** Puts `data` in place of the selection. A text that does not fit keeps all that the visitor entered. */
export function replace(format: Format, { value, selection: [from, to] }: TextState, data: string): TextState {
  const [head, rest] = [value.slice(0, from), value.slice(to)];
  const before = format.arrange(value);
  const isArranged = before?.text === value;
  // The field's own separators move with an edit, and must not be what makes it wrong.
  const tail = isArranged ? before.slots.flatMap((slot: number) => (slot < to ? [] : value[slot])).join("") : rest;
  const loosen = (text: string): string => (isArranged ? format.loosen(text) : text);
  const next = format.arrange(head + data + tail) ?? format.arrange(loosen(head) + data + tail);
  if (!next) {
    const start = loosen(head) + data.replace(/\s/g, " ");
    return withCaret(start + loosen(rest), start.length);
  }
  const endsGroup = !!data && !isSignificant(data.slice(-1));
  return withCaret(next.text, caretIn(next, [...tail].filter(isSignificant).length, endsGroup));
}

/** Deletes the selection. A separator would only come back, so the character beyond it goes with it. */
export function remove(format: Format, state: TextState, isForward: boolean): TextState {
  const { value } = state;
  const [from, to] = state.selection;
  const next = replace(format, state, "");
  if (format.arrange(next.value)?.slots.length === 0) return withCaret("", 0);
  if (next.value !== value) return next;
  if (isForward ? to >= value.length : from <= 0) return withCaret(value, to);
  return remove(format, { value, selection: isForward ? [from, to + 1] : [from - 1, to] }, isForward);
}
