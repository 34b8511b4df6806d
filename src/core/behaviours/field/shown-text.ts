import { setUnwatched } from "./assignment.js";

/** The text that each input was last given to show. Any other text in it is someone else's. */
export const shownTexts = new WeakMap<Element, string>();

/** Assigning the same text again would move the caret. */
export function showText(input: HTMLElement, text: string): void {
  const control = input as HTMLInputElement;
  if (control.value !== text) setUnwatched(control, "value", text);
  shownTexts.set(control, control.value);
}
