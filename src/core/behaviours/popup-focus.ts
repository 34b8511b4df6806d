/** Keeps the focus in sight in a popup that has too little room. Zag moves the focus without scrolling. */
import { activeElementOf } from "../runtime/focus.js";

/** How far to scroll for a span to lie within another. Of one that is too long, the start shows. */
const shortfall = (start: number, end: number, from: number, to: number): number =>
  start < from ? start - from : Math.max(0, Math.min(end - to, start - from));

/** Unlike `scrollIntoView`, it never scrolls the page, which would chase a popup that has no place yet. */
function showFocus(content: HTMLElement): void {
  const focused = activeElementOf(content);
  if (!focused || focused === content || !content.contains(focused) || !focused.matches(":focus-visible")) return;
  for (let box = focused.parentElement; box && content.contains(box); box = box.parentElement) {
    if (box.scrollHeight <= box.clientHeight && box.scrollWidth <= box.clientWidth) continue;
    const [inner, outer] = [focused.getBoundingClientRect(), box.getBoundingClientRect()];
    // An entry animation may have shrunk both.
    const scale = outer.height / box.offsetHeight || 1;
    const [top, left] = [outer.top + box.clientTop, outer.left + box.clientLeft];
    box.scrollTop += shortfall(inner.top, inner.bottom, top, top + box.clientHeight * scale) / scale;
    box.scrollLeft += shortfall(inner.left, inner.right, left, left + box.clientWidth * scale) / scale;
  }
}

/** Returns a function that takes the content while it is shown, and nothing while it is not. */
export function focusKeeper(): (content?: HTMLElement) => void {
  let watched: HTMLElement | undefined;
  const show = (): void => watched && showFocus(watched);
  // The popup learns how much room it has after the focus has entered it.
  let observer: ResizeObserver | undefined;
  return (content?: HTMLElement): void => {
    if (content === watched) return;
    watched?.removeEventListener("focusin", show);
    observer?.disconnect();
    watched = content;
    if (!content) return;
    content.addEventListener("focusin", show);
    observer ??= new ResizeObserver(show);
    observer.observe(content);
  };
}
