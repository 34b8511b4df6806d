/** How long a screen reader on a busy machine may need to follow the focus. */
const GRACE = 500;

/**
 * Orca says nothing of a focus that leaves an element as it turns inert. This calls back when it is safe to make it so,
 * and at the latest on the visitor's next key or press.
 */
export function afterFocusIsHeard(page: Document, then: () => void): void {
  const listening = new AbortController();
  function end(): void {
    if (listening.signal.aborted) return;
    listening.abort();
    then();
  }
  for (const type of ["keydown", "pointerdown"])
    page.addEventListener(type, end, { capture: true, signal: listening.signal });
  requestAnimationFrame(() => setTimeout(end, GRACE));
}
