/** Tells a press that drags a sheet from one that means something to what is in the sheet. */
import { isElement, matches, windowOf } from "../../core/runtime/dom.js";

/** What limits scrolling by touch follows the pointer itself: a slider, a drawing surface, a page's own map. */
const isDraggable = (element: Element): boolean =>
  !/^(auto|manipulation)$/.test(windowOf(element).getComputedStyle(element).touchAction);

/** It floats above the sheet. */
const isPopup = (element: Element): boolean => matches(element, "[data-part=positioner],[popover],dialog");

function elementsUnder(press: PointerEvent, content: Element): Element[] {
  const path = press.composedPath();
  return path.slice(0, path.indexOf(content)).filter(isElement);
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
  elementsUnder(press, content).some((each: Element) => isDraggable(each) || isPopup(each)) ||
  (press.pointerType === "mouse" && isLevelWithText(press, content));
