/**
 * Zag stops telling the keyboard from the pointer at `beforeunload`. A download link or a cancelled visit fires that
 * event too, and leaves the page in use with no focus rings.
 */
import {
  getInteractionModality,
  listenerMap,
  setInteractionModality,
  trackInteractionModality,
} from "@zag-js/focus-visible";

let isListening = false;

/** Subscribing is what makes Zag add its listeners again. They outlast the subscription. */
function resume(): void {
  const unsubscribe = trackInteractionModality({ onChange: (): void => undefined });
  unsubscribe();
}

export function keepFollowingKeyboard(): void {
  if (isListening || !listenerMap.has(window)) return;
  isListening = true;
  addEventListener("beforeunload", () => setTimeout(resume));
}

/** Zag has not heard the key that brought the focus before its code came. The browser has. */
export function takeModalityFrom(focused: Element): void {
  if (!getInteractionModality() && focused.matches(":focus-visible")) setInteractionModality("keyboard");
}
