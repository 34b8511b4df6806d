/** Waits until htmx or Turbo has done with an answer what it is going to do. */
import type { LibraryAnswer } from "../../core/requests/libraries.js";

const TURBO_ENDS = ["turbo:frame-render", "turbo:frame-missing", "turbo:render"];

const nextFrame = (): Promise<unknown> => new Promise(requestAnimationFrame);

function nextEvent(page: Document, types: string[], signal: AbortSignal, ctx?: object): Promise<void> {
  return new Promise((resolve: () => void) => {
    const onEvent = (event: Event): void => {
      if (!ctx || (event as CustomEvent).detail.ctx === ctx) resolve();
    };
    for (const type of types) page.addEventListener(type, onEvent, { capture: true, signal });
  });
}

/** It never settles once `signal` has aborted. */
export async function swapped(
  page: Document,
  { ctx, fetchResponse }: LibraryAnswer,
  signal: AbortSignal,
): Promise<void> {
  if (ctx) return nextEvent(page, ["htmx:finally:request"], signal, ctx);
  if (fetchResponse) {
    const rendered = nextEvent(page, TURBO_ENDS, signal);
    const html = await fetchResponse.responseHTML;
    if (html?.trim() && !fetchResponse.contentType?.includes("turbo-stream")) return rendered;
    await nextFrame();
  }
  // Neither htmx 2 nor a Turbo Stream has an event that is sure to come after the last swap.
  do await nextFrame();
  while (!signal.aborted && page.querySelector(".htmx-swapping,html>turbo-stream"));
}
