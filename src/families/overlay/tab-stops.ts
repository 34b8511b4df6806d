import { isTabbable } from "@zag-js/dom-query";
import { childrenOf, isTag } from "../../core/runtime/dom.js";

function shownChildren(element: Element): Element[] {
  const slotted = isTag(element, "slot") ? element.assignedElements() : [];
  return slotted.length ? slotted : [...childrenOf(element.shadowRoot ?? element)];
}

/** What the Tab key reaches inside an element, in order or from the end. Unlike Zag's list, it enters web components. */
export function* tabStops(root: Element, isBackward = false): Generator<HTMLElement, undefined> {
  const children = shownChildren(root);
  for (const child of isBackward ? children.reverse() : children) {
    const own = isTabbable(child as HTMLElement) ? [child as HTMLElement] : [];
    if (!isBackward) yield* own;
    yield* tabStops(child, isBackward);
    if (isBackward) yield* own;
  }
}
