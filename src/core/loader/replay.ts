/** Holds back the events that come while a host's code still loads, and dispatches them again in their order. */
import type { Instance } from "../contract.js";
import { closest } from "./dom.js";
import { type Slot, started, wake } from "./slots.js";

const KEYS = /^(.|Enter|Escape|Arrow.*|Home|End|Page.*|Backspace)$/u;
/** Any other key edits the text, which the host takes over as it starts. */
const KEYS_IN_TEXT = /^(Enter|Escape|Arrow(Up|Down))$/;
const LETTER = /^\S$/u;
const SUBMITS_ON_ENTER = ":is(input,[role=slider],[role=radio]):not(button,[type=button],[type=submit],[type=reset])";
const DEFAULT_BUTTON = ":default:not(option,[type=checkbox],[type=radio])";
const NATIVE = "a[href]:not([role]),input[type]:not([data-partwise-made]),select,textarea,label";

/** By slot, how many of its events are held. Later keys and commands must queue behind them. */
const counts = new Map<Slot, number>();
/** By the element that had the focus, the slots for which something was held. Keys that follow are meant for them. */
const heldAt = new WeakMap<EventTarget, Slot[]>();
let wasTyping = false;
let isReplaying = false;
let heldSubmit: Element | undefined;
let replaying: Promise<unknown> = Promise.resolve();

export const hasHeld = (slot: Slot): boolean => !isReplaying && !!counts.get(slot);

export const heldSlots = (): Slot[] => [...counts.keys()].filter(hasHeld);

export const slotsHeldAt = (target: EventTarget): Slot[] => heldAt.get(target)?.filter(hasHeld) ?? [];

/** Whether a key can be pressed again by script. Tab, a shortcut and composed text cannot. */
export const isRepeatable = ({ key, ctrlKey, metaKey, isComposing }: KeyboardEvent, keys = KEYS): boolean =>
  keys.test(key) && !ctrlKey && !metaKey && !isComposing;

function count(slots: Slot[], change: number): void {
  for (const slot of slots) {
    const total = (counts.get(slot) ?? 0) + change;
    if (total) counts.set(slot, total);
    else counts.delete(slot);
  }
}

/** Whether a click or key is meant for a part, and not for a native control or the page's own content. */
export function isForPart(event: Event, target: HTMLElement): boolean {
  const { key } = event as KeyboardEvent;
  const keys = target.matches?.("input:is([type=text],[type=tel],[type=password])") ? KEYS_IN_TEXT : KEYS;
  if (event.type === "keydown" && !isRepeatable(event as KeyboardEvent, keys)) return false;
  // It might be enabled again by the time of the replay.
  if (closest(target, "[data-scope][data-disabled='']")) return false;
  // A label leaves a button inside it alone.
  const native = closest(target, "label button") ? null : closest<HTMLLabelElement>(target, NATIVE);
  if (native && (native.localName !== "label" || native.control?.hasAttribute("type"))) return false;
  // Only one that is a part itself may open something. Any other just takes the focus and the text.
  const editor = closest(native?.control ?? target, "input:not([type]),[contenteditable]");
  if (editor && (key || !editor.hasAttribute("data-part"))) return false;
  const part = closest(target, "[data-part]");
  return part === target || part?.matches("[data-part$=content],[data-part=remote]") === false;
}

/** Runs an action after those that were queued before it, once the slots have started. */
export function queue(slots: Slot[], action: () => void, pause: () => Promise<unknown> = nextTask): void {
  count(slots, 1);
  wasTyping = false;
  replaying = Promise.all([replaying, ...slots.map(started)])
    .then(pause)
    .then(() => {
      isReplaying = true;
      action();
    })
    .catch(reportError)
    .then(() => {
      isReplaying = false;
      count(slots, -1);
    });
}

export function hold(event: Event, target: HTMLElement, waiting: Slot[]): void {
  event.preventDefault();
  event.stopImmediatePropagation();
  // A double click must not post twice.
  if (event.type === "submit" && heldSubmit === target) return;
  if (event.type === "submit") heldSubmit = target;
  const focused = expectKeys(target, waiting);
  const { key } = event as KeyboardEvent;
  queue(waiting, () => replay(event, target, waiting, focused), key && !wasTyping ? focusMoves : nextTask);
  wasTyping = LETTER.test(key);
}

/** Starts a slot and uses it, ahead of the keys that are pressed near an element until then. */
export function summon(slot: Slot, near: Element, use: (instance: Instance) => void): void {
  const action = (): void => void (slot.instance && use(slot.instance));
  wake(slot);
  expectKeys(near, [slot]);
  if (slot.loading || hasHeld(slot)) queue([slot], action);
  else queueMicrotask(action);
}

/** Sends the keys that are pressed from now on to these slots, until the focus moves. Returns what has the focus. */
function expectKeys(near: Element, slots: Slot[]): Element {
  const focused = focusNear(near) ?? near;
  heldAt.set(focused, slots);
  return focused;
}

/** By then a host has taken over what was typed. */
const nextTask = (): Promise<unknown> => new Promise((resolve: (value: unknown) => void) => setTimeout(resolve));

/** A machine moves the focus in a later frame, and a key must go where it then is. */
async function focusMoves(): Promise<void> {
  for (let frames = 0; frames < 2; frames++) await new Promise(requestAnimationFrame).then(nextTask);
}

const focusNear = (element: Element): HTMLElement | null =>
  (element.getRootNode() as Document).activeElement as HTMLElement | null;

function replay(event: Event, target: HTMLElement, slots: Slot[], focusedThen: Element | null): void {
  if (event.type === "submit") {
    heldSubmit = undefined;
    HTMLFormElement.prototype.requestSubmit.call(target, (event as SubmitEvent).submitter);
    return;
  }
  const { key = "" } = event as KeyboardEvent;
  const focused = focusNear(target);
  // A submenu may be written beside the menu that opened it.
  const isInHost =
    !!closest(focused, "[role=menu]") ||
    slots.some(({ element }: Slot) => Node.prototype.contains.call(element, focused));
  const hasMovedOn = !!focused && focused !== focusedThen && !isInHost && focused !== target.ownerDocument.body;
  const isLetter = LETTER.test(key);
  // A popup would take the focus from someone who no longer waits for it. A letter opens none.
  if (hasMovedOn && !isLetter && closest(target, "[aria-haspopup],[role=combobox]")) return;
  const receiver = key && isInHost ? (focused as HTMLElement) : target;
  const send = (type: string): boolean => receiver.dispatchEvent(new (event.constructor as typeof Event)(type, event));
  // A machine takes a letter only while it believes that it has the focus.
  const feign = (type: string): unknown => hasMovedOn && isLetter && target.dispatchEvent(new FocusEvent(type));
  feign("focusin");
  const isAllowed = send(event.type);
  feign("focusout");
  if (!isAllowed) return;
  if (key === "Enter" && receiver.matches(SUBMITS_ON_ENTER)) {
    if (send("keypress")) (receiver as HTMLInputElement).form?.querySelector<HTMLElement>(DEFAULT_BUTTON)?.click();
  } else if (key && receiver === focused && receiver.matches(":read-write")) edit(receiver, key);
  else if (key === "Enter" || key === " ") receiver.click();
}

/** A key that a script sends edits nothing. Unlike a new value, these commands fire `input` and can be undone. */
function edit({ ownerDocument: page }: Element, key: string): void {
  if (key === "Backspace") page.execCommand("delete");
  else if (/^(.|Enter)$/u.test(key)) page.execCommand("insertText", false, key === "Enter" ? "\n" : key);
}
