/** Tells the parts of a host that has just started what the pointer did while its code was on the way. */
import type { AnyTypes, Host } from "../declaration.js";
import { contains } from "./dom.js";
import { activeElementOf } from "./focus.js";
import type { BoundPart } from "./parts.js";
import { missedPointers, type Press } from "./pointer.js";

const COPIED = "pointerId pointerType isPrimary button buttons pressure altKey ctrlKey metaKey shiftKey".split(" ");

/** A machine takes an event, and a host renders the result, over several microtasks. This is more than they need. */
const MICROTASKS_PER_EVENT = 16;

/** It waits for no task, so that no new event and no held submit can come between two copies. */
async function machineFollows(): Promise<void> {
  for (let turn = 0; turn < MICROTASKS_PER_EVENT; turn++) await undefined;
}

/** `shift` is how far the host has moved in the window since the event. */
function copyOf(event: PointerEvent, { type = event.type, bubbles = false, shift = { x: 0, y: 0 } }): PointerEvent {
  const copied = Object.fromEntries(COPIED.map((name: string) => [name, event[name as keyof PointerEvent]]));
  const point = { clientX: event.clientX + shift.x, clientY: event.clientY + shift.y };
  return new PointerEvent(type, { ...copied, ...point, bubbles, cancelable: true });
}

/** Sends an event up through these parts, and no further, since the page has heard the original. */
function sendThrough(path: HTMLElement[], event: PointerEvent): void {
  const stop = (): void => event.stopPropagation();
  path.at(-1)?.addEventListener(event.type, stop);
  // Capturing a finger that has been lifted throws.
  for (const element of path) element.setPointerCapture = (): void => undefined;
  path[0]?.dispatchEvent(event);
  for (const element of path) Reflect.deleteProperty(element, "setPointerCapture");
  path.at(-1)?.removeEventListener(event.type, stop);
}

const hasEnded = ({ events }: Press): boolean => /up|cancel/.test(`${events.at(-1)?.type}`);

const innermostFirst = (a: BoundPart, b: BoundPart): number => (contains(a.element, b.element) ? 1 : -1);

async function replayPress({ element }: Host<AnyTypes>, parts: BoundPart[], press: Press): Promise<void> {
  const pressed = parts.filter((part) => part.listeners && contains(part.element, press.target)).sort(innermostFirst);
  const taker = pressed.find(({ listeners }: BoundPart) => listeners?.has("onPointerDown"))?.element;
  if (!taker) return;
  const path = pressed.map((part: BoundPart) => part.element);
  const { x, y } = Element.prototype.getBoundingClientRect.call(element);
  const shift = { x: x - press.origin.x, y: y - press.origin.y };
  // A part that limits scrolling by touch is one to drag. Its machine follows the pointer on the document.
  const isDragged = !!taker.style.touchAction;
  // One that lets a finger scroll across it spends a move or the release on deciding, before its machine listens.
  const decidesFirst = taker.style.touchAction.startsWith("pan");
  for (const event of press.events) {
    const isMove = event.type === "pointermove";
    const sendToDocument = (): unknown => element.ownerDocument.dispatchEvent(copyOf(event, { shift }));
    if (!isMove) sendThrough(path, copyOf(event, { shift, bubbles: true }));
    else if (decidesFirst) sendToDocument();
    if (decidesFirst) await machineFollows();
    if (event.type !== "pointerdown" && isDragged) sendToDocument();
    await machineFollows();
  }
}

/** A press takes the focus, at once or in the next frame. A visitor who has moved on must keep theirs. */
function keepFocusOutside(host: HTMLElement): () => void {
  const focused = activeElementOf(host);
  const hasMovedOn = focused && !contains(host, focused) && !contains(focused, host);
  const giveBack = (): void => {
    if (hasMovedOn && contains(host, activeElementOf(host))) focused.focus({ preventScroll: true });
  };
  return (): void => {
    giveBack();
    requestAnimationFrame(giveBack);
  };
}

function replayHover(parts: BoundPart[], hover: PointerEvent): void {
  for (const { element, listeners } of parts) {
    if (!listeners || !contains(element, hover.target as Node) || !element.matches(":hover")) continue;
    for (const type of ["pointerover", "pointerenter", "pointermove"]) element.dispatchEvent(copyOf(hover, { type }));
  }
}

export async function replayPointer(host: Host<AnyTypes>, parts: BoundPart[]): Promise<void> {
  const { hover, presses = [] } = missedPointers.get(host) ?? {};
  missedPointers.delete(host);
  for (const press of presses) {
    const restoreFocus = hasEnded(press) && keepFocusOutside(host.element);
    await replayPress(host, parts, press);
    if (restoreFocus) restoreFocus();
  }
  if (hover && hover.pointerType !== "touch") replayHover(parts, hover);
}
