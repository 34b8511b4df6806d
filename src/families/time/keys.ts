/** Up and Down change the piece of a time that the caret is in, as they change a field of a native input. */
import { announce } from "../../core/behaviours/announce.js";
import { showText } from "../../core/behaviours/field/shown-text.js";
import { DAY, type Direction, HOUR, isInRange, MINUTE, moved, onStep, SECOND } from "./clock.js";
import { hasTwelveHours, piecesOfTime, textOfTime } from "./notation.js";
import type { TimeField, TimeReading } from "./reading.js";

const AMOUNTS = { hour: HOUR, minute: MINUTE, second: SECOND, fractionalSecond: 1, dayPeriod: DAY / 2 };
const NUMBERS = ["hour", "minute", "second", "fractionalSecond"] as const;
const DIRECTIONS: Record<string, Direction> = { ArrowUp: 1, ArrowDown: -1 };

type Piece = keyof typeof AMOUNTS;

function pieceAtCaret({ value, selectionStart, selectionEnd }: HTMLInputElement, locale: string): Piece {
  const caret = selectionStart ?? 0;
  const numbers = [...value.matchAll(/\p{Nd}+/gu)];
  // Tab selects all.
  if (!caret && selectionEnd === value.length) return "hour";
  // Where no space follows "午後", it ends where the hour begins.
  const isInWord = caret !== selectionEnd && !/\p{Nd}/u.test(value.slice(caret, selectionEnd ?? 0));
  const place = numbers.findIndex(({ 0: digits, index }) => caret >= index && caret <= index + digits.length);
  if ((place < 0 || isInWord) && hasTwelveHours(locale)) return "dayPeriod";
  return NUMBERS[place < 0 ? numbers.length - 1 : place] ?? "hour";
}

function stepped(time: number | undefined, piece: Piece, direction: Direction, { limits }: TimeField): number {
  if (time === undefined) return moved((limits.min ?? new Date().getHours() * HOUR) - 1, 1, limits);
  // Without a step, the last time of a range would end in 59.999 seconds.
  const grid = {
    ...limits,
    step: limits.step ?? Math.min(AMOUNTS[piece], MINUTE),
    base: limits.step ? limits.base : time,
  };
  if (piece !== "dayPeriod") return moved(time, direction * AMOUNTS[piece], grid);
  const opposite = onStep((time + DAY / 2) % DAY, direction, grid);
  return isInRange(opposite, limits) ? opposite : time;
}

/** Handles a key in an input whose text reads as `reading`. Returns the time that it then shows, if the key is a step. */
export function stepByKey(event: KeyboardEvent, reading: TimeReading, field: TimeField): number | undefined {
  const input = event.target as HTMLInputElement;
  const direction = DIRECTIONS[event.key];
  const isModified = event.altKey || event.ctrlKey || event.metaKey || event.shiftKey;
  if (!direction || isModified || event.defaultPrevented || event.isComposing || input.readOnly) return;
  event.preventDefault();
  // Text that is no time is the visitor's to mend.
  if (reading.problem) {
    announce(input, reading.problem, input);
    return;
  }
  const piece = pieceAtCaret(input, field.notation.locale);
  const time = stepped(reading.time, piece, direction, field);
  const text = textOfTime(time, field.notation);
  showText(input, text);
  let start = 0;
  for (const { type, value } of piecesOfTime(time, field.notation)) {
    if (type === piece) input.setSelectionRange(start, start + value.length);
    start += value.length;
  }
  announce(input, text, input);
  return time;
}
