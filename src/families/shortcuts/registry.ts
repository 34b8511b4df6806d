/** Hears the keys of a window with one listener, and gives each press to at most one shortcut. */
import { windowOf } from "../../core/runtime/dom.js";
import { type Sequence, type Stroke, strokesOf } from "./keys.js";
import { isWithinReach, lineOf } from "./reach.js";
import { isTurnedOn, STORAGE_KEY } from "./single-keys.js";
import { belongsToFocus } from "./typing.js";

export interface Shortcut {
  element: HTMLElement;
  keys: Sequence[];
  /** Whether it acts again while its key is held down. */
  repeats?: boolean;
  press(): void;
  /** Single keys were turned on or off. */
  refresh(): void;
}

interface Match {
  shortcut: Shortcut;
  /** How many of its strokes have been pressed. */
  length: number;
  isWhole: boolean;
  /** The place of its last stroke among those that the press can stand for. */
  looseness: number;
}

/** The longest pause within a sequence. */
const PAUSE_MS = 2000;

const shortcuts = new Set<Shortcut>();
/** The presses of a sequence that is under way. */
let presses: Stroke[][] = [];
let lastPressAt = 0;

/** The longest start of a sequence with which the presses end. */
function matchOf(shortcut: Shortcut, sequence: Sequence): Match | [] {
  for (let length = Math.min(sequence.length, presses.length); length; length--) {
    const places = presses.slice(-length).map((press, index) => press.indexOf(sequence[index] as Stroke));
    if (places.includes(-1)) continue;
    if (!isTurnedOn(sequence, shortcut.element)) break;
    return { shortcut, length, isWhole: length === sequence.length, looseness: places.at(-1) as number };
  }
  return [];
}

/** The match that has gone furthest wins, then the one nearest to the focus, and then the first in the page. */
function bestOf(matches: Match[], event: KeyboardEvent): Match | undefined {
  const path = event.composedPath();
  const distance = ({ shortcut }: Match): number =>
    path.indexOf(lineOf(shortcut.element).find((each: Element) => path.includes(each)) as Element);
  const precedes = (a: Match, b: Match): boolean =>
    !!(a.shortcut.element.compareDocumentPosition(b.shortcut.element) & Node.DOCUMENT_POSITION_FOLLOWING);
  return matches
    .sort(
      (a: Match, b: Match) =>
        b.length - a.length ||
        +b.isWhole - +a.isWhole ||
        a.looseness - b.looseness ||
        distance(a) - distance(b) ||
        (precedes(a, b) ? -1 : 1),
    )
    .find(({ shortcut }: Match) => isWithinReach(shortcut.element, event));
}

function onKeyDown(event: KeyboardEvent): void {
  // Autofill sends an event without a key.
  if (!event.key || /^(Shift|Control|Alt|AltGraph|Meta|CapsLock)$/.test(event.key)) return;
  const strokes = strokesOf(event);
  const isTaken = event.defaultPrevented || belongsToFocus(event, strokes);
  if (isTaken || event.repeat || Date.now() - lastPressAt > PAUSE_MS) presses = [];
  if (isTaken) return;
  lastPressAt = Date.now();
  presses.push(strokes);
  const matches = [...shortcuts]
    .filter(({ element }: Shortcut) => windowOf(element) === event.currentTarget)
    .flatMap((shortcut: Shortcut) => shortcut.keys.flatMap((sequence: Sequence) => matchOf(shortcut, sequence)));
  const best = bestOf(matches, event);
  presses = best && !best.isWhole ? presses.slice(-best.length) : [];
  if (!best) return;
  event.preventDefault();
  if (best.isWhole && (!event.repeat || best.shortcut.repeats)) best.shortcut.press();
}

export function refreshShortcuts(): void {
  for (const shortcut of [...shortcuts]) shortcut.refresh();
}

/** Another tab may change the visitor's choice. */
function onStorage({ key }: StorageEvent): void {
  if (key === STORAGE_KEY) refreshShortcuts();
}

/** The shortcut works until the signal aborts. The window hears a key last, so any other listener can keep it. */
export function addShortcut(shortcut: Shortcut, signal: AbortSignal): void {
  const view = windowOf(shortcut.element);
  view.addEventListener("keydown", onKeyDown);
  view.addEventListener("storage", onStorage);
  shortcuts.add(shortcut);
  signal.addEventListener("abort", () => shortcuts.delete(shortcut));
}
