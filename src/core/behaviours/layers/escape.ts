/** Gives Escape to the top layer alone. Zag's layers hear it on the document, in the capture phase. */
import { trackDismissableElement } from "@zag-js/dismissable";
import { matches } from "../../runtime/dom.js";
import { isEscape, TAKES_ESCAPE } from "../../runtime/takes-escape.js";
import { isWithin, type Layer, openLayers } from "./stack.js";

const closesByEscape = ({ element, host }: Layer): boolean =>
  !!host || !matches(element, "[popover=manual i]:not(:modal)");

/** Zag gives the key to the top of its own stack, so an empty layer there keeps it from all the others. */
const holdZagBack = (page: Document): (() => void) =>
  trackDismissableElement(page.createElement("div"), {
    type: "popover",
    onDismiss: undefined as never,
    onRequestDismiss: (event: Event) => event.preventDefault(),
  });

/** The host's own parts still get the key. */
function keepFromBeneath(event: KeyboardEvent, { host }: Layer, signal: AbortSignal): void {
  if (!host || !event.defaultPrevented) return;
  const stop = (): void => event.stopPropagation();
  if (event.composedPath().includes(host.element)) host.element.addEventListener("keydown", stop, { signal });
  else if (host.isModal || !host.isOpen) stop();
}

/** The host to which the Escape that is being pressed goes. */
let escaping: Element | undefined;

export const isEscaping = (host: Element): boolean => host === escaping;

/** Listens on the window, in the capture phase. */
export function routeEscape(event: KeyboardEvent): void {
  const top = isEscape(event) && openLayers().findLast(closesByEscape);
  if (!top) return;
  const page = (event.currentTarget as Window).document;
  const editor = (event.composedPath() as Element[]).find((each: Element) => each.hasAttribute?.(TAKES_ESCAPE));
  const isZags = !!top.host && (!editor || isWithin(top.host.element, editor));
  const release = isZags ? undefined : holdZagBack(page);
  const keystroke = new AbortController();
  const { signal } = keystroke;
  // A listener that is added now runs after Zag's.
  const afterZag = (): void => (release ? keystroke.abort() : keepFromBeneath(event, top, signal));
  page.addEventListener("keydown", afterZag, { capture: true, once: true, signal });
  escaping = isZags ? top.host?.element : undefined;
  signal.addEventListener("abort", () => {
    escaping = undefined;
    release?.();
  });
  // The event may be stopped on its way, and the next key may come before any timer.
  (event.currentTarget as Window).addEventListener("keydown", () => keystroke.abort(), { capture: true, signal });
  setTimeout(() => keystroke.abort());
}
