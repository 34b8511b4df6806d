/** Reads shortcuts from `data-keys` and from key presses, into one spelling that compares as text. */
import type { OptionDetails } from "../../core/declaration.js";

/** One press: its modifiers in the order of `MODIFIERS`, then its key, in lower case and with spaces between them. */
export type Stroke = string;
/** The presses that make one shortcut. */
export type Sequence = Stroke[];

const MODIFIERS = ["ctrl", "alt", "shift", "meta"] as const;
type Held = Record<(typeof MODIFIERS)[number], boolean>;

const ALIASES = new Map(
  Object.entries({
    control: "ctrl",
    option: "alt",
    cmd: "meta",
    command: "meta",
    esc: "escape",
    return: "enter",
    del: "delete",
    up: "arrowup",
    down: "arrowdown",
    left: "arrowleft",
    right: "arrowright",
    comma: ",",
    plus: "+",
  }),
);
const KEY =
  /^(.|f([1-9]|1[0-2])|arrow(up|down|left|right)|page(up|down)|home|end|enter|escape|space|backspace|delete|insert)$/u;
/** Modifiers, a key, and what parts it from the next. */
const STEP = /((?:[a-z]+\+)*)([a-z\d]+|\S)(\s*,\s*(?=\S)|\s+|$)/guy;

export const isApple = (): boolean => /mac|iphone|ipad/i.test(navigator.platform);

const spell = (held: Partial<Held>, key: string): Stroke => [...MODIFIERS.filter((name) => held[name]), key].join(" ");

function readStep(modifiers: string, key: string, apple: boolean): Stroke | undefined {
  const usual = (word: string): string => ALIASES.get(word) ?? word;
  const names =
    modifiers.match(/\w+/g)?.map((word) => (word === "mod" ? (apple ? "meta" : "ctrl") : usual(word))) ?? [];
  if (!KEY.test(usual(key)) || names.some((name: string) => !MODIFIERS.includes(name as never))) return;
  return spell(Object.fromEntries(names.map((name: string) => [name, true])), usual(key));
}

/** The alternatives in a text such as `mod+k, g o`. Returns nothing if any part of it cannot be read. */
export function parseKeys(text: string, apple = isApple()): Sequence[] | undefined {
  const rest = text.trim().toLowerCase();
  const alternatives: Sequence[] = [[]];
  let length = 0;
  for (const [all, modifiers = "", key = "", separator = ""] of rest.matchAll(STEP)) {
    const stroke = readStep(modifiers, key, apple);
    if (!stroke) return;
    alternatives.at(-1)?.push(stroke);
    if (separator.includes(",")) alternatives.push([]);
    length += all.length;
  }
  return length && length === rest.length ? alternatives : undefined;
}

/** Its value is the text, which is empty for no shortcut. */
export const keysOption: OptionDetails<string> = {
  type: "string",
  parse: (text: string) => (/^(off|false)$/i.test(text) ? "" : parseKeys(text) && text),
  expected: 'keys such as "mod+k", "g o" or "n, /", or "off"',
};

export const keyOf = (stroke: Stroke): string => stroke.slice(stroke.lastIndexOf(" ") + 1);

/** Whether it has only keys that write text, which speech input and a slip of the hand can press. */
export const isSingleKeys = (sequence: Sequence): boolean =>
  sequence.every((stroke: Stroke) => /^(shift )?(.|space)$/u.test(stroke));

/** AltGr writes a character. Windows reports it as Ctrl and Alt, and takes those two for it. */
export function isAltGraph(event: KeyboardEvent, apple = isApple()): boolean {
  const isCharacter = /^[^a-z\d ]$/iu.test(event.key) && !/^[^\p{sc=Latin}\P{L}]$/u.test(event.key);
  return !apple && (event.getModifierState("AltGraph") || (event.ctrlKey && event.altKey && isCharacter));
}

/** The Latin letter or the digit on a key, where the layout or a modifier makes it write something else. */
function capOf({ key, code, altKey, ctrlKey, metaKey, shiftKey }: KeyboardEvent, apple: boolean): string | undefined {
  if (/^[a-z\d]$/i.test(key)) return;
  const isOtherScript = /^[\p{L}\p{M}]+$/u.test(key) && !/\p{sc=Latin}/u.test(key);
  if (/^Key.$/.test(code) && (isOtherScript || (apple && altKey))) return code.at(-1)?.toLowerCase();
  if (/^Digit.$/.test(code) && (altKey || ctrlKey || metaKey || shiftKey)) return code.at(-1);
}

/** All that a press can stand for, the most exact first. */
export function strokesOf(event: KeyboardEvent, apple = isApple()): Stroke[] {
  const key = event.key === " " ? "space" : event.key.toLowerCase();
  if (isAltGraph(event, apple)) return [key];
  const held: Held = { ctrl: event.ctrlKey, alt: event.altKey, shift: event.shiftKey, meta: event.metaKey };
  const strokes = [spell(held, key)];
  // Layouts differ in the signs and digits that need Shift, or Option on a Mac.
  if (/^\P{L}$/u.test(key)) strokes.push(spell({ ...held, shift: false, alt: held.alt && !apple }, key));
  const cap = capOf(event, apple);
  return cap ? [...strokes, spell(held, cap)] : strokes;
}
