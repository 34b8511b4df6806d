/**
 * A field may grow or shrink as it loses the focus to a press. The button under the pointer then moves, and the release
 * misses it. Capturing the pointer keeps the click with the button.
 */
import { closest } from "../../runtime/dom.js";
import { activeElementOf } from "../../runtime/focus.js";
import { HOSTS } from "../../runtime/ownership.js";

/** How far the pointer may slip, in pixels. Beyond it the visitor may be dragging away to call the click off. */
const SLIP = 6;

export function steadyPress(event: Event): void {
  const { target, pointerId, pointerType, clientX, clientY, isTrusted } = event as PointerEvent;
  const pressed = closest(target, "button,a[href],input[type=submit],input[type=reset]");
  const host = pressed && closest(activeElementOf(pressed), HOSTS);
  if (!host || host.contains(pressed) || pointerType === "touch" || !isTrusted) return;
  const onMove = (move: PointerEvent): void => {
    if (Math.hypot(move.clientX - clientX, move.clientY - clientY) > SLIP) pressed.releasePointerCapture(pointerId);
  };
  const button = pressed as HTMLElement;
  button.setPointerCapture(pointerId);
  button.addEventListener("pointermove", onMove);
  button.addEventListener("lostpointercapture", () => button.removeEventListener("pointermove", onMove), {
    once: true,
  });
}
