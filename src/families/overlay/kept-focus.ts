/** What a dialog has set going often replaces or removes its opener a moment after the focus has gone back there. */
import { windowOf } from "../../core/runtime/dom.js";
import { activeElementOf } from "../../core/runtime/focus.js";
import { controlAt, type OpenerPlace, placeOf, twinAt } from "./opener-place.js";

/** A swap that comes later than this is taken for one that the page started. */
const ANSWER_MS = 10_000;

let watching: AbortController | undefined;

/** Until the visitor's next key, press or scroll, puts a focus that a swap drops on the control that took its place. */
export function keepFocusInPlace(root: Node): void {
  watching?.abort();
  const page = root.ownerDocument ?? (root as Document);
  const view = windowOf(page.body);
  const { pathname } = view.location;
  const listening = new AbortController();
  const { signal } = listening;
  let focused: HTMLElement | null = null;
  let place: OpenerPlace | undefined;
  watching = listening;

  function note(): void {
    const active = activeElementOf(root);
    if (!active || active === page.body) return;
    focused = active;
    place = placeOf(active);
  }

  /** A focus that was taken off a control which is still there was not dropped by a swap. */
  function onFocusOut(): void {
    queueMicrotask(() => {
      // Turbo disables a submit button while its form is on the way.
      const isUsable = focused?.isConnected && !focused.matches(":disabled");
      if (isUsable && activeElementOf(root) !== focused) place = undefined;
    });
  }

  function restore(): void {
    if (view.location.pathname !== pathname) listening.abort();
    const isDropped = page.activeElement === page.body && !focused?.isConnected;
    if (signal.aborted || !isDropped || !place) return;
    (twinAt(place) ?? controlAt(place, () => false))?.focus();
  }

  // The swapping library, and the hosts around the control, get the first try.
  const observer = new MutationObserver(() => focused?.isConnected || setTimeout(restore));
  observer.observe(root, { childList: true, subtree: true });
  const timer = setTimeout(() => listening.abort(), ANSWER_MS);
  signal.addEventListener("abort", () => {
    observer.disconnect();
    clearTimeout(timer);
    focused = null;
    place = undefined;
  });
  root.addEventListener("focusin", note, { capture: true, signal });
  root.addEventListener("focusout", onFocusOut, { capture: true, signal });
  for (const type of ["keydown", "pointerdown", "wheel"])
    view.addEventListener(type, () => listening.abort(), { capture: true, signal });
  note();
}
