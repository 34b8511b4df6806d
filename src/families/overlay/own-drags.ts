/** Tells a press that drags a sheet from one that means something to what is in the sheet. */
import { windowOf } from "../../core/runtime/dom.js";

/** What limits scrolling by touch follows the pointer itself: a slider, a drawing surface, a page's own map. */
function isOnDraggable(press: PointerEvent, content: Element): boolean {
  const path = press.composedPath() as Element[];
  return path
    .slice(0, path.indexOf(content))
    .filter((node: Element) => node.nodeType === Node.ELEMENT_NODE)
    .some((element: Element) => !/^(auto|manipulation)$/.test(windowOf(content).getComputedStyle(element).touchAction));
}

/** A selection is often begun in the margin beside its line. */
function isLevelWithText({ clientY }: PointerEvent, content: Element): boolean {
  const walker = content.ownerDocument.createTreeWalker(content, NodeFilter.SHOW_TEXT);
  const range = content.ownerDocument.createRange();
  while (walker.nextNode()) {
    range.selectNodeContents(walker.currentNode);
    const { top, bottom, width } = range.getBoundingClientRect();
    if (width && clientY >= top && clientY <= bottom) return true;
  }
  return false;
}

export const isMeantForContent = (press: PointerEvent, content: Element): boolean =>
  isOnDraggable(press, content) || (press.pointerType === "mouse" && isLevelWithText(press, content));
