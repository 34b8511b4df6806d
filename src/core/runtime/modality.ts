/**
 * Zag stops telling the keyboard from the pointer at `beforeunload`. A download link or a cancelled visit fires that
 * event too, and leaves the page in use with no focus rings.
 */
import { listenerMap, trackInteractionModality } from "@zag-js/focus-visible";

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
