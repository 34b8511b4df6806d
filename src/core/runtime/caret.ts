/** Keeps the caret where the visitor left it, when the page rewrites or replaces an input and its text comes back. */
type Caret = Pick<HTMLInputElement, "value" | "selectionStart" | "selectionEnd" | "selectionDirection">;

const noted = new WeakMap<Element, Caret>();

/** Before a write to an input, which moves its caret to the end. */
export function noteCaret(input: Element): void {
  if (noted.has(input) || !input.matches(":focus")) return;
  const { value, selectionStart, selectionEnd, selectionDirection } = input as HTMLInputElement;
  noted.set(input, { value, selectionStart, selectionEnd, selectionDirection });
  setTimeout(() => noted.delete(input));
}

/** Gives an input the caret that it had before such writes, or that of the input which it replaces. */
export function restoreCaret(element: Element, replaced?: Element): void {
  const input = element as HTMLInputElement;
  const caret = (replaced as Caret | undefined) ?? noted.get(input);
  noted.delete(input);
  if (caret?.selectionStart == null || input.selectionStart == null || caret.value !== input.value) return;
  // Setting the same selection again could end a composition.
  if (caret.selectionStart !== input.selectionStart || caret.selectionEnd !== input.selectionEnd)
    input.setSelectionRange(caret.selectionStart, caret.selectionEnd, caret.selectionDirection ?? undefined);
}
