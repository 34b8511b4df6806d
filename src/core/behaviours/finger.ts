/** A finger that lands on a part may be about to scroll. So Zag hears of the press only when that is ruled out. */
import type { PartProps } from "../declaration.js";
import { type Orientation, scrollsAcross } from "./dragged.js";

type Handler = (event: PointerEvent) => void;

/** How many pixels a finger moves before its direction counts. */
const SLOP = 10;
/** How many milliseconds a finger rests before it is holding a button down. */
const HOLD = 500;

/** The presses that a part is waiting on, which the parts around it must leave alone. */
const taken = new WeakSet<Event>();

/** Calls a handler with a press whose dispatch is over. */
function pressLate(handler: Handler, down: PointerEvent, element: Element): void {
  const get = (event: PointerEvent, key: keyof PointerEvent): unknown => {
    const member = key === "currentTarget" ? element : event[key];
    return typeof member === "function" ? member.bind(event) : member;
  };
  // A finger is captured anyway, and capturing one that has been lifted throws.
  element.setPointerCapture = (): void => undefined;
  handler(new Proxy(down, { get }));
  Reflect.deleteProperty(element, "setPointerCapture");
}

/** The press counts when the finger is lifted, and sooner if it is dragged along an `orientation`, or without one is held. */
function awaitIntent(props: PartProps, orientation?: Orientation): void {
  const handler = props.onPointerDown as Handler | undefined;
  if (!handler) return;
  props.onPointerDown = (down: PointerEvent): void => {
    if (down.pointerType !== "touch") return void handler(down);
    if (taken.has(down)) return;
    taken.add(down);
    const element = down.currentTarget as Element;
    const waiting = new AbortController();
    const timer = orientation ? undefined : setTimeout(decide, HOLD, true);

    function decide(isPress: boolean): void {
      waiting.abort();
      clearTimeout(timer);
      if (isPress && element.isConnected) pressLate(handler as Handler, down, element);
    }

    function follow({ type, pointerId, clientX, clientY }: PointerEvent): void {
      if (pointerId !== down.pointerId) return;
      const [x, y] = [Math.abs(clientX - down.clientX), Math.abs(clientY - down.clientY)];
      const [along, across] = orientation === "vertical" ? [y, x] : [x, y];
      if (type !== "pointermove") decide(type === "pointerup");
      else if (orientation && along > Math.max(across, SLOP)) decide(true);
    }

    // In the capture phase, so that the machine is ready for the rest of this very event.
    for (const type of ["pointermove", "pointerup", "pointercancel"] as const) {
      element.ownerDocument.defaultView?.addEventListener(type, follow, { capture: true, signal: waiting.signal });
    }
  };
}

/** For a part that is dragged in one direction. A swipe across it scrolls. */
export function dragsAlong(props: PartProps, orientation: Orientation): void {
  props.style = { ...(props.style as object), ...scrollsAcross(orientation) };
  awaitIntent(props, orientation);
}

/** For a button that acts as it goes down. */
export const pressesUnlessScrolled = (props: PartProps): void => awaitIntent(props);
