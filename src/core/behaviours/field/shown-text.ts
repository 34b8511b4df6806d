/** The text that each input was last given to show. Any other text in it is someone else's. */
export const shownTexts = new WeakMap<Element, string>();

/** Assigning the same text again would move the caret. */
export function showText(input: HTMLElement, text: string): void {
  const control = input as HTMLInputElement;
  // The prototype's setter passes by those who watch for a script's assignments.
  if (control.value !== text) Reflect.set(Object.getPrototypeOf(control), "value", text, control);
  shownTexts.set(control, control.value);
}
